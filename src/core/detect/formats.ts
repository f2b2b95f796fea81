import type { Format } from '../keys/format.js';
import { BLANK, CODE, DATE, NUMBER, type Key } from '../keys/key.js';
import { isPlaceholder } from '../ordering/plain-value.js';
import { holdsDigit, MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { splitNotes } from '../parsers/notes.js';
import type { Completer, Parser } from './kind.js';
import type { Reading } from './reading.js';

export interface ReadFormat extends Format {
  reading?: Reading;
}

/** Where a value may end. Numbers and numeric dates stay whole, or `2024-02-30` would be a month. */
const TOKEN = /\d+(?:([-/.])\d+\1\d+|(?:[.,:]\d+)*)|\p{L}+|[%\p{Sc}]/gu;
/** Enough for a date with its weekday, time and zone, and for `US$ 1 200 000`. */
const MAX_TOKENS = { date: 9, number: 5 };
/** Beyond that of any bound. */
const LAST_SIDE = 3;

const readBlank = (text: string) => (isPlaceholder(text) ? BLANK : undefined);

export const WORDS_FORMAT: Format = { holds: 'words' };
export const NATIVE_FORMAT: Format = { holds: 'native', hasStrays: true, read: readBlank };

/** The longest start of a stray that reads, and what follows it. */
function startingValue(text: string, { kind, parse }: Reading, complete?: Completer) {
  if (!kind.type || text.length > MAX_PARSED_LENGTH || !holdsDigit(text)) return undefined;
  const tokens = [...text.matchAll(TOKEN)].slice(0, MAX_TOKENS[kind.type]);
  for (const { 0: token, index } of tokens.reverse()) {
    const start = text.slice(0, index + token.length);
    const rest = text.slice(start.length);
    const value = parse(complete?.(start, rest) ?? start);
    if (value !== undefined) return { value, rest: rest.trim() };
  }
  return undefined;
}

/** The format of a column of values. Under a declared type, what does not read is a blank. */
export function formatOf(reading: Reading, hasStrays: boolean): ReadFormat {
  const { kind, clues, parse, phrases } = reading;
  const complete = kind.startCompleter?.(clues);
  const keyClass = kind.type === 'date' ? DATE : kind.type ? NUMBER : CODE;

  function keyOf(value: ReturnType<Parser>, side = 0, rest = ''): Key | undefined {
    if (value === undefined) return undefined;
    return Array.isArray(value)
      ? { class: keyClass, value: value[0], end: value[1], side, rest }
      : { class: keyClass, value, side, rest };
  }

  function read(text: string): Key | undefined {
    const plain = keyOf(parse(text));
    if (plain) return plain;
    const { bare = text, notes = '', side = 0 } = splitNotes(text) ?? {};
    if (isPlaceholder(text) || isPlaceholder(bare)) return BLANK;
    const [value, remark] = phrases?.split(bare) ?? [bare, ''];
    const noted = value !== text && keyOf(parse(value), side, remark + notes);
    // An unknown phrase may mean "less than" or "more than", and a column's bands tell which.
    if (noted && remark) noted.side ||= noted.value === phrases?.lowest ? -LAST_SIDE : LAST_SIDE;
    if (noted) return noted;
    const start = hasStrays ? startingValue(bare, reading, complete) : undefined;
    return start && keyOf(start.value, side, start.rest + notes);
  }
  return { holds: 'parsed', hasStrays, read, reading };
}

/** A few values in a column of words keep their own order, and the words are all just words. */
export function formatAmongWords(reading: Reading): Format {
  const { read } = formatOf(reading, false);
  return { holds: 'parsed', read: (text) => (holdsDigit(text) ? read?.(text) : readBlank(text)) };
}
