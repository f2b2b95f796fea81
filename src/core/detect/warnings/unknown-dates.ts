import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { fullYearOf } from '../../parsers/date.js';
import { parseDuration } from '../../parsers/duration.js';
import { inAscii } from '../../parsers/layout.js';
import { groupsOf, pattern } from '../../parsers/pattern.js';
import type { Cell } from '../cells.js';
import type { ReadFormat } from '../formats.js';
import { date } from '../kinds/date.js';
import { relativeTime } from '../kinds/relative-time.js';
import { clueOf, type Reading } from '../reading.js';
import { areMost } from './excerpt.js';
import { orderBy, orderByNumber, reorders, type Order } from './orders.js';
import { localeFix } from './unknown-units.js';

const WORD = /[\p{L}\p{M}]+\.?/u;
const CASELESS_WORD = /[\p{Lo}\p{M}]+/u;
/** The end of `3.`, `3de`, `3:e` and `3-го`. */
const ORDINAL_MARK = /\.|[-:]\p{L}{1,2}|s?[dt]e/u;
/** `Montag, 3. März 2030` */
const DAY_FIRST = pattern('u')`^(?:${WORD},? )?\d\d?${ORDINAL_MARK}? (?:${WORD} ){1,3}\d{4}(?!\d)`;
/** `2030. március 3.` */
const YEAR_FIRST = pattern('u')`^\d{4}\.? (?:${WORD} ){1,2}\d\d?(?!\d)`;
/** `مارس 2030` */
const MONTH_AND_YEAR = pattern('u')`^\d{4} ${CASELESS_WORD}$|^${CASELESS_WORD} \d{4}$`;
const IN_WORDS = pattern('u')`${DAY_FIRST}|${YEAR_FIRST}|${MONTH_AND_YEAR}`;

/** `30/01`, `08/26`, `01.02.10` */
const SHORT_DATE = /^[0-3]?\d([./])[0-3]?\d(\1\d\d)?$/;

/** The `W9 ` of `W9 2030`, and the `KW 52/` of `KW 52/2029`. */
const NUMBERED_PART = /\p{L}{1,9}\.? ?[0-5]?\d[-/, ]+(?=\d{4}|['’F])/u;
/** The `1H` of `1H30`. */
const HALF = /\dH ?/;
const PERIOD = pattern('u')`^(?:${NUMBERED_PART}|${HALF})(?:['’]|FY ?)?(?<year>(?:19|20)?\d\d)$`;
const SEASON_NAME =
  /spring|summer|autumn|fall|winter|frühling|sommer|herbst|printemps|été|automne|hiver|primavera|verano|otoño|invierno/;
/** `Fall 2029`, `2029 Fall` */
const SEASON = pattern('i')`^(?:(?<before>\d{4}) )?${SEASON_NAME}(?: (?<after>\d{4}))?$`;

/** A lower number is likelier a question's: `Q1-10`. */
const SHORT_YEAR = /(?<year>0\d|1[5-9]|[2-9]\d)/;
/** `Q4-23` */
const QUARTER_FIRST = pattern('i')`^Q(?<quarter>[1-4])[-/.]${SHORT_YEAR}$`;
/** `23Q4` */
const QUARTER_LAST = /^(?<year>\d\d)[-/ ]?Q(?<quarter>[1-4])$/i;
/** `8:09`, `1:02:03` */
const CLOCK = /^\d\d?:\d\d(:\d\d)?$/;

const AS_DATE = 'give a value accessor that makes a Date';

/** `Today` and `Yesterday at 9:05` name days that only a clock could place among dates. */
function dayInWords(excerpt: Cell[], criterion: Criterion, reading: Reading | undefined) {
  const isDated = (cell: Cell) => reading?.kind === date || /\d:\d\d/.test(cell.text);
  if (reading?.kind === relativeTime || !excerpt.some(isDated)) return undefined;
  const dayOf = ({ text }: Cell) => /^\p{L}+/u.exec(text)?.[0] ?? '';
  const days = excerpt.filter((cell) => clueOf(relativeTime, dayOf(cell), criterion));
  const areAlike = days.length === excerpt.length && new Set(days.map(dayOf)).size < 2;
  const dated = excerpt.filter((cell) => isDated(cell) || days.includes(cell));
  return areAlike || !areMost(dated, excerpt) ? undefined : days[0];
}

function yearOfPeriod({ text }: Cell): string | undefined {
  const { before, after } = groupsOf(SEASON, text);
  return groupsOf(PERIOD, text).year ?? before ?? after;
}

/** Text puts the weeks of one year in order, but not those of several, and never seasons. */
function periodOutOfOrder(excerpt: Cell[], order: Order): Cell | undefined {
  const periods = excerpt.filter(yearOfPeriod);
  if (!areMost(periods, excerpt)) return undefined;
  const names = new Set(periods.map(({ text }) => text.replace(/[\d\s]/g, '')));
  if (names.size > 1)
    return periods.every(({ text }) => SEASON.test(text)) ? periods[0] : undefined;
  return reorders(periods, order, orderByNumber(yearOfPeriod)) ? periods[0] : undefined;
}

function quarterOf({ text }: Cell): number | undefined {
  const { year, quarter } = { ...groupsOf(QUARTER_FIRST, text), ...groupsOf(QUARTER_LAST, text) };
  return year ? 4 * fullYearOf(Number(year)) + Number(quarter) : undefined;
}

function quarterOutOfOrder(excerpt: Cell[], order: Order): Cell | undefined {
  const quarters = excerpt.filter(quarterOf);
  const isOutOfOrder =
    areMost(quarters, excerpt) && reorders(quarters, order, orderByNumber(quarterOf));
  return isOutOfOrder ? quarters[0] : undefined;
}

/** `08:10` makes times of day of `8:09` and `1:02:03`, though no clock writes all three. */
function mixedClocksMessage(excerpt: Cell[], criterion: Criterion, format: ReadFormat) {
  const clocks = excerpt.filter(({ valueText }) => CLOCK.test(valueText));
  const unpadded = clocks.find(({ valueText }) => /^\d:/.test(valueText));
  const byLength = orderByNumber(({ valueText }) => parseDuration(valueText, criterion.locale));
  if (!unpadded || !areMost(clocks, excerpt)) return undefined;
  if (!reorders(clocks, orderBy(criterion, format), byLength)) return undefined;
  return `reads cells such as ${quote(unpadded.text)} as times of day, though only some have seconds. If they are lengths of time, import duration and set type: duration. If not, set type: 'date'.`;
}

function shortDatesMessage(excerpt: Cell[], order: Order) {
  if (!excerpt.every(({ valueText }) => SHORT_DATE.test(valueText))) return undefined;
  // Neither versions nor scores are padded.
  const padded = excerpt.find(({ valueText }) => /\b0\d/.test(valueText));
  const numbersOf = ({ valueText }: Cell) => valueText.split(/\D/).map(Number);
  const backwards = orderByNumber((cell) =>
    numbersOf(cell).reduceRight((sum, part) => 100 * sum + part),
  );
  if (!padded || !reorders(excerpt, order, backwards)) return undefined;

  const start = `seems to hold dates such as ${quote(padded.text)}, but sorts as text.`;
  // `08/26` may be August 2026, which a declared date would take for the 26th of August.
  const mayBeMonthAndYear = (numbers: number[]) => numbers.length === 2 && numbers[0] <= 12;
  if (excerpt.map(numbersOf).every(mayBeMonthAndYear)) {
    const [first, second] = numbersOf(padded);
    return `${start} To sort by the second number first, as a month and its year need, give a value accessor that returns them in that order, such as [${second}, ${first}]. Otherwise set type: 'text'.`;
  }
  return `${start} Set type: 'date' and dateOrder ('dmy', 'mdy' or 'ymd'), or type: 'text'.`;
}

function unreadDatesMessage(excerpt: Cell[], criterion: Criterion, order: Order) {
  const period = periodOutOfOrder(excerpt, order) ?? quarterOutOfOrder(excerpt, order);
  if (period)
    return `seems to hold parts of years, such as ${quote(period.text)}, but sorts as text. Give a value accessor that returns the year and then the part, such as [2030, 9].`;
  const dates = excerpt.filter(({ valueText }) => IN_WORDS.test(inAscii(valueText)));
  if (dates.length > 1 && areMost(dates, excerpt))
    return `seems to hold dates such as ${quote(dates[0].text)}, but sorts as text. To read them, ${localeFix(criterion)}, or ${AS_DATE}. Otherwise set type: 'text'.`;
  return shortDatesMessage(
    excerpt.filter(({ count }) => count > 0),
    order,
  );
}

export function unknownDatesMessage(excerpt: Cell[], criterion: Criterion, format: ReadFormat) {
  const { reading } = format;
  if (criterion.type !== 'auto') return undefined;
  const day = dayInWords(excerpt, criterion, reading);
  if (day)
    return `has days in words, such as ${quote(day.text)}, which have no place among dates without a clock. Keep the real date in the row, and ${AS_DATE}.`;
  if (reading?.kind === date) return mixedClocksMessage(excerpt, criterion, format);
  return reading ? undefined : unreadDatesMessage(excerpt, criterion, orderBy(criterion, format));
}
