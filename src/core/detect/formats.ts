import type { Format } from '../keys/format.js';
import { BLANK, CODE, DATE, NUMBER, type Key } from '../keys/key.js';
import { isPlaceholder } from '../ordering/plain-value.js';
import { holdsDigit, MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { splitNotes } from '../parsers/notes.js';
import { pattern } from '../parsers/pattern.js';
import { startOf, type Completer, type Kind, type Value } from './kind.js';
import type { PhrasedReading } from './phrases/phrases.js';
import type { Split } from './phrases/split.js';
import type { Reading } from './reading.js';

export interface ReadFormat extends Format {
  reading?: PhrasedReading;
}

/** `2024-02-30`, which stays whole so that it is not taken for the month `2024-02`. */
const NUMERIC_DATE = /\d+(?<mark>[-/.])\d+\k<mark>\d+/;
/** `1,200.50`, `10:30` */
const DIGITS = /\d+(?:[.,:]\d+)*/;
/** A value may end after any of these. */
const TOKEN = pattern('gu')`${NUMERIC_DATE}|${DIGITS}|\p{L}+|[%\p{Sc}]`;
/** Enough for a date with its weekday, time and zone, and for `US$ 1 200 000`. */
const MAX_TOKENS = { date: 9, number: 5 };
/** Beyond that of any bound. */
const LAST_SIDE = 3;
/** Between that of any bound and the value itself. */
const JUST_BEFORE = -0.5;

const readBlank = (text: string) => (isPlaceholder(text) ? BLANK : undefined);

export const WORDS_FORMAT: Format = { holds: 'words' };
export const NATIVE_FORMAT: Format = { holds: 'native', hasStrays: true, read: readBlank };
export const NATIVE_AMONG_WORDS: Format = { holds: 'native', hasStrays: false, read: readBlank };

/** The longest start of a stray that reads, and what follows it. */
function startingValue(text: string, reading: PhrasedReading, complete: Completer | undefined) {
  const { kind, parse, phrases } = reading;
  if (!kind.type || text.length > MAX_PARSED_LENGTH) return undefined;
  // Among values with free text, one may start with no digit: `an hour ago by Ann`.
  if (!holdsDigit(text) && !phrases?.hasFreeText) return undefined;
  const tokens = [...text.matchAll(TOKEN)].slice(0, MAX_TOKENS[kind.type]);
  for (const { 0: token, index } of tokens.reverse()) {
    const start = text.slice(0, index + token.length);
    const rest = text.slice(start.length);
    const value = parse(complete?.(start, rest) ?? start);
    if (value !== undefined) return { value, start, rest: rest.trim() };
  }
  return undefined;
}

function keyOf({ type }: Kind, value: Value, side = 0, rest = ''): Key {
  const keyClass = type ? { date: DATE, number: NUMBER }[type] : CODE;
  return Array.isArray(value)
    ? { class: keyClass, value: value[0], end: value[1], side, rest }
    : { class: keyClass, value, side, rest };
}

/** Makes a function that says whether a stray's words come before those of the column's values. */
function precedesUnitOf({ kind, clues, criterion, phrases }: PhrasedReading) {
  let unit: string | undefined;
  return (rest: string) => {
    unit ??= kind.unitOf?.(clues, criterion) || (phrases?.trails[0] ?? '');
    return rest !== '' && criterion.compareText(rest, unit) < 0;
  };
}

/**
 * Reads a cell that is a value, perhaps with notes or phrases, or that stands for a blank. With
 * `readsStarts`, it also reads one that only starts with a value.
 */
export function valueReader(reading: PhrasedReading, readsStarts: boolean) {
  const { kind, clues, parse, phrases, lowest = -Infinity } = reading;
  const complete = kind.startCompleter?.(clues);
  const precedesUnit = precedesUnitOf(reading);
  return (text: string): Key | undefined => {
    // Free text makes each cell a new shape, which is slow to try whole.
    const plain = phrases?.hasFreeText ? undefined : parse(text);
    if (plain !== undefined) return keyOf(kind, plain);

    const noted = splitNotes(text) ?? { valueText: text, notes: '', side: 0 };
    if (isPlaceholder(text) || isPlaceholder(noted.valueText)) return BLANK;
    const split: Split = phrases ? phrases.split(noted.valueText) : noted;
    const { valueText, phrase = '', rest = '' } = split;
    const remarks = phrase + rest + noted.notes;
    const value = parse(valueText) ?? parse(text);
    if (value !== undefined) {
      const key = keyOf(kind, value, noted.side, remarks);
      // An unknown phrase may mean "less than" or "more than", and a column's bands tell which.
      if (phrase && key.side === 0) key.side = startOf(value) <= lowest ? -LAST_SIDE : LAST_SIDE;
      return key;
    }

    const stray = readsStarts ? startingValue(valueText, reading, complete) : undefined;
    if (!stray) return undefined;
    // A tie goes by the words, so `3 seat corner sofa` precedes the usual `3 seat leather sofa`.
    const isFirstOfTie = /\d$/.test(stray.start) && precedesUnit(stray.rest);
    const side = noted.side || (isFirstOfTie ? JUST_BEFORE : 0);
    return keyOf(kind, stray.value, side, stray.rest + remarks);
  };
}

/** The format of a column of values, around which its other cells are placed. */
export function formatOf(reading: PhrasedReading): ReadFormat {
  return { holds: 'parsed', hasStrays: true, read: valueReader(reading, true), reading };
}

/** Under a declared type, a cell that does not read is a blank. */
export function declaredFormatOf(reading: PhrasedReading, readsStarts: boolean): ReadFormat {
  return { holds: 'parsed', hasStrays: false, read: valueReader(reading, readsStarts), reading };
}

/** A few values in a column of words keep their own order, and the words are all just words. */
export function formatAmongWords(reading: Reading): Format {
  const read = valueReader(reading, false);
  return { holds: 'parsed', read: (text) => (holdsDigit(text) ? read(text) : readBlank(text)) };
}
