// Whether the numbers that cells start with are values, and not parts of names or headlines.

import { map } from '../../arrays/loops.js';
import type { Steps } from '../../arrays/steps.js';
import type { Criterion } from '../../ordering/criterion.js';
import { areMoreThan, rowsOf, withValueText, type Cell } from '../cells.js';
import { mostCommon, tallyOf } from '../tally.js';
import { byShape, isClearValue } from './lone-value.js';

/** The share of a column's values that must be clear. */
const CLEAR_SHARE = 1 / 3;
const MAX_ENDINGS = 3;

/** The `4K` of `4K TV`, and the `45K` of `45K below valuation`. */
const NUMBER_AND_LETTER = /^[\d.,]+ ?[kKMB]$/;
const CAPITALISED = /\p{Lu}\p{Ll}{2}/gu;

const isHeadline = ({ text, valueText }: Cell) =>
  !text.endsWith(valueText) && NUMBER_AND_LETTER.test(valueText);

const lastWordOf = ({ text }: Cell) => text.slice(text.lastIndexOf(' ') + 1);

const inSmallLetters = (cell: Cell) =>
  withValueText(
    cell,
    cell.valueText.replace(CAPITALISED, (start) => start.toLowerCase()),
  );

/** Whether a share of some cells, whose words are taken off, hold clear values. */
export function* areClear(
  values: Cell[],
  criterion: Criterion,
  share = CLEAR_SHARE,
): Steps<boolean> {
  const rows = rowsOf(values);
  const isClear = byShape((value) => isClearValue(value, criterion));
  const areEnough = (cells: Cell[]) =>
    areMoreThan(
      Math.ceil(share * rows) - 1,
      cells,
      (cell) => isClear(cell.valueText) === true && !isHeadline(cell),
    );
  if (yield* areEnough(values)) return true;

  // Capitals make `28 Days Later` a title, but titles do not end alike as `45 Minutes Left` does.
  const endings = mostCommon(yield* tallyOf(values, lastWordOf), MAX_ENDINGS);
  const rowsAlike = endings.reduce((total, [, rows]) => total + (rows > 1 ? rows : 0), 0);
  return rowsAlike >= (2 * rows) / 3 && (yield* areEnough(yield* map(values, inSmallLetters)));
}
