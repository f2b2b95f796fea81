import { fail } from '../errors.js';
import { comesFirst, slotsOf } from '../ordering/slots.js';
import type { AnyColumn, SortState } from '../types/columns.js';
import type { Direction } from '../types/ordering.js';
import { partsOf, serverKeys } from './server-keys.js';

export type HasuraOperator = `${Direction}_nulls_${'first' | 'last'}`;

export interface HasuraOrderBy {
  [field: string]: HasuraOperator | HasuraOrderBy;
}

/** A sort state as the `order_by` argument of a Hasura query. */
export function toHasura(sort: SortState, columns: readonly AnyColumn[]): HasuraOrderBy[] {
  return serverKeys(sort, columns).map(({ id, direction, column }) => {
    if (slotsOf(column).count > 1) {
      fail(
        `"${id}" has order, head or tail, which Hasura cannot express. Remove them, and set field to a rank in the database.`,
      );
    }
    const nulls = comesFirst(column.blanks, direction === 'desc') ? 'first' : 'last';
    const path = column.field ?? (typeof column.value === 'string' ? column.value : id);
    return partsOf(path).reduceRight<HasuraOrderBy[string]>(
      (inner, field) => ({ [field]: inner }),
      `${direction}_nulls_${nulls}`,
    ) as HasuraOrderBy;
  });
}
