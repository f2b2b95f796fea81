import { fail } from '../errors.js';
import { slotsOf } from '../ordering/slots.js';
import type { AnyColumn, SortState } from '../types/columns.js';
import type { Direction } from '../types/ordering.js';
import { nullsOf, partsOf, serverKeys, type Nulls } from './server-keys.js';

export interface OrderByKey {
  id: string;
  /** The parts of the column's `field`, else of its `value` path, else of its id. */
  path: string[];
  direction: Direction;
  /** `undefined` where the column has `nullable: false`. */
  nulls: Nulls;
}

/** A sort state as plain keys for a query builder. The state is safe to take from a request. */
export function toOrderBy(sort: SortState, columns: readonly AnyColumn[]): OrderByKey[] {
  return serverKeys(sort, columns).map(({ id, direction, column }) => {
    if (slotsOf(column).count > 1) {
      fail(
        `"${id}" has order, head or tail, which only toSql can express. Remove them, and set field to a rank in the database.`,
      );
    }
    const path = column.field ?? (typeof column.value === 'string' ? column.value : id);
    return { id, path: [...partsOf(path)], direction, nulls: nullsOf(column, direction) };
  });
}
