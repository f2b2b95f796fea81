import { DIRECTIONS } from '../ordering/criterion.js';
import type { SortKey, SortState } from '../types/columns.js';

const isKey = (key: Partial<SortKey> | null | undefined): key is SortKey =>
  typeof key?.id === 'string' && DIRECTIONS.some((direction) => direction === key.direction);

/** A state from storage or a request may hold anything. A sound one is returned as it is. */
export function validKeys(sort: unknown): SortState {
  if (!Array.isArray(sort)) return [];
  const keys = sort.filter(isKey);
  return keys.length === sort.length ? (sort as SortState) : keys;
}
