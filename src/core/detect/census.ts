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
  /** The cells without a digit that some kind may read. */
  words: Cell[];
  /** Counts of rows. */
  digitCount: number;
  nativeCount: number;
  plainWordCount: number;
  filledCount: number;
}

const ANY_NUMBER = '1';
const ANY_DATE = '2000-01-01';

export function* takeCensus(
  { values, indices }: Distinct,
  criterion: Criterion,
  mayRead: (word: string) => boolean,
): Steps<Census> {
  const { slots } = criterion;
  const counts = new Uint32Array(values.length);
  yield* inSlices(indices.length, LIGHT, (start, end) => {
    for (let row = start; row < end; row++) counts[indices[row]]++;
  });

  const census: Census = {
    withDigits: [],
    words: [],
    digitCount: 0,
    nativeCount: 0,
    plainWordCount: 0,
    filledCount: 0,
  };
  const [numbers, dates] = [ANY_NUMBER, ANY_DATE].map((text) => ({
    text,
    bare: text,
    count: 0,
    isNative: true,
  }));
  // Past this many plain words a column is text, whatever its other words are.
  const isMostlyWords = () =>
    criterion.type === 'auto' && census.plainWordCount > indices.length / 2;

  function addWord(text: string, count: number): void {
    if (!isMostlyWords() && isPlaceholder(text)) return;
    if (!isMostlyWords() && mayRead(text)) census.words.push({ text, bare: text, count });
    else census.plainWordCount += count;
    census.filledCount += count;
  }

  function addText(text: string, count: number): void {
    if (!holdsDigit(text)) return addWord(text, count);
    const bare = splitNotes(text)?.bare ?? text;
    if (bare !== text && !holdsDigit(bare)) return addWord(bare, count);
    if (isPlaceholder(text)) return;
    census.withDigits.push({ text, bare, count });
    census.digitCount += count;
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

  if (isMostlyWords()) census.words = [];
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
