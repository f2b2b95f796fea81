import { HEAVY, inSlices } from '../arrays/steps.js';
import { addClue } from './kind.js';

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

/** A cell's group, `true` if it is a group of its own, or nothing if it is left out. */
type GroupOf = (cell: Cell) => string | boolean | undefined;

/** Whether more than `limit` rows are outside the `kept` largest groups. More cells only add. */
export function* areManyRarer(cells: Cells, groupOf: GroupOf, kept: number, limit: number) {
  const sizes = new Map<unknown, number>();
  let grouped = 0;
  let lastLook = limit;
  function areMany() {
    const largest = new Uint32Array([...sizes.values()]).sort().slice(-kept);
    lastLook = grouped;
    return largest.reduce((rows, size) => rows - size, grouped) > limit;
  }
  yield* find(cells, (cell) => {
    const group = groupOf(cell);
    if (group) grouped += cell.count;
    if (group && group !== true) addClue(sizes, group, cell.count);
    return grouped > 1.2 * lastLook && areMany();
  });
  return areMany();
}
