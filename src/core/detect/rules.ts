import { map, some } from '../arrays/loops.js';
import type { Steps } from '../arrays/steps.js';
import { TEXT_FORMAT } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { languageOf } from '../parsers/intl.js';
import { withAsides } from './brackets.js';
import { oddRowsAmong, rowsOf, withValueText, type Cell } from './cells.js';
import { sampleOf, takeCensus, type Census, type Column } from './census.js';
import { changesOrder } from './changes-order.js';
import { declaredFormatOf, formatAmongWords, formatOf, type ReadFormat } from './formats.js';
import { NATIVE_AMONG_WORDS, WORDS_FORMAT } from './formats.js';
import { gateOf, type Gate } from './gate.js';
import { duration } from './kinds/duration.js';
import { kindsFor, PLAIN_KINDS, UNIT_KINDS, WORD_KINDS } from './kinds/index.js';
import { number } from './kinds/number.js';
import { bestTrueReading } from './look-alikes.js';
import { bestPastPhrases, type PhrasedReading } from './phrases/phrases.js';
import { cellsReadBy, outnumbersOthers, repeatsOf } from './placeholders.js';
import { hasManyNeverValues, hasVariedWords, settingsFor, variedWordRows } from './plain-text.js';
import { bestReading, clueOf, type CountedReading, type Reading } from './reading.js';
import { rowsPerDraw } from './sample.js';

/** What detection found. There is a census only if it had to count. */
export interface Findings {
  format: ReadFormat;
  census?: Census;
}

/**
 * The rules of `docs/detection.md`, in their order. `isAmongValues` is for children whose parents
 * hold values, and for pinned rows whose body does. Their values may be few, so they skip
 * rule 1's test for names, and rule 3.
 */
export function* detectAuto(column: Column, isAmongValues: boolean): Steps<Findings> {
  const { criterion } = column;

  // 1. A sample shows most text for what it is.
  const sample = yield* sampleOf(column);
  const gate = isAmongValues || !isMostlyNames(sample) ? gateOfMost(sample, criterion) : undefined;
  const mayBeWordValues = sample.wordRows > 0 && !hasVariedWords(sample.words);
  if (!gate && !(mayBeWordValues && sample.wordRows >= sample.digitRows))
    return { format: yield* formatOfText(column) };

  // 2. A kind must read two thirds of the cells that hold a digit.
  const census = yield* takeCensus(column, criterion);
  const values = gate && (yield* readDigits(census, gate, maxMissesOfDigits(census)));

  // 3. Its values must fill half of the column, in which a placeholder counts once.
  if (values && (isAmongValues || (yield* fillsHalf(values, census)))) {
    const reading = yield* completed(values, census, criterion);
    return { format: { ...formatOf(reading), holds: holdsOf(census) }, census };
  }

  // 4. Words, such as the names of months, must fill two thirds of it.
  const words = mayBeWordValues && (yield* readMostWords(census, criterion));
  if (words) return { format: formatOf(words), census };

  // 5. Any other column is text.
  return { format: yield* formatOfText(column), census };
}

/** A declared type takes whichever of its kinds reads the most, however little that is. */
export function* detectDeclared(column: Column): Steps<Findings> {
  const { criterion } = column;
  const census = yield* takeCensus(column, criterion);

  const values = yield* readDeclared(census, yield* sampleOf(column), criterion);
  if (values) {
    const reading = yield* completed(values, census, criterion);
    // A stray sorts by the value that it starts with, whenever it would under 'auto'.
    const readsStarts = values.misses <= maxMissesOfDigits(census);
    return { format: declaredFormatOf(reading, readsStarts), census };
  }

  const names = yield* readWords(census, criterion, 1);
  return { format: names ? declaredFormatOf(names, false) : NATIVE_AMONG_WORDS, census };
}

/** Whether words that are no placeholders are far more than the values could be. */
const isMostlyNames = ({ words, digitRows }: Census) =>
  digitRows === 0 || variedWordRows(words) > 2 * digitRows;

/** The gate for a reading of two thirds of the cells with a digit. */
const gateOfMost = (sample: Census, criterion: Criterion) =>
  hasManyNeverValues(sample.withDigits)
    ? undefined
    : gateOf(sample, criterion, maxMissesOfDigits(sample));

/**
 * `type: 'number'` ignores unknown units, so it would take `kg with its case` for a unit. The
 * stricter gate of 'auto' is tried first, unless that finds dates.
 */
function* gateOfNumbers(sample: Census, criterion: Criterion) {
  const gate = gateOfMost(sample, { ...criterion, type: 'auto' });
  const reading = gate && (yield* readDigits(sample, gate, gate.maxMisses));
  return reading?.kind.type === 'date' ? undefined : gate;
}

/** A reading of most cells is tried before one of a few. */
function* readDeclared(census: Census, sample: Census, criterion: Criterion) {
  const { type } = criterion;
  const first =
    type === 'number' ? yield* gateOfNumbers(sample, criterion) : gateOfMost(sample, criterion);
  const most = first && (yield* readDigits(census, first, maxMissesOfDigits(census)));
  const found = most?.kind.type === type ? most : undefined;
  // Its phrases, or its units of time, are not given up to read a few cells more.
  const isDuration = (found?.kind.ofEnds ?? found?.kind) === duration;
  if (found?.misses === 0 || found?.phrases || isDuration) return found;
  const maxMisses = (found?.misses ?? census.digitRows) - 1;
  const gate = gateOf(sample, criterion, maxMisses);
  const other = gate && (yield* readDigits(census, gate, maxMisses));
  // Nor is the order of the cells that it reads.
  const isUnsteady = found && other && changesOrder(other, found, sample.withDigits);
  return other && !isUnsteady ? other : found;
}

/** Real numbers and Dates need no reading, so half a column of them is enough. */
const maxMissesOfDigits = ({ digitRows, nativeRows, filledRows }: Census) =>
  nativeRows >= filledRows / 2 ? digitRows : digitRows / 3;

/** The kind that reads the most cells with a digit, past any phrases that help. */
function* readDigits({ withDigits: cells }: Census, gate: Gate, maxMisses: number) {
  const { criterion } = gate;
  const hurdle = { cells, criterion, maxMisses, gate };
  return yield* bestPastPhrases(yield* bestTrueReading(kindsFor(criterion), hurdle), hurdle);
}

/** A kind that words can be, if it reads some word and enough rows. */
function* readWords(census: Census, criterion: Criterion, minRows: number) {
  const { words, withDigits, wordRows, digitRows } = census;
  const kinds = [];
  for (const kind of kindsFor(criterion, WORD_KINDS)) {
    const hasClue = ({ valueText }: Cell) => clueOf(kind, valueText, criterion) !== undefined;
    if (yield* some(words, hasClue)) kinds.push(kind);
  }
  const maxMisses = wordRows + digitRows - minRows;
  return yield* bestReading(kinds, { cells: words.concat(withDigits), criterion, maxMisses });
}

/** A kind that words can be, if it fills two thirds of the column. */
function* readMostWords(census: Census, criterion: Criterion) {
  // Which words are placeholders is known only once there is a reading.
  const fewestRows = census.filledRows - (yield* repeatsOf(census.words));
  const names = yield* readWords(census, criterion, (2 * fewestRows) / 3);
  return names && (yield* outnumbersOthers(names, census, 2)) ? names : undefined;
}

function* fillsHalf(reading: PhrasedReading & CountedReading, census: Census): Steps<boolean> {
  const half = census.filledRows / 2;
  if (census.nativeRows >= half || census.digitRows - reading.misses >= half) return true;
  return yield* outnumbersOthers(reading, census, 1);
}

const holdsOf = ({ digitRows, nativeRows }: Census) =>
  digitRows === nativeRows ? 'native' : 'parsed';

/** Outside English, a word may be a whole amount of the column's unit. */
export function mayHaveAmountsInWords({ kind, clues }: Reading, { locale }: Criterion): boolean {
  const hasUnits = kind === duration || (kind === number && !clues.has(''));
  return hasUnits && languageOf(locale) !== 'en';
}

/** Beside `5 أيام`, the word `يومان` is no stray but two days, and beside `-3 j`, `hier` is one. */
function* withAmountsInWords(reading: PhrasedReading, census: Census, criterion: Criterion) {
  const { words, withDigits, wordRows, digitRows } = census;
  if (wordRows === 0 || !mayHaveAmountsInWords(reading, criterion)) return reading;
  const misses = wordRows + digitRows - rowsOf(yield* cellsReadBy(reading, census));
  const hurdle = { cells: words.concat(withDigits), criterion, maxMisses: misses - 1 };
  return (yield* bestReading(kindsFor(criterion, UNIT_KINDS), hurdle)) ?? reading;
}

/** A reading of the cells with a digit, with what only the whole column can show. */
function* completed(reading: PhrasedReading, census: Census, criterion: Criterion) {
  const withWords = yield* withAmountsInWords(reading, census, criterion);
  return yield* withAsides(withWords, census.withDigits, criterion);
}

/** Among words, a note or a scale is likelier part of a title: `28 Days`, `8MM`, `1917 (2019)`. */
function* plainReadingOf(withDigits: Cell[], criterion: Criterion, maxMisses: number) {
  const cells = yield* map(withDigits, (cell) => withValueText(cell, cell.text));
  return yield* bestTrueReading(PLAIN_KINDS, { cells, criterion, maxMisses });
}

/** In a column of text, plain numbers or plain dates keep their order if there are no other digits. */
function* formatOfText(column: Column): Steps<ReadFormat> {
  const { criterion } = column;
  const sample = yield* sampleOf(column);
  if (sample.digitRows === 0) return WORDS_FORMAT;
  // If the sample has too many cells that are no plain values, the others need no look.
  const strings = sample.withDigits.filter(({ isNative }) => !isNative);
  if (strings.length > 0) {
    if (hasManyNeverValues(strings)) return TEXT_FORMAT;
    const settings = settingsFor(strings, criterion);
    const odd = oddRowsAmong(sample.digitRows) * rowsPerDraw(sample.digitRows);
    if (!(yield* plainReadingOf(strings, settings, odd))) return TEXT_FORMAT;
  }

  const census = yield* takeCensus(column, criterion);
  const odd = oddRowsAmong(census.digitRows);
  const reading = yield* plainReadingOf(census.withDigits, criterion, odd);
  if (reading) return { ...formatAmongWords(reading), holds: holdsOf(census) };
  return holdsOf(census) === 'native' ? NATIVE_AMONG_WORDS : TEXT_FORMAT;
}
