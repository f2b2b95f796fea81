import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { isPlaceholder } from '../ordering/plain-value.js';
import { holdsDigit } from '../parsers/layout.js';
import { splitNotes } from '../parsers/notes.js';

/** A string of a column: trimmed, without its notes, and the number of rows that hold it. */
export interface Cell {
  text: string;
  bare: string;
  count: number;
  /** Whether it only stands for the column's real numbers or Dates. */
  isNative?: boolean;
}

/** A list whose cells may be made as they are asked for. */
export interface Cells {
  length: number;
  at(index: number): Cell | undefined;
}

/** A value as the census would have it, if it is a string that holds a digit. */
export function digitCellOf(value: unknown): Omit<Cell, 'count'> | undefined {
  if (typeof value !== 'string' || !holdsDigit(value)) return undefined;
  const text = value.trim();
  const bare = splitNotes(text)?.bare ?? text;
  return holdsDigit(bare) && !isPlaceholder(text) ? { text, bare } : undefined;
}

export const joinCells = (first: Cells, second: Cells): Cells => ({
  length: first.length + second.length,
  at: (index) => (index < first.length ? first.at(index) : second.at(index - first.length)),
});

/** The first item that passes the test. */
export function* find<Item>(
  items: { length: number; at(index: number): Item | undefined },
  test: (item: Item) => unknown,
): Steps<Item | undefined> {
  let found: Item | undefined;
  yield* inSlices(items.length, HEAVY, (start, end) => {
    for (let i = start; i < end && found === undefined; i++)
      if (test(items.at(i) as Item)) found = items.at(i);
    return found !== undefined;
  });
  return found;
}

/** How many rows hold a cell that passes the test. Counting may stop once it is past `limit`. */
export function* countRows(
  cells: Cells,
  test: (cell: Cell) => unknown,
  limit = Infinity,
): Steps<number> {
  let rows = 0;
  yield* inSlices(cells.length, HEAVY, (start, end) => {
    for (let i = start; i < end && rows <= limit; i++) {
      const cell = cells.at(i) as Cell;
      if (test(cell)) rows += cell.count;
    }
    return rows > limit;
  });
  return rows;
}
