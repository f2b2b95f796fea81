import { filter } from '../arrays/loops.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';

/** A string of a column, and the number of rows that hold it. */
export interface Cell {
  /** Trimmed. */
  text: string;
  /** The part that may be a value: `1,200` in `~1,200[3]`. */
  valueText: string;
  count: number;
  /** Whether it only stands for the column's real numbers or Dates. */
  isNative: boolean;
}

export function withValueText({ text, count, isNative }: Cell, valueText: string): Cell {
  // Spelled out, because spreading takes several times as long.
  return { text, valueText, count, isNative };
}

export const rowsOf = (cells: readonly { count: number }[]): number =>
  cells.reduce((rows, { count }) => rows + count, 0);

/** The cells that pass a test, or nothing once it is clear that they are over `maxRows` rows. */
export function* cellsUpTo(
  maxRows: number,
  cells: readonly Cell[],
  test: (cell: Cell) => boolean,
): Steps<Cell[] | undefined> {
  const found: Cell[] = [];
  let rows = 0;
  yield* inSlices(cells.length, HEAVY, (start, end) => {
    for (let i = start; i < end && rows <= maxRows; i++) {
      if (!test(cells[i])) continue;
      found.push(cells[i]);
      rows += cells[i].count;
    }
    return rows > maxRows;
  });
  return rows > maxRows ? undefined : found;
}

export const MAX_ODD_ROWS = 3;

/** How many of some rows may be slips, which have no say in how the others are read. */
export const oddRowsAmong = (rows: number): number =>
  Math.min(Math.round(rows / 100), MAX_ODD_ROWS);

/** Whether over `rows` rows hold a cell that passes a test. It stops as soon as they do. */
export function* areMoreThan(
  rows: number,
  cells: readonly Cell[],
  test: (cell: Cell) => boolean,
): Steps<boolean> {
  return (yield* cellsUpTo(rows, cells, test)) === undefined;
}

/** How many rows hold a cell that passes a test. */
export function* countRows(cells: readonly Cell[], test: (cell: Cell) => boolean): Steps<number> {
  return rowsOf(yield* filter(cells, test));
}
