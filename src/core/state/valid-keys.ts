import { DIRECTIONS } from '../ordering/criterion.js';
import { isForeignKey, warnOfForeignKey } from '../ordering/foreign-shapes.js';
import type { SortKey, SortState } from '../types/columns.js';
import { canReadEnv, warnOnce } from '../warn.js';

const isKey = (key: Partial<SortKey> | null | undefined): key is SortKey =>
  typeof key?.id === 'string' && DIRECTIONS.some((direction) => direction === key.direction);

/** A state from storage or a request may hold anything. A sound one is returned as it is. */
export function validKeys(sort: unknown): SortState {
  if (!Array.isArray(sort)) return [];
  if (canReadEnv() && process.env.NODE_ENV !== 'production') sort.forEach(warnOfForeignKey);
  const keys = sort.filter(isKey);
  return keys.length === sort.length ? (sort as SortState) : keys;
}

function inJson(given: unknown): string {
  if (typeof given === 'function') return 'a function';
  try {
    return JSON.stringify(given, (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    );
  } catch {
    return 'circular';
  }
}

/** `validKeys`, for a state that the developer may have got wrong. */
export function validKeysOrWarn(given: unknown): SortState {
  const sort = validKeys(given);
  if (canReadEnv() && process.env.NODE_ENV !== 'production' && given != null && sort !== given) {
    // A key in another library's shape has had a warning of its own.
    if (Array.isArray(given) && given.some(isForeignKey)) return sort;
    const text = inJson(given);
    warnOnce(
      { name: 'sort', value: text },
      'state',
      () => `is ${text}. Entries that are not { id, direction: 'asc' | 'desc' } are skipped.`,
    );
  }
  return sort;
}
