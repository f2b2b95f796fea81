import { assertOneOf } from '../errors.js';
import { DIRECTIONS } from '../ordering/criterion.js';
import { warnOfForeignKey } from '../ordering/foreign-shapes.js';
import type { AnyColumn, SortKey, SortOrText, SortState } from '../types/columns.js';
import { activeKeys, bareKey, indexColumns } from './columns.js';
import { validKeysOrWarn } from './valid-keys.js';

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

/**
 * Writes a sort as short text, for a URL or storage. `parseSort` reads it back.
 * @example
 * formatSort([{ id: 'size', direction: 'desc' }, { id: 'name', direction: 'asc' }]); // '-size,name'
 */
export function formatSort(given: SortOrText): string {
  const sort = readIfText(given);
  sort.forEach(warnOfForeignKey);
  const terms = sort.map(({ id, direction }) => {
    assertOneOf(id, 'direction', direction, DIRECTIONS);
    return (direction === 'desc' ? '-' : '') + escapeId(id);
  });
  return terms.join(',');
}

/**
 * Reads a sort from the text that `formatSort` writes. It never throws on bad text, so it is safe
 * for a URL: it drops what it cannot read and, if you pass columns, any id that is not a sortable
 * one.
 * @example
 * parseSort('-size,secret', ['name', 'size']); // [{ id: 'size', direction: 'desc' }]
 */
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
  return activeKeys(sort, indexColumns(columns)).map(bareKey);
}

export const readIfText = <Other>(given: string | Other): SortState | Other =>
  typeof given === 'string' ? parseSort(given) : given;

/** The keys of a sort that a developer gave, in either form. */
export const stateOf = (given: unknown): SortState => validKeysOrWarn(readIfText(given));
