import { finish } from '../../arrays/steps.js';
import { MAX_PARSED_LENGTH } from '../../parsers/layout.js';
import { rowsOf, type Cell } from '../cells.js';
import type { Census } from '../census.js';
import { countDifferent, placeholdersAmong } from '../placeholders.js';

/** A warning decides no order, so it may go by some of the cells, and keep large tables quick. */
const MAX_CELLS = 400;
/** Markup is often longer than any value. */
const MAX_CELL_LENGTH = 8 * MAX_PARSED_LENGTH;

/** Some of a column's cells, evenly spaced. */
export function excerptOf(cells: Cell[]): Cell[] {
  const stride = Math.ceil(cells.length / MAX_CELLS);
  const excerpt: Cell[] = [];
  for (let at = 0; at < cells.length; at += stride) excerpt.push(cells[at]);
  return excerpt.filter(({ text }) => text.length <= MAX_CELL_LENGTH);
}

/** The same for a whole census, in which placeholders weigh nothing. */
export function excerptOfCensus({ withDigits, words }: Census): Cell[] {
  const placeholders = finish(placeholdersAmong(words, finish(countDifferent(withDigits))));
  const weighed = (word: Cell) => (placeholders.includes(word) ? { ...word, count: 0 } : word);
  return excerptOf(withDigits.concat(words)).map(weighed);
}

/** Whether some cells are two thirds of the excerpt's rows. */
export const areMost = (cells: Cell[], excerpt: Cell[]): boolean =>
  3 * rowsOf(cells) >= 2 * rowsOf(excerpt);
