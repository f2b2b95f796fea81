import type { MemoFor } from '../arrays/distinct.js';
import { forEach } from '../arrays/loops.js';
import { prefetch } from '../arrays/prefetch.js';
import type { Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { cellValue, isBlank, isBlankList, isDate, isPlaceholder } from '../ordering/plain-value.js';
import { slotOf, type Slots } from '../ordering/slots.js';
import { holdsDigit } from '../parsers/layout.js';
import { withoutNotes } from '../parsers/notes.js';
import { rowsOf, type Cell } from './cells.js';
import { drawSample, SAMPLE_ROWS, type Counted } from './sample.js';

/** A column's filled cells. Listed values have their places already, and are left out. */
export interface Census {
  /** Real numbers and Dates are here too, each kind as one string that stands in for it. */
  withDigits: Cell[];
  /** The strings without a digit, each of them once. */
  words: Cell[];
  digitRows: number;
  wordRows: number;
  /** Those of `digitRows` that hold real numbers or Dates. */
  nativeRows: number;
  /** With booleans, lists and other objects. */
  filledRows: number;
}

/** A column's values, how many rows hold each, and how it is to be ordered. */
export interface Column extends Counted {
  criterion: Criterion;
  memoFor?: MemoFor | undefined;
  /** Kept here by `sampleOf`. */
  sample?: Census;
}

export function* memoOf({ values, memoFor }: Column, question: string): Steps<Uint32Array> {
  return memoFor ? yield* memoFor(question) : new Uint32Array(values.length);
}

/** The word in a string that has no digit, or has one only in a footnote: `Unknown[2]`. */
function wordIn(text: string): string | undefined {
  if (!holdsDigit(text)) return text;
  if (!text.endsWith(']')) return undefined;
  const word = withoutNotes(text);
  return holdsDigit(word) ? undefined : word;
}

/** Whether a trimmed string says that there is no value: `n/a`, `-[2]`. */
export function standsForBlank(text: string): boolean {
  if (text === '' || isPlaceholder(text)) return true;
  return text.endsWith(']') && isPlaceholder(wordIn(text) ?? text);
}

/** A value without its wrapper or outer spaces, or nothing if it is blank or listed. */
function contentOf(value: unknown, slots: Slots): unknown {
  if (slotOf(slots, value)) return undefined;
  const content = cellValue(value);
  if (typeof content !== 'string')
    return isBlank(content) || isBlankList(content) ? undefined : content;
  const text = content.trim();
  return standsForBlank(text) ? undefined : text;
}

function classOf(content: unknown): 'number' | 'date' | 'other' {
  if (typeof content === 'number' || typeof content === 'bigint') return 'number';
  return isDate(content) ? 'date' : 'other';
}

const standIn = (text: string, count: number): Cell[] =>
  count ? [{ text, valueText: text, count, isNative: true }] : [];

export function* takeCensus({ values, counts }: Counted, { slots }: Criterion): Steps<Census> {
  const strings: Cell[] = [];
  const wordsByText = new Map<string, Cell>();
  const rowsByClass = { number: 0, date: 0, other: 0 };
  yield* forEach(values, (value, at) => {
    prefetch(values, at);
    const text = contentOf(value, slots);
    const count = counts[at];
    if (text === undefined) return;
    if (typeof text !== 'string') {
      rowsByClass[classOf(text)] += count;
      return;
    }
    const word = wordIn(text);
    const cell = { text, valueText: word ?? withoutNotes(text), count, isNative: false };
    const twin = word === undefined ? undefined : wordsByText.get(text);
    if (word === undefined) strings.push(cell);
    else if (twin) twin.count += count;
    else wordsByText.set(text, cell);
  });

  const { number, date, other } = rowsByClass;
  const withDigits = strings.concat(standIn('1', number), standIn('2000-01-01', date));
  const words = [...wordsByText.values()];
  const digitRows = rowsOf(withDigits);
  const wordRows = rowsOf(words);
  const filledRows = digitRows + wordRows + other;
  return { withDigits, words, digitRows, wordRows, nativeRows: number + date, filledRows };
}

/** Real numbers and Dates count as having one, and a footnote does not. */
const hasDigit = (content: unknown) =>
  typeof content === 'string' ? wordIn(content.trim()) === undefined : classOf(content) !== 'other';

/** Draws from the filled rows that have a digit, or from those that have none. */
function* drawFrom(column: Column, wantsDigit: boolean) {
  const hashes = yield* memoOf(column, wantsDigit ? 'sample of digits' : 'sample of words');
  return yield* drawSample(column, hashes, (value) => {
    if (hasDigit(cellValue(value)) !== wantsDigit) return undefined;
    const content = contentOf(value, column.criterion.slots);
    if (content === undefined || typeof content === 'string') return content;
    // No trimmed string starts with a space.
    return ` ${classOf(content)}`;
  });
}

function rowsIn({ counts }: Counted): number {
  let rows = 0;
  for (let i = 0; i < counts.length; i++) rows += counts[i];
  return rows;
}

/** Rows with a digit and rows without are drawn apart, so that neither can hide the other. */
function* drawFromBoth(column: Column): Steps<Counted> {
  const rows = rowsIn(column);
  if (rows <= SAMPLE_ROWS) return column;
  const withDigits = yield* drawFrom(column, true);
  if (rowsIn(withDigits) === rows) return withDigits;
  const words = yield* drawFrom(column, false);
  return {
    values: withDigits.values.concat(words.values),
    counts: withDigits.counts.concat(words.counts),
  };
}

/** The census of a column's sample, which is taken once. A short column is its own sample. */
export function* sampleOf(column: Column): Steps<Census> {
  column.sample ??= yield* takeCensus(yield* drawFromBoth(column), column.criterion);
  return column.sample;
}
