import { assertOneOf } from '../errors.js';
import { DIRECTIONS } from '../ordering/criterion.js';
import { warnOfForeignKey } from '../ordering/foreign-shapes.js';
import type { AnyColumn, SortKey, SortState } from '../types/columns.js';
import { activeKeys, indexColumns } from './columns.js';

// Users bookmark this text: docs/url.md states the format, which must keep parsing.

const EMPTY_ID = '""';

function escapeId(id: string): string {
  if (!id) return EMPTY_ID;
  return id.replace(/[%,]|^[-"\s]|\s$/g, (found) =>
    found === '-' ? '%2D' : encodeURIComponent(found),
  );
}

function unescapeId(text: string): string | undefined {
  if (text === EMPTY_ID) return '';
  if (!/^[^-\s]/.test(text)) return undefined;
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** A sort state as text, such as `'-age,name'`. */
export function formatSort(sort: SortState): string {
  sort.forEach(warnOfForeignKey);
  const terms = sort.map(({ id, direction }) => {
    assertOneOf(id, 'direction', direction, DIRECTIONS);
    return (direction === 'desc' ? '-' : '') + escapeId(id);
  });
  return terms.join(',');
}

/** Reads `formatSort` text. It drops junk, repeats and, given columns, ids that cannot sort. */
export function parseSort(
  given: string | readonly string[] | null | undefined,
  columns?: readonly AnyColumn[],
): SortState {
  // Frameworks give a repeated parameter as a list.
  const [text] = [given].flat();
  const keys = new Map<string, SortKey>();
  for (const part of typeof text === 'string' ? text.split(',') : []) {
    const term = part.trim();
    const isDescending = term.startsWith('-');
    const id = unescapeId(isDescending ? term.slice(1) : term);
    if (id !== undefined && !keys.has(id))
      keys.set(id, { id, direction: isDescending ? 'desc' : 'asc' });
  }
  const sort = [...keys.values()];
  if (!columns) return sort;
  return activeKeys(sort, indexColumns(columns)).map(({ id, direction }) => ({ id, direction }));
}
