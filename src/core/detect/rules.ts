import type { Steps } from '../arrays/steps.js';
import { TEXT_FORMAT, type Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { languageOf } from '../parsers/intl.js';
import { countRows, find, joinCells, type Cell, type Cells } from './cells.js';
import type { Census } from './census.js';
import { formatAmongWords, formatOf, NATIVE_FORMAT, WORDS_FORMAT } from './formats.js';
import type { ReadFormat } from './formats.js';
import { startOf, type Kind } from './kind.js';
import { duration } from './kinds/duration.js';
import { kindsFor, PLAIN_KINDS, UNIT_KINDS, WORD_KINDS } from './kinds/index.js';
import { number } from './kinds/number.js';
import { areNoValues, withoutLookAlike } from './look-alikes.js';
import { findPhrases, withoutPhrases } from './phrases.js';
import { bestReading, isMissedBy, type CountedReading, type Reading } from './reading.js';
import { likelyKinds, shapesOf } from './shortcuts/shapes.js';

type Detected = Steps<ReadFormat>;
type Found = Steps<CountedReading | undefined>;

/** The kind that reads the most cells, leaving out those that the column only looks like. */
function* mostReadKind(kinds: Kind[], cells: Cells, criterion: Criterion, allowed: number): Found {
  const reading = yield* bestReading(kinds, cells, criterion, allowed);
  const others =
    reading && criterion.type === 'auto' && (yield* withoutLookAlike(kinds, reading, cells));
  return others ? yield* mostReadKind(others, cells, criterion, allowed) : reading;
}

/** The kind that all but `allowed` rows with a digit read as, past any phrases that help. */
function* kindOfDigits(withDigits: Cells, criterion: Criterion, allowed: number): Found {
  const kinds = kindsFor(criterion);
  const shapes = yield* shapesOf(withDigits);
  const likely = yield* likelyKinds(kinds, shapes, criterion, allowed);
  let best = yield* mostReadKind(likely, withDigits, criterion, allowed);
  if (best?.misses === 0) return best;
  for (const phrases of yield* findPhrases(withDigits, shapes, criterion)) {
    const cells = withoutPhrases(withDigits, phrases);
    const reading = yield* mostReadKind(kinds, cells, criterion, best ? best.misses - 1 : allowed);
    if (!reading) continue;
    let lowest = Infinity;
    const valueOf = ({ bare }: Cell) => startOf(reading.parse(bare) ?? Infinity);
    yield* find(cells, (cell) => void (lowest = Math.min(lowest, valueOf(cell))));
    best = { ...reading, phrases: { ...phrases, lowest } };
  }
  return best;
}

/** A kind that words can be, such as month names, that all but `allowed` strings read as. */
function* kindOfWords({ words, withDigits }: Census, criterion: Criterion, allowed: number): Found {
  if (!words.length || allowed < 0) return undefined;
  const kinds = kindsFor(criterion, WORD_KINDS);
  return yield* bestReading(kinds, joinCells(words, withDigits), criterion, allowed);
}

export function rowsReadBy(reading: Reading, { words, withDigits }: Census): Steps<number> {
  const isMissed = isMissedBy(reading);
  const cells = joinCells(words, withoutPhrases(withDigits, reading.phrases));
  return countRows(cells, (cell) => !isMissed(cell));
}

/** Beside `5 أيام`, the word `يومان` is no stray but two days, and beside `-3 j`, `hier` is one. */
function* withAmountsInWords(reading: Reading, census: Census, criterion: Criterion) {
  const hasUnits = reading.kind === duration || (reading.kind === number && !reading.clues.has(''));
  if (!hasUnits || !census.wordCount || languageOf(criterion.locale) === 'en') return reading;
  const cells = joinCells(census.words, census.withDigits);
  const misses = census.wordCount + census.digitCount - (yield* rowsReadBy(reading, census));
  return (yield* bestReading(UNIT_KINDS, cells, criterion, misses - 1)) ?? reading;
}

/** Among words, a note or a scale is likelier part of a title: `28 Days`, `8MM`, `1917 (2019)`. */
function* isPlainlyRead({ kind, parse }: Reading, cells: Cells): Steps<boolean> {
  const isUnread = ({ text }: Cell) => parse(text) === undefined;
  return PLAIN_KINDS.includes(kind) && !(yield* find(cells, isUnread));
}

/** The rules of `docs/detection.md`, in their order. Children and pinned rows may hold few values. */
export function* detectAuto(census: Census, criterion: Criterion, inherited?: Format): Detected {
  const { withDigits, digitCount, wordCount, nativeCount, filledCount } = census;
  const fillsHalf = (rows: number) => inherited?.hasStrays || 2 * rows >= filledCount;
  // Real numbers and Dates need no reading, so half a column of them is enough.
  const allowed = 2 * nativeCount >= filledCount ? digitCount : digitCount / 3;
  const hasNoValues = yield* areNoValues(withDigits, allowed);
  const reading =
    digitCount && !hasNoValues && (yield* kindOfDigits(withDigits, criterion, allowed));

  const holds = digitCount === nativeCount ? 'native' : 'parsed';
  const valueCount = reading ? Math.max(nativeCount, digitCount - reading.misses) : 0;
  if (reading && (fillsHalf(valueCount) || fillsHalf(yield* rowsReadBy(reading, census))))
    return { ...formatOf(yield* withAmountsInWords(reading, census, criterion), true), holds };

  const spare = wordCount + digitCount - (2 * filledCount) / 3;
  const names =
    !(hasNoValues && digitCount > spare) && (yield* kindOfWords(census, criterion, spare));
  if (names) return formatOf(names, true);

  if (reading && (yield* isPlainlyRead(reading, withDigits)))
    return { ...formatAmongWords(reading), holds };
  if (digitCount > nativeCount) return TEXT_FORMAT;
  return nativeCount ? { ...NATIVE_FORMAT, hasStrays: false } : WORDS_FORMAT;
}

/** A declared type takes whichever of its kinds reads the most, however little that is. */
export function* detectDeclared(census: Census, criterion: Criterion): Detected {
  const { withDigits, digitCount, wordCount } = census;
  const reading =
    (yield* kindOfDigits(withDigits, criterion, digitCount - 1)) ??
    (yield* kindOfWords(census, criterion, wordCount + digitCount - 1));
  return reading ? formatOf(reading, false) : { ...NATIVE_FORMAT, hasStrays: false };
}
