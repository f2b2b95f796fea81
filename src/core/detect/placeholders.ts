// A word such as `Folder` or `Never` may fill most rows of a column of values. It counts only once,
// so that a filter which leaves more of it does not change how the values are read.

import { filter, find } from '../arrays/loops.js';
import type { Steps } from '../arrays/steps.js';
import { rowsOf, type Cell } from './cells.js';
import type { Census } from './census.js';
import type { PhrasedReading } from './phrases/phrases.js';
import { withoutPhrases } from './phrases/split.js';
import { isMissedBy } from './reading.js';
import { mostCommon, tallyOf } from './tally.js';

/** Only this many words count once each, so a column of repeated names stays text. */
const MAX_PLACEHOLDERS = 8;

export function* cellsReadBy(reading: PhrasedReading, census: Census): Steps<Cell[]> {
  const isMissed = isMissedBy(reading);
  const cells = census.words.concat(yield* withoutPhrases(census.withDigits, reading.phrases));
  return yield* filter(cells, (cell) => !isMissed(cell));
}

/** The commonest few of some words, if they are repeated. */
export function* placeholdersAmong(words: Cell[], most = MAX_PLACEHOLDERS): Steps<Cell[]> {
  const repeated = yield* filter(words, ({ count }) => count > 1);
  const commonest = new Map(mostCommon(yield* tallyOf(repeated, ({ text }) => text), most));
  return yield* filter(repeated, ({ text }) => commonest.has(text));
}

/** The rows that only repeat a placeholder. */
export function* repeatsOf(words: Cell[], most?: number): Steps<number> {
  const placeholders = yield* placeholdersAmong(words, most);
  return rowsOf(placeholders) - placeholders.length;
}

/** How many different values some cells hold, counted no further than `most`. */
export function* countDifferent(values: Cell[], most = MAX_PLACEHOLDERS): Steps<number> {
  const texts = new Set<string>();
  // Real numbers are not told apart, so each counts.
  let nativeRows = 0;
  yield* find(values, ({ text, count, isNative }) => {
    if (isNative) nativeRows += count;
    else texts.add(text);
    return texts.size >= most;
  });
  return Math.min(texts.size + nativeRows, most);
}

/**
 * Whether a reading's values are at least `times` as many as the column's other filled cells. Each
 * word that counts once needs `times` different values, or `76ers` would be a number among the names
 * of teams.
 */
export function* outnumbersOthers(reading: PhrasedReading, census: Census, times: number) {
  const values = yield* cellsReadBy(reading, census);
  const different = yield* countDifferent(values, times * MAX_PLACEHOLDERS);
  const words = yield* filter(census.words, isMissedBy(reading));
  const repeats = yield* repeatsOf(words, Math.floor(different / times));
  const valueRows = rowsOf(values);
  return valueRows >= times * (census.filledRows - valueRows - repeats);
}
