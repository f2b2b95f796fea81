import type { Cycle, SortOrText, SortState } from '../types/columns.js';
import type { Direction } from '../types/ordering.js';
import { checkCycle } from './columns.js';
import { readIfText } from './sort-text.js';

export interface ToggleOptions {
  /**
   * Whether the other keys stay.
   * @default false
   */
  multi?: boolean | undefined;
  /**
   * The steps that clicks on a header go through, where `null` is unsorted.
   * @default ['asc', 'desc', null]
   */
  cycle?: Cycle | undefined;
  /** The most columns to sort by at once. Past that, a new column replaces the last one. */
  maxKeys?: number | undefined;
}

export function nextDirection(
  current: Direction | undefined,
  cycle: Cycle = ['asc', 'desc', null],
): Direction | null {
  return cycle[(cycle.indexOf(current ?? null) + 1) % cycle.length] ?? null;
}

/**
 * Returns the sort that follows a click on a column's header. Use it for sort links, or in a store
 * of your own.
 * @example
 * toggleSort([{ id: 'size', direction: 'asc' }], 'size'); // [{ id: 'size', direction: 'desc' }]
 */
export function toggleSort<Id extends string>(
  sort: SortState<Id>,
  id: Id,
  options?: ToggleOptions,
): SortState<Id>;
export function toggleSort(sort: SortOrText, id: string, options?: ToggleOptions): SortState;
export function toggleSort(
  given: SortOrText,
  id: string,
  { multi, cycle, maxKeys = Infinity }: ToggleOptions = {},
): SortState {
  checkCycle(id, cycle);
  const sort = readIfText(given);
  const current = sort.find((key) => key.id === id);
  const direction = nextDirection(current?.direction, cycle);
  const next = direction ? [{ id, direction }] : [];
  if (!multi) return next;
  if (current) return sort.flatMap((key) => (key === current ? next : key.id === id ? [] : key));
  return [...sort.slice(0, Math.max(0, maxKeys - next.length)), ...next];
}
