import { lowerCase } from './accents.js';
import type { Meaning } from './calendar.js';
import { writesDots, type DateSettings } from './date-customs.js';
import { allInDigits, besideMonthName, widthOf } from './date-fields.js';
import type { DateFields, Span } from './date-fields.js';
import { blankOut, mayBeDate, takeWords } from './date-words.js';
import { pattern } from './pattern.js';

type TimeField = 'hour' | 'minute' | 'second' | 'fraction' | 'offsetHours' | 'offsetMinutes';
type TimeFields = Partial<Record<TimeField, Span | undefined>>;

export interface DateLayout {
  /** Left out for a time alone. */
  date: DateFields | undefined;
  time: TimeFields;
  offsetSign: 1 | -1;
  /** What the cell's words say. */
  words: Meaning;
}

/** `:59`, `:59.25` */
const SECONDS = /:(?<second>\d\d)(?:[.,](?<fraction>\d+))?/;
/** `+05:00`, `-0800`, `+1` */
const OFFSET = / *[-+−](?<offsetHours>\d\d?):?(?<offsetMinutes>\d\d)?(?!\d)/;
/** `9:05`, `10:30:00.25+05:00` */
const CLOCK = pattern('d')`\b(?<hour>\d\d?):(?<minute>\d\d)${SECONDS}?${OFFSET}?`;
/** Anything but digits and the punctuation of dates. */
const FOREIGN_TO_DATES = /[^\d ,./:'’،॰׳․()-]/;
/** `1.2.10` */
const VERSION = /^\d\d?\.\d+\.\d\d$/;
/** `01.02.10` */
const PADDED = /^\d\d\.\d\d\.\d\d$/;
/** The `10 PM` or `10.30 PM` that ends `14 Mar 10 PM`. */
const HOUR_AND_HALF_DAY = / \d\d?(?:\.\d\d)? ?[^\d\s,.]\D*$/;

/** Lower case with plain spaces. Every digit stays where it was, so that spans fit the cell. */
const normalise = (shape: string) =>
  lowerCase(shape)
    .replace(/[\s\p{Cf}]/gu, ' ')
    .replace(/(\d)t(?=\d\d:)|(:[\d.,]+ ?)z/g, '$1$2 ') // The T and Z of ISO 8601.
    .replace(/(:\d.*\d) *(\(\D+\)|\[.+\])$/, '$1'); // A zone's name after its offset.

const numbersIn = (text: string): Span[] =>
  Array.from(text.matchAll(/\d+/g), ({ 0: digits, index }) => [index, index + digits.length]);

const mostNumbersOfDate = ({ month }: Meaning) => (month ? 2 : 3);

/** How many of a cell's numbers are its date's, where no colon shows which are the time. */
function countBeforeTime(numbers: Span[], text: string, words: Meaning): number {
  const most = mostNumbersOfDate(words);
  if (words.halfDay === undefined) return most;
  if (!words.month) return numbers.length <= 3 ? 0 : most;
  const hourAt = text.search(HOUR_AND_HALF_DAY);
  const before = numbers.filter(([start]) => start < hourAt).length;
  return before > 0 ? Math.min(before, most) : most;
}

/** Without colons (`15.04`, `15 h 04`, `9 AM`), a time is what follows the date and a space. */
function isTime(numbers: Span[], wordless: string, { halfDay }: Meaning): boolean {
  const [hour, minute] = numbers;
  if (numbers.length > 3 || (!minute && halfDay === undefined)) return false;
  if (hour[0] > 0 && wordless[hour[0] - 1] !== ' ') return false;
  // `9-11 AM` is a range.
  return !minute || !wordless.slice(hour[1], minute[0]).includes('-');
}

/** Splits the numbers of a cell between its date and its time. */
function splitNumbers(text: string, wordless: string, words: Meaning) {
  const clock: TimeFields | undefined = CLOCK.exec(wordless)?.indices?.groups;
  const rest = wordless.replace(CLOCK, blankOut);
  if (FOREIGN_TO_DATES.test(rest)) return undefined;
  const numbers = numbersIn(rest);
  // The groups are copied, because a match keeps them in a form that is slow to read.
  if (clock)
    return numbers.length > mostNumbersOfDate(words) ? undefined : { numbers, time: { ...clock } };

  const ofTime = numbers.splice(countBeforeTime(numbers, text, words));
  if (ofTime.length > 0 && !isTime(ofTime, rest, words)) return undefined;
  const [hour, minute, second] = ofTime;
  return { numbers, time: { hour, minute, second } as TimeFields };
}

function isVersion(text: string, { locale, isDeclared }: DateSettings): boolean {
  if (isDeclared || !VERSION.test(text)) return false;
  return !(PADDED.test(text) && writesDots(locale));
}

function isTimeAlone({ hour, offsetHours }: TimeFields, { weekday, month }: Meaning): boolean {
  // What looks like an offset makes `9:00-17:00` a range.
  if (!hour || offsetHours) return false;
  return weekday !== undefined || month === undefined;
}

const haveRightWidths = ({ year, month, day }: DateFields) =>
  [0, 2, 4].includes(widthOf(year)) && widthOf(month) <= 2 && widthOf(day) <= 2;

/** Where the fields of a date are in cells of this shape, if they could be dates at all. */
export function dateLayout(shape: string, settings: DateSettings): DateLayout | undefined {
  if (!mayBeDate(shape, settings.locale)) return undefined;
  const text = normalise(shape);
  if (isVersion(text, settings)) return undefined;
  const [wordless, words] = takeWords(text, settings.locale);
  const split = splitNumbers(text, wordless, words);
  if (!split) return undefined;

  const { numbers, time } = split;
  const offsetSign = time.offsetHours && text[time.offsetHours[0] - 1] !== '+' ? -1 : 1;
  if (numbers.length === 0)
    return isTimeAlone(time, words) ? { date: undefined, time, words, offsetSign } : undefined;
  const date = words.month ? besideMonthName(numbers, text) : allInDigits(numbers, text, settings);
  return date && haveRightWidths(date) ? { date, time, words, offsetSign } : undefined;
}
