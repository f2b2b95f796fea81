import type { Distinct } from '../arrays/distinct.js';
import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { cellValue, isBlank, isDate, isPlaceholder, plainValue } from '../ordering/plain-value.js';
import { tokenOf } from '../ordering/slots.js';
import { holdsDigit } from '../parsers/layout.js';
import { splitNotes } from '../parsers/notes.js';

/** A distinct string: trimmed, without its notes, and the number of rows that hold it. */
export interface Cell {
  text: string;
  bare: string;
  isNative?: boolean;
  count: number;
}

/** A column's filled cells. Listed values have their places already, and are left out. */
export interface Census {
  /** Real numbers and Dates are here too, each as one string of their kind. */
  withDigits: Cell[];
  words: Cell[];
  /** Counts of rows. */
  digitCount: number;
  nativeCount: number;
  filledCount: number;
}

const ANY_NUMBER = '1';
const ANY_DATE = '2000-01-01';

export function* takeCensus({ values, indices }: Distinct, { slots }: Criterion): Steps<Census> {
  const counts = new Uint32Array(values.length);
  yield* inSlices(indices.length, LIGHT, (start, end) => {
    for (let row = start; row < end; row++) counts[indices[row]]++;
  });

  const census: Census = {
    withDigits: [],
    words: [],
    digitCount: 0,
    nativeCount: 0,
    filledCount: 0,
  };
  const [numbers, dates] = [ANY_NUMBER, ANY_DATE].map((text) => ({
    text,
    bare: text,
    count: 0,
    isNative: true,
  }));
  function addText(text: string, count: number): void {
    const bare = splitNotes(text)?.bare ?? text;
    if (isPlaceholder(text) || (bare !== text && isPlaceholder(bare))) return;
    const hasDigit = holdsDigit(bare);
    (hasDigit ? census.withDigits : census.words).push({ text, bare, count });
    if (hasDigit) census.digitCount += count;
    census.filledCount += count;
  }
  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      prefetch(values, i);
      const value = cellValue(values[i]);
      if (isBlank(value)) continue;
      if (slots.count > 1 && slots.byToken.has(tokenOf(plainValue(values[i])))) continue;
      if (typeof value === 'string') addText(value.trim(), counts[i]);
      else if (typeof value === 'number' || typeof value === 'bigint') numbers.count += counts[i];
      else if (isDate(value)) dates.count += counts[i];
      else census.filledCount += counts[i];
    }
  });

  census.withDigits.push(...[numbers, dates].filter(({ count }) => count));
  census.nativeCount = numbers.count + dates.count;
  census.digitCount += census.nativeCount;
  census.filledCount += census.nativeCount;
  return census;
}

/** How many rows hold a cell that passes the test. Counting may stop once it is past `limit`. */
export function* countRows(
  cells: Cell[],
  test: (cell: Cell) => unknown,
  limit = Infinity,
): Steps<number> {
  let rows = 0;
  yield* inSlices(cells.length, HEAVY, (start, end) => {
    for (let i = start; i < end && rows <= limit; i++) if (test(cells[i])) rows += cells[i].count;
    return rows > limit;
  });
  return rows;
}
