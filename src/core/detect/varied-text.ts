import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { TEXT_FORMAT, type Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { cellValue, isBlank } from '../ordering/plain-value.js';
import { languageOf } from '../parsers/intl.js';
import { holdsDigit } from '../parsers/layout.js';
import { digitCellOf } from './cells.js';
import { WORDS_FORMAT } from './formats.js';
import { date } from './kinds/date.js';
import { number } from './kinds/number.js';
import { clueOf } from './reading.js';

/** Half of a column may have other first words, so values may have twice as many. */
const MAX_FIRST_WORDS = 16;
/** Words that share a bucket count as one, which only makes a column look less varied. */
const BUCKETS = 1024;
const LETTERS = 5;
const [A, F, X, Z] = [97, 102, 120, 122];

/** A hash of the start of a text's first word, in either case. The letters of `0xff` are no word. */
function bucketOf(text: string): number {
  let hash = 0;
  let isWord = false;
  for (let at = 0, letters = 0; at < text.length && letters < LETTERS; at++) {
    const code = text.charCodeAt(at) | 32;
    if (code >= A && (code <= Z || (code > 191 && !holdsDigit(text[at])))) {
      hash = hash * 37 + code;
      isWord ||= code > F && code !== X;
      letters++;
    } else if (letters) break;
  }
  return isWord ? hash % BUCKETS : 0;
}

/** Whether over half of the filled rows start with other words than the commonest. */
function* isVaried(values: unknown[], counts: Uint32Array, rowCount: number): Steps<boolean> {
  const buckets = new Uint32Array(BUCKETS);
  let filled = rowCount;
  const reachedEnd = yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      prefetch(values, i);
      const value = cellValue(values[i]);
      const bucket = typeof value === 'string' ? bucketOf(value) : 0;
      if (!bucket && isBlank(value)) filled -= counts[i];
      else buckets[bucket] += counts[i];
    }
    // The rarer rows only grow in number, so a part of the column can prove it.
    const rarer = buckets.filter(Boolean).sort().subarray(0, -MAX_FIRST_WORDS);
    return 2 * rarer.reduce((sum, count) => sum + count, 0) > filled;
  });
  return !reachedEnd;
}

/**
 * Units, months and the like are few, so a column with many first words is text, and no language
 * need be learnt to know it. Gives nothing where that is not so, or all of its digits may be plain
 * numbers or plain dates, which keep their order among words.
 */
export function* variedTextFormat(
  values: unknown[],
  counts: Uint32Array,
  rowCount: number,
  criterion: Criterion,
): Steps<Format | undefined> {
  if (values.length <= MAX_FIRST_WORDS || !(yield* isVaried(values, counts, rowCount)))
    return undefined;
  const inEnglish = { ...criterion, locale: 'en' };
  const mayBeLocalDate = (text: string) =>
    languageOf(criterion.locale) !== 'en' && /\d{4}/.test(text);
  let areWords = true;
  let mayBeNumbers = true;
  let mayBeDates = true;
  let unit: unknown;
  const needsCloserLook = yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end && (mayBeNumbers || mayBeDates); i++) {
      const value = cellValue(values[i]);
      const cell = digitCellOf(value);
      if (!cell) {
        areWords &&= typeof value === 'string' || isBlank(value);
        continue;
      }
      areWords = false;
      if (mayBeNumbers) {
        const clue = clueOf(number, cell.bare, inEnglish);
        mayBeNumbers = clue !== undefined && clue === (unit ??= clue);
      }
      mayBeDates &&= mayBeLocalDate(cell.bare) || !!clueOf(date, cell.bare, inEnglish);
    }
    return !mayBeNumbers && !mayBeDates;
  });
  return needsCloserLook ? (areWords ? WORDS_FORMAT : undefined) : TEXT_FORMAT;
}
