import type { Distinct } from '../arrays/distinct.js';
import type { Steps } from '../arrays/steps.js';
import { TEXT_FORMAT, type Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { canReadEnv } from '../warn.js';
import { countRows, joinCells, type Cell } from './cells.js';
import { takeCensus, type Census } from './census.js';
import {
  formatAmongWords,
  formatOf,
  NATIVE_FORMAT,
  WORDS_FORMAT,
  type ReadFormat,
} from './formats.js';
import { kindsFor, PLAIN_KINDS } from './kinds/index.js';
import { isLookAlike } from './look-alikes.js';
import { warnOfMisreads } from './misreads.js';
import { bestReading, isMissedBy, type Reading } from './reading.js';
import { wordKindsFor } from './words.js';

/** The kind that two thirds of the cells with a digit read as. */
function* readingOfDigits(census: Census, criterion: Criterion) {
  const { withDigits, digitCount, nativeCount, filledCount } = census;
  if (!digitCount) return undefined;
  // Real numbers and Dates need no reading, so half a column of them is enough.
  const allowed = 2 * nativeCount >= filledCount ? digitCount : digitCount / 3;
  const reading = yield* bestReading(kindsFor(criterion), withDigits, criterion, allowed);
  return reading && !(yield* isLookAlike(reading, census, allowed)) ? reading : undefined;
}

/** A kind that words can be, such as month names, with at most `allowed` rows that are not. */
function* readingOfWords(
  { withDigits, words, plainWordCount }: Census,
  criterion: Criterion,
  allowed: number,
) {
  if (!words.length || plainWordCount > allowed) return undefined;
  return yield* bestReading(
    wordKindsFor(criterion),
    joinCells(words, withDigits),
    criterion,
    allowed - plainWordCount,
  );
}

function rowsReadBy(reading: Reading, { withDigits, words }: Census): Steps<number> {
  const isMissed = isMissedBy(reading);
  return countRows(joinCells(words, withDigits), (cell) => !isMissed(cell));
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
      return { ...formatOf(reading, true), holds };
    }
  }
  const names = yield* readingOfWords(census, criterion, filledCount / 3);
  if (names) return formatOf(names, true);
  if (reading && (yield* isPlainlyRead(reading, census)))
    return { ...formatAmongWords(reading), holds };
  if (digitCount > nativeCount) return TEXT_FORMAT;
  return nativeCount ? { ...NATIVE_FORMAT, hasStrays: false } : WORDS_FORMAT;
}

/** A declared type takes whichever of its kinds reads the most, however little that is. */
function* detectDeclared(census: Census, criterion: Criterion): Steps<ReadFormat> {
  const { withDigits, digitCount, filledCount } = census;
  const reading =
    (yield* bestReading(kindsFor(criterion), withDigits, criterion, digitCount - 1)) ??
    (yield* readingOfWords(census, criterion, filledCount - 1));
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

/** Finds how a column's strings are to be read, from all of its values and whatever their order. */
export function* detect(column: Distinct, criterion: Criterion, inherited?: Format): Steps<Format> {
  const { type, compare } = criterion;
  const isDeclared = type === 'number' || type === 'date';
  let format = TEXT_FORMAT;
  let census: Census | undefined;
  if ((isDeclared || (type === 'auto' && !compare)) && inherited?.holds !== 'text') {
    census = yield* takeCensus(column, criterion, !!inherited);
    format = yield* isDeclared
      ? detectDeclared(census, criterion)
      : detectAuto(census, criterion, inherited?.hasStrays);
    if (inherited) format = yield* inherit(inherited, format, census);
  }
  if (canReadEnv && process.env.NODE_ENV !== 'production') {
    yield* warnOfMisreads(column.values, criterion, format, census, format === inherited);
  }
  return format;
}
