import type { Distinct } from '../arrays/distinct.js';
import type { Steps } from '../arrays/steps.js';
import { TEXT_FORMAT, type Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { languageOf } from '../parsers/intl.js';
import { countRows, joinCells, type Cell } from './cells.js';
import { countValues, takeCensus, type Census } from './census.js';
import {
  formatAmongWords,
  formatOf,
  NATIVE_FORMAT,
  WORDS_FORMAT,
  type ReadFormat,
} from './formats.js';
import {
  KINDS,
  kindsFor,
  PLAIN_KINDS,
  UNIT_KINDS,
  SINGLE_KINDS,
  WORD_KINDS,
} from './kinds/index.js';
import { number } from './kinds/number.js';
import { isLookAlike } from './look-alikes.js';
import { bestReading, isMissedBy, likelyKinds, type Reading } from './reading.js';
import { variedTextFormat } from './varied-text.js';

/** The kind that two thirds of the cells with a digit read as. */
function* readingOfDigits(census: Census, criterion: Criterion) {
  const { withDigits, digitCount, nativeCount, filledCount } = census;
  if (!digitCount) return undefined;
  // Real numbers and Dates need no reading, so half a column of them is enough.
  const allowed = 2 * nativeCount >= filledCount ? digitCount : digitCount / 3;
  const kinds = yield* likelyKinds(KINDS, withDigits, criterion, allowed);
  let reading = yield* bestReading(kinds, withDigits, criterion, allowed);
  if (reading?.kind.ofEnds && (yield* isLookAlike(reading, census, allowed))) {
    reading = yield* bestReading(SINGLE_KINDS, withDigits, criterion, allowed);
  }
  return reading && !(yield* isLookAlike(reading, census, allowed)) ? reading : undefined;
}

const stringsOf = ({ words, withDigits }: Census) => joinCells(words, withDigits);

/** A kind that words can be, such as month names, that `needed` rows read as. */
function* readingOfWords(census: Census, criterion: Criterion, needed: number) {
  const cells = stringsOf(census);
  const allowed = census.wordCount + census.digitCount - needed;
  if (!census.wordCount || allowed < 0) return undefined;
  return yield* bestReading(kindsFor(criterion, WORD_KINDS), cells, criterion, allowed);
}

function rowsReadBy(reading: Reading, census: Census): Steps<number> {
  const isMissed = isMissedBy(reading);
  return countRows(stringsOf(census), (cell) => !isMissed(cell));
}

/** Beside `5 أيام`, the word `يومان` is no stray but two days. */
function* withAmountsInWords(reading: Reading, census: Census, criterion: Criterion) {
  const hasOneUnit = reading.kind === number && !reading.clues.has('');
  if (!hasOneUnit || !census.wordCount || languageOf(criterion.locale) === 'en') return reading;
  const cells = stringsOf(census);
  const misses = yield* countRows(cells, isMissedBy(reading));
  return (yield* bestReading(UNIT_KINDS, cells, criterion, misses - 1)) ?? reading;
}

/** Among words, a note or a scale is likelier part of a title: `28 Days`, `8MM`, `1917 (2019)`. */
function* isPlainlyRead({ kind, parse }: Reading, { withDigits }: Census): Steps<boolean> {
  const isUnread = ({ text }: Cell) => parse(text) === undefined;
  return PLAIN_KINDS.includes(kind) && !(yield* countRows(withDigits, isUnread, 0));
}

/** `belongsWithValues` is for children and pinned rows, which may hold few values themselves. */
function* detectAuto(
  census: Census,
  criterion: Criterion,
  belongsWithValues?: boolean,
): Steps<ReadFormat> {
  const { digitCount, nativeCount, filledCount } = census;
  const fillsHalf = (rows: number) => belongsWithValues || 2 * rows >= filledCount;

  const reading = yield* readingOfDigits(census, criterion);
  const holds = digitCount === nativeCount ? 'native' : 'parsed';
  if (reading) {
    const valueCount = Math.max(nativeCount, digitCount - reading.misses);
    if (fillsHalf(valueCount) || fillsHalf(yield* rowsReadBy(reading, census))) {
      return { ...formatOf(yield* withAmountsInWords(reading, census, criterion), true), holds };
    }
  }
  const names = yield* readingOfWords(census, criterion, (2 * filledCount) / 3);
  if (names) return formatOf(names, true);
  if (reading && (yield* isPlainlyRead(reading, census)))
    return { ...formatAmongWords(reading), holds };
  if (digitCount > nativeCount) return TEXT_FORMAT;
  return nativeCount ? { ...NATIVE_FORMAT, hasStrays: false } : WORDS_FORMAT;
}

/** A declared type takes whichever of its kinds reads the most, however little that is. */
function* detectDeclared(census: Census, criterion: Criterion): Steps<ReadFormat> {
  const { withDigits, digitCount } = census;
  const reading =
    (yield* bestReading(kindsFor(criterion), withDigits, criterion, digitCount - 1)) ??
    (yield* readingOfWords(census, criterion, 1));
  return reading ? formatOf(reading, false) : { ...NATIVE_FORMAT, hasStrays: false };
}

/**
 * Children and pinned rows are read as the rows that they belong with, unless those say nothing of
 * how, or another kind reads more of them: months under years, `900 kB` under `2 MB`.
 */
function* inherit(inherited: ReadFormat, own: ReadFormat, census: Census): Steps<Format> {
  if (!own.read) return inherited;
  if (inherited.holds !== 'parsed' || !inherited.reading) return own;
  if (!own.reading || own.reading.kind === inherited.reading.kind) return inherited;
  const readsMore =
    (yield* rowsReadBy(own.reading, census)) > (yield* rowsReadBy(inherited.reading, census));
  return readsMore ? own : inherited;
}

/** What detection found in a column. There is no census where the ordering or a quick look settles it. */
export interface Findings {
  format: ReadFormat;
  census?: Census;
  isVaried?: boolean;
}

/** Finds how a column's strings are to be read, from all of its values and whatever their order. */
export function* examine(
  column: Distinct,
  criterion: Criterion,
  inherited?: Format,
): Steps<Findings> {
  const { type, compare } = criterion;
  const isDeclared = type === 'number' || type === 'date';
  if (!(isDeclared || (type === 'auto' && !compare)) || inherited?.holds === 'text')
    return { format: TEXT_FORMAT };
  const { values, indices } = column;
  const counts = yield* countValues(column);
  // Listed values take no part in detection, and the quick look cannot tell them apart.
  const mayBeVaried = !isDeclared && !inherited && criterion.slots.count === 1;
  const format =
    mayBeVaried && (yield* variedTextFormat(values, counts, indices.length, criterion));
  if (format) return { format, isVaried: true };
  const census = yield* takeCensus(values, counts, criterion);
  const own = yield* isDeclared
    ? detectDeclared(census, criterion)
    : detectAuto(census, criterion, inherited?.hasStrays);
  return { format: inherited ? yield* inherit(inherited, own, census) : own, census };
}
