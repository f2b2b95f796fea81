import type { Steps } from '../arrays/steps.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { areManyRarer, find, groupOfWord, type Cells } from './cells.js';
import type { Kind } from './kind.js';
import { amount } from './kinds/amount.js';
import { RANGE_KINDS } from './kinds/index.js';
import { number } from './kinds/number.js';
import { isMissedBy, type CountedReading } from './reading.js';

/** Cells that are no value in any language, whatever stands beside them. */
const NEVER_VALUES = [
  // Emails: `ann7@example.com`.
  /\S+@\S+\.\w+/,
  // Long codes: `ORD-2031-48213`, `KXB-48213-T`.
  /[A-Z]+-(?:\d+-\d{5,}|\d{5,}-[A-Z\d]+)/,
  // Streets: `140 Elm St` beside `52 Oak Lane`. The ending is captured, because the commonest one
  // may be what the column counts: `140 Million Views`. A number up to 31 may be a day.
  /(?:[4-9]\d|3[2-9]|\d{3,}) [A-Z][a-z]{2}.* (?!Ago|Now)([A-Z][a-z]+)\.?/,
];
const NEVER_VALUE = new RegExp(`^(?:${NEVER_VALUES.map(({ source }) => source).join('|')})$`);

export const isNeverValue = (text: string) =>
  text.length > MAX_PARSED_LENGTH ? null : NEVER_VALUE.exec(text);

/** Whether more than `allowed` rows are no values, so that no kind need be tried. */
export function areNoValues(cells: Cells, allowed: number): Steps<boolean> {
  const groupOf = (match: string[] | null) => !!match && (!match[1] || groupOfWord(match[1]));
  return areManyRarer(cells, ({ text }) => groupOf(isNeverValue(text)), 1, allowed);
}

/** A column that reads as values, but is given away by all of these. */
interface Giveaway {
  /** The kinds that it rules out. By default it rules out all. */
  kinds?: Kind[];
  /** Some cell that reads looks like this. */
  read?: RegExp;
  /** Some cell that does not read looks like this. */
  unread?: RegExp;
  /** Every string that reads looks like this. */
  all?: RegExp;
}

/** `CAD-101` could be money and `MAR-10` a month. A spreadsheet writes the month as `Mar-10`. */
export const CODE = /^(?![A-Z][a-z]{2}-\d\d$)[A-Za-z]+-?\d+$/;
const COLOUR = /^[\da-f]{6}$/i;
const STREET = /\d \p{Lu}\p{Ll}{2}\S*( \p{Lu}\S*)*$/u;

const GIVEAWAYS: Giveaway[] = [
  // Codes: `CAD-20`, `CAD-100`.
  { all: CODE, read: CODE },
  // Codes: `CAD-20`, `CAD-100` and `7` beside `WEB-3`.
  { all: /^([A-Za-z]+-?)?\d+$/, read: CODE, unread: /./ },
  // Colours: `#111111`, `#333333` beside `#00000A`.
  { all: COLOUR, unread: COLOUR },
  // Versions: `1.10` beside `1.2.3`. A dotted date is only a slip.
  { read: /^\d+\.\d+(?![.\d])/, unread: /^\D*\d+\.\d+\.(?!(19|20)\d\d$)\d/ },
  // Verses: `3:16` beside `3:5`.
  { read: /^\d+:\d\d$/, unread: /^\D*\d+:(\d|[6-9]\d|\d{3})$/ },
  // Wins, losses and draws: `9-3-10` beside `7-5-0`.
  { read: /^\d+-\d+-\d\d$/, unread: /^\d+-\d+-\d$/ },
  // Scores, seasons and phone numbers: `1-3` beside `3-1`.
  { kinds: RANGE_KINDS, unread: /^\d+ ?[-–—] ?\d+$/ },
  // Seats: `2B`, `14K`, `7`. Millions, or thousands alone, are amounts.
  { kinds: [amount], all: /^(\d\d? ?k|\d{1,4} ?[a-jln-z]|\D*[\d.,]+)$/i, read: /\d ?[a-jln-z]$/i },
  // House numbers: `3a`, `5a` beside `5`.
  { kinds: [number], read: /\d ?[a-fA-L]$/, unread: /^[\d.,]+$/ },
  // Streets: `12 Main St`, `14 Main St` beside `12 Elm St`.
  { kinds: [number], read: STREET, unread: STREET },
];

/** Takes away the kinds that a column only looks like, if the reading is of one. */
export function* withoutLookAlike(kinds: Kind[], reading: CountedReading, cells: Cells) {
  const isMissed = isMissedBy(reading);
  const has = (test: (text: string) => boolean, isRead = true) =>
    find(cells, (cell) => !cell.isNative && test(cell.bare) && isMissed(cell) !== isRead);
  for (const { kinds: only = kinds, read, unread, all } of GIVEAWAYS) {
    const isRuledOut = (kind: Kind) => only.includes(kind) || only.includes(kind.ofEnds as Kind);
    if (!isRuledOut(reading.kind)) continue;
    if (unread && !(reading.misses && (yield* has((text) => unread.test(text), false)))) continue;
    if (all && (yield* has((text) => !all.test(text)))) continue;
    if (!read || (yield* has((text) => read.test(text))))
      return kinds.filter((kind) => !isRuledOut(kind));
  }
  return undefined;
}
