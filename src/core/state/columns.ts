import { assertOneOf, fail } from '../errors.js';
import { checkOrdering, DIRECTIONS } from '../ordering/criterion.js';
import type { AnyColumn, ColumnObject, Cycle, SortKey, SortState } from '../types/columns.js';
import { warnOfNearMisses, warnOfSpeltDirection } from './column-slips.js';

export type ColumnsById = ReadonlyMap<string, ColumnObject>;

export interface ActiveKey extends SortKey {
  column: ColumnObject;
}

export function checkCycle(name: string, cycle: Cycle | undefined): void {
  for (const step of cycle ?? []) assertOneOf(name, 'cycle direction', step, [...DIRECTIONS, null]);
}

export function indexColumns(columns: readonly AnyColumn[]): ColumnsById {
  const byId = new Map<string, ColumnObject>();
  for (const given of columns) {
    const column = typeof given === 'string' ? { id: given } : given;
    if (typeof column?.id !== 'string') fail(`column ${byId.size + 1} needs a string id.`);
    if (byId.has(column.id)) fail(`two columns have the id "${column.id}". Give each its own.`);
    checkOrdering(column.id, column);
    checkCycle(column.id, column.cycle);
    warnOfNearMisses(column);
    byId.set(column.id, column);
  }
  return byId;
}

/** The keys of a state that take effect: the first for each column that exists and may sort. */
export function activeKeys(sort: SortState, columns: ColumnsById): ActiveKey[] {
  const keys: ActiveKey[] = [];
  for (const { id, direction } of sort) {
    const column = columns.get(id);
    if (!column) warnOfSpeltDirection(id, columns);
    else if (column.sortable !== false && !keys.some((key) => key.id === id)) {
      keys.push({ id, direction, column });
    }
  }
  return keys;
}

/** Equal for states with the same keys. */
export const signatureOf = (sort: SortState): string => JSON.stringify(sort, ['id', 'direction']);

export const bareKey = ({ id, direction }: SortKey): SortKey => ({ id, direction });
