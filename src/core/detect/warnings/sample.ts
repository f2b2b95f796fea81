import type { Cell, Cells } from '../cells.js';
import { startOf } from '../kind.js';

/** A warning decides no order, so it may go by a sample, and keep large tables quick. */
const MAX_SAMPLE_SIZE = 400;
const MAX_CELL_LENGTH = 1000;

/** Some of a column's cells, evenly spaced. */
export function sampleOf(cells: Cells): Cell[] {
  const stride = Math.ceil(cells.length / MAX_SAMPLE_SIZE);
  const sample: Cell[] = [];
  for (let at = 0; at < cells.length; at += stride) sample.push(cells.at(at) as Cell);
  return sample.filter(({ text }) => text.length <= MAX_CELL_LENGTH);
}

export const rowsOf = (cells: Cell[]) => cells.reduce((rows, { count }) => rows + count, 0);

/** Whether some cells are two thirds of the sample's rows. */
export const areMost = (cells: Cell[], sample: Cell[]): boolean =>
  3 * rowsOf(cells) >= 2 * rowsOf(sample);

export type Order = (a: Cell, b: Cell) => number;

/** The order of the numbers that cells stand for. */
export const orderOf =
  (numberOf: (cell: Cell) => unknown): Order =>
  (a, b) =>
    startOf(numberOf(a)) - startOf(numberOf(b));

/** Whether another reading would put some cells in another order. Only then is a warning due. */
export const reorders = (cells: Cell[], present: Order, other: Order): boolean =>
  [...cells]
    .sort((a, b) => present(a, b) || other(b, a))
    .some((cell, at, sorted) => at && other(sorted[at - 1], cell) > 0);
