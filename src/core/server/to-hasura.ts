import type { AnyColumn, SortOrText } from '../types/columns.js';
import type { Direction } from '../types/ordering.js';
import { toOrderBy } from './to-order-by.js';

export type HasuraOperator = Direction | `${Direction}_nulls_${'first' | 'last'}`;

export interface HasuraOrderBy {
  [field: string]: HasuraOperator | HasuraOrderBy;
}

/**
 * Turns a sort into the `order_by` argument of a Hasura query.
 * @example
 * toHasura(parseSort('-rating'), ['rating']); // [{ rating: 'desc_nulls_last' }]
 */
export function toHasura(
  sort: SortOrText | null | undefined,
  columns: readonly AnyColumn[],
): HasuraOrderBy[] {
  return toOrderBy(sort, columns).map(
    ({ path, direction, nulls }) =>
      path.reduceRight<HasuraOrderBy[string]>(
        (inner, field) => ({ [field]: inner }),
        nulls ? `${direction}_nulls_${nulls}` : direction,
      ) as HasuraOrderBy,
  );
}
