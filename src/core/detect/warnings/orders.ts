import { keyComparator } from '../../keys/compare-keys.js';
import type { Format } from '../../keys/format.js';
import { keyReader } from '../../keys/key-reader.js';
import type { Criterion } from '../../ordering/criterion.js';
import type { Cell } from '../cells.js';
import { startOf } from '../kind.js';

export type Order = (a: Cell, b: Cell) => number;

/** The order that a criterion gives cells. */
export function orderBy(criterion: Criterion, format: Format): Order {
  const keyOf = keyReader(criterion, format);
  const compare = keyComparator(criterion);
  return (a, b) => compare(keyOf(a.text), keyOf(b.text));
}

/** The order of the numbers that cells stand for. */
export const orderByNumber =
  (numberOf: (cell: Cell) => unknown): Order =>
  (a, b) =>
    startOf(numberOf(a)) - startOf(numberOf(b));

/** Whether another reading would put some cells in another order. Only then is a warning due. */
export const reorders = (cells: Cell[], present: Order, other: Order): boolean =>
  [...cells]
    .sort((a, b) => present(a, b) || other(b, a))
    .some((cell, at, sorted) => at > 0 && other(sorted[at - 1], cell) > 0);
