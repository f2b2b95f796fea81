import type { Steps } from '../arrays/steps.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { areMoreThan, MAX_ODD_ROWS, oddRowsAmong, rowsOf, type Cell } from './cells.js';
import type { Kind } from './kind.js';
import { amount } from './kinds/amount.js';
import { date } from './kinds/date.js';
import { RANGE_KINDS } from './kinds/index.js';
import { number } from './kinds/number.js';
import { bestReading, isMissedBy, type Hurdle, type CountedReading } from './reading.js';

/** A column that reads as values, but is given away by all of these. */
interface Giveaway {
  /** The kinds that it rules out. By default it rules out all. */
  kinds?: Kind[];
  /** For each of these, some cell that reads looks like it. */
  read?: RegExp[];
  /** More than odd cells do not read, and look like this. */
  unread?: RegExp;
  /** Every string that reads looks like this, but for odd cells. */
  all?: RegExp;
  /** No cell that reads looks like this, however odd. */
  none?: RegExp;
}

/** `CAD-101` could be money and `MAR-10` a month. A spreadsheet writes the month as `Mar-10`. */
const CODE = /^(?![A-Z][a-z]{2}-\d\d$)[A-Za-z]+-?\d+$/;
const COLOUR = /^[\da-f]{6}$/i;
const STREET = /\d \p{Lu}\p{Ll}{2}\S*( \p{Lu}\S*)*$/u;
const SEAT = /^\d{1,3}[A-Z]$/;
const UNLIKE_A_SEAT = /^(?!(\d\d? ?k|\d{1,4} ?[a-jln-z]|\D*[\d.,]+)$)/i;
const UNPADDED_CLOCK = /^[1-9]?\d:\d\d(:\d\d)?$/;

const GIVEAWAYS: Giveaway[] = [
  // Codes: `CAD-20`, `CAD-100`.
  { all: CODE, read: [CODE] },
  // Codes: `CAD-20`, `CAD-100` and `7` beside `WEB-3`.
  { all: /^([A-Za-z]+-?)?\d+$/, read: [CODE], unread: /./ },
  // Colours: `#111111`, `#333333` beside `#00000A`.
  { all: COLOUR, unread: COLOUR },
  // Versions: `1.10` beside `1.2.3`. A dotted date is only a slip.
  { read: [/^\d+\.\d+(?![.\d])/], unread: /^\D*\d+\.\d+\.(?!(19|20)\d\d$)\d/ },
  // Verses: `3:16` beside `3:5`.
  { read: [/^\d+:\d\d$/], unread: /^\D*\d+:(\d|[6-9]\d|\d{3})$/ },
  // Lengths of time: `8:09` beside `1:11:06`. Clocks that mix these forms have leading zeros.
  { kinds: [date], all: UNPADDED_CLOCK, read: [/^\d:/, /^\d+:\d+$/, /:\d+:/] },
  // Wins, losses and draws: `9-3-10` beside `7-5-0`.
  { read: [/^\d+-\d+-\d\d$/], unread: /^\d+-\d+-\d$/ },
  // Scores, seasons and phone numbers: `1-3` beside `3-1`.
  { kinds: RANGE_KINDS, unread: /^\d+ ?[-–—] ?\d+$/ },
  // Seats: `2B`, `14K`, `7`. Millions, thousands alone, or one `1.5 kB` make them amounts.
  { kinds: [amount], none: UNLIKE_A_SEAT, read: [/\d ?[a-jln-z]$/i] },
  // Seats: `2K`, `9M` beside `11C`.
  { kinds: [amount], all: SEAT, unread: SEAT },
  // House numbers: `3a`, `5a` beside `5`.
  { kinds: [number], read: [/\d ?[a-fA-L]$/], unread: /^[\d.,]+$/ },
  // Streets: `12 Main St`, `14 Main St` beside `12 Elm St`.
  { kinds: [number], read: [STREET], unread: STREET },
];

const rulesOut = ({ kinds }: Giveaway, kind: Kind) =>
  !kinds || kinds.includes(kind) || kinds.includes(kind.ofEnds ?? kind);

/** A pattern sees no more of a cell than a parser does, so a long one costs no more. */
const looksLike = (pattern: RegExp, { valueText, isNative }: Cell) =>
  !isNative && pattern.test(valueText.slice(0, MAX_PARSED_LENGTH));

function* givesAway(giveaway: Giveaway, reading: CountedReading, cells: Cell[]) {
  const { read = [], unread, all, none } = giveaway;
  const odd = oddRowsAmong(rowsOf(cells));
  const isMissed = isMissedBy(reading);
  const areRead = (rows: number, test: (cell: Cell) => boolean) =>
    areMoreThan(rows, cells, (cell) => !cell.isNative && test(cell) && !isMissed(cell));

  if (unread && !(yield* areMoreThan(odd, reading.missed, (cell) => looksLike(unread, cell))))
    return false;
  if (all && (yield* areRead(odd, (cell) => !looksLike(all, cell)))) return false;
  if (none && (yield* areRead(0, (cell) => looksLike(none, cell)))) return false;
  for (const form of read) if (!(yield* areRead(0, (cell) => looksLike(form, cell)))) return false;
  return true;
}

/** The first sign that a column only looks like what the reading makes of it. */
export function* giveawayOf(reading: CountedReading, cells: Cell[]): Steps<Giveaway | undefined> {
  for (const giveaway of GIVEAWAYS) {
    if (rulesOut(giveaway, reading.kind) && (yield* givesAway(giveaway, reading, cells)))
      return giveaway;
  }
  return undefined;
}

/** Whether a column that has these cells, and none that a kind misses, could be given away. */
export function mayBeGivenAway(kind: Kind, cells: Cell[]): boolean {
  const mayAllLookLike = (pattern: RegExp) =>
    rowsOf(cells.filter((cell) => !looksLike(pattern, cell))) <= MAX_ODD_ROWS;
  return GIVEAWAYS.filter((giveaway) => rulesOut(giveaway, kind)).some(
    ({ all, unread }) => !unread && (!all || mayAllLookLike(all)),
  );
}

/** Whether a cell is one of those that only other cells can tell from a value: `9-3-10`. */
export const mayBeLookAlike = (cell: Cell): boolean =>
  GIVEAWAYS.some(({ kinds, read }) => !kinds && read?.some((form) => looksLike(form, cell)));

/** The best reading, among the kinds that the column does not just look like. */
export function* bestTrueReading(kinds: Kind[], hurdle: Hurdle): Steps<CountedReading | undefined> {
  const reading = yield* bestReading(kinds, hurdle);
  // A declared type leaves no doubt.
  if (!reading || hurdle.criterion.type !== 'auto') return reading;
  const giveaway = yield* giveawayOf(reading, hurdle.cells);
  if (!giveaway) return reading;
  const others = kinds.filter((kind) => !rulesOut(giveaway, kind));
  return yield* bestTrueReading(others, hurdle);
}
