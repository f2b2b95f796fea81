import type { Criterion } from '../../ordering/criterion.js';
import { joinCells, type Cell } from '../cells.js';
import { takeCensus, type Census } from '../census.js';

/** A warning decides no order, so it may go by a sample, and keep large tables quick. */
const MAX_SAMPLE_SIZE = 400;
const MAX_CELL_LENGTH = 1000;

/** For a column that needed no census of its own. */
export function censusOfSample(values: readonly unknown[], criterion: Criterion) {
  const stride = Math.ceil(values.length / MAX_SAMPLE_SIZE);
  const some = values.filter((_, at) => at % stride === 0);
  return takeCensus(some, new Uint32Array(some.length).fill(1), criterion);
}

/** Some of a column's strings, evenly spaced. */
export function sampleOf({ withDigits, words }: Census): Cell[] {
  const cells = joinCells(withDigits, words);
  const stride = Math.ceil(cells.length / MAX_SAMPLE_SIZE);
  const sample: Cell[] = [];
  for (let at = 0; at < cells.length; at += stride) sample.push(cells.at(at) as Cell);
  return sample.filter(({ text }) => text.length <= MAX_CELL_LENGTH);
}

const rowsOf = (cells: Cell[]) => cells.reduce((rows, { count }) => rows + count, 0);

/** Whether some cells are two thirds of the sample's rows. */
export const areMost = (cells: Cell[], sample: Cell[]): boolean =>
  3 * rowsOf(cells) >= 2 * rowsOf(sample);
