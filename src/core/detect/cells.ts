import { HEAVY, inSlices } from '../arrays/steps.js';

const GROUPS = 4093;

/** A string of a column: trimmed, without its notes, and the number of rows that hold it. */
export interface Cell {
  text: string;
  bare: string;
  count: number;
  /** Whether it only stands for the column's real numbers or Dates. */
  isNative?: boolean;
}

/** A list whose items may be made as they are asked for. */
export interface Cells<Item = Cell> {
  length: number;
  at(index: number): Item | undefined;
}

export const joinCells = (first: Cells, second: Cells): Cells => ({
  length: first.length + second.length,
  at: (index) => (index < first.length ? first.at(index) : second.at(index - first.length)),
});

/** The first item that passes the test. */
export function* find<Item>(items: Cells<Item>, test: (item: Item) => unknown) {
  let found: Item | undefined;
  yield* inSlices(items.length, HEAVY, (start, end) => {
    for (let i = start; i < end && found === undefined; i++)
      if (test(items.at(i) as Item)) found = items.at(i);
    return found !== undefined;
  });
  return found;
}

/** How many rows hold a cell that passes the test. Counting stops once it is past `limit`. */
export function* countRows(cells: Cells, test: (cell: Cell) => unknown, limit = Infinity) {
  let rows = 0;
  yield* find(cells, (cell) => test(cell) && (rows += cell.count) > limit);
  return rows;
}

/** A hash of the first three letters. Words that share one only make a column look less varied. */
export function groupOfWord(word: string): number {
  let hash = 0;
  for (let at = 0; at < 3 && word[at] >= 'A'; at++) hash = 31 * hash + word.charCodeAt(at);
  return hash % GROUPS;
}

/** A cell's group, `true` if it is a group of its own, or nothing if it is left out. */
type GroupOf = (cell: Cell) => number | boolean | undefined;

/** Whether more than `limit` rows are outside the `kept` largest groups. More cells only add. */
export function* areManyRarer(cells: Cells, groupOf: GroupOf, kept: number, limit: number) {
  const sizes = new Uint32Array(GROUPS);
  const largest = () => sizes.filter(Boolean).sort().slice(-kept);
  let grouped = 0;
  return !(yield* inSlices(cells.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      const cell = cells.at(i) as Cell;
      const group = groupOf(cell);
      if (group) grouped += cell.count;
      if (group && group !== true) sizes[group] += cell.count;
    }
    return grouped > limit && largest().reduce((rows, size) => rows - size, grouped) > limit;
  }));
}
