import { fail } from '../errors.js';
import { sameItems } from '../memo.js';
import { slotsOf } from '../ordering/slots.js';
import type { AnyColumn, SortOrText } from '../types/columns.js';
import type { Direction } from '../types/ordering.js';
import { isExpression, nullsOf, partsOf, serverKeys, type Nulls } from './server-keys.js';

export interface OrderByKey {
  /** The column's id, or the path that a `thenBy` names. */
  id: string;
  /** The parts of the column's `field`, else of its `value` path, else of its id. */
  path: string[];
  direction: Direction;
  /** `undefined` where the column has `nullable: false`. */
  nulls: Nulls;
}

/**
 * Turns a sort into plain keys for a query builder. The sort is safe to take from a request.
 * @example
 * toOrderBy(parseSort('-team.name'), ['team.name']);
 * // [{ id: 'team.name', path: ['team', 'name'], direction: 'desc', nulls: 'last' }]
 */
export function toOrderBy(
  sort: SortOrText | null | undefined,
  columns: readonly AnyColumn[],
): OrderByKey[] {
  const keys = serverKeys(sort, columns).map(({ id, direction, column }) => {
    if (slotsOf(column).count > 1) {
      fail(
        `"${id}" has order, head or tail, which only toSql can express. Remove them, and set field to a rank in the database.`,
      );
    }
    const path = column.field ?? (typeof column.value === 'string' ? column.value : id);
    if (isExpression(path)) {
      fail(
        `"${id}" has an SQL expression as its field, which only toSql and toSqlPage can use. Set field to the name of a database field.`,
      );
    }
    return { id, path: [...partsOf(path)], direction, nulls: nullsOf(column, direction) };
  });
  // A `thenBy` may repeat a key. Only the first counts, and a builder may let the last one win.
  return keys.filter((key) => key === keys.find(({ path }) => sameItems(path, key.path)));
}
