import { lowerCase, type Meaning } from './calendar.js';
import { orderOf, writesDots, type DateSettings } from './date-customs.js';
import { blankOut, takeWords } from './date-words.js';

/** Where a field's digits start and end. */
export type Span = [start: number, end: number];
type Spans = (Span | undefined)[];

export interface DateLayout {
  /** Year, month and day. */
  date: Spans;
  /** Hour, minute, second, fraction, and the offset's hours and minutes. */
  time: Spans;
  offsetSign: number;
  /** What the cell's words say. */
  words: Meaning;
}

const TIME = /\b(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: *[-+−](\d\d?):?(\d\d)?(?!\d))?/d;
/** Chinese, Japanese, Korean and Vietnamese number their months, and label the numbers. */
const LABELLED = /[年년月월]|thg|tháng/;
const NUMERIC_DATE = /\d ?([-/.]) ?\d+ ?\1 ?\d/;
const VERSION = /^\d\d?\.\d+\.\d\d$/;
const PADDED = /^\d\d\.\d\d\.\d\d$/;
const DAY_AND_MONTH = /^\d\d? ?[-/.] ?\d\d?\.?$/;
const RANGE_OF_DAYS = /^[^\d-]*\d\d?-\d\d[^\d-]*$/;
const PARTIAL_DATE = /^\d{4}([-/.]\d\d?)?$|^\d\d?[-/.]\d{4}$/;

export const widthOf = (span?: Span) => (span ? span[1] - span[0] : 0);
const isFullYear = (span?: Span) => widthOf(span) === 4;

/** Lower case with plain spaces. Every digit stays where it was, so that spans fit the cell. */
const normalise = (shape: string) =>
  lowerCase(shape)
    .replace(/[\s\p{Cf}]/gu, ' ')
    .replace(/(\d)t(?=\d\d:)|(:[\d.,]+ ?)z/g, '$1$2 ') // The T and Z of ISO 8601.
    .replace(/(:\d.*\d) *(\(\D+\)|\[.+\])$/, '$1'); // A zone's name after its offset.

function withMonthName(numbers: Span[], text: string): Spans | undefined {
  const [first, second] = numbers;
  if (RANGE_OF_DAYS.test(text)) return undefined;
  if (second) return isFullYear(first) ? [first, undefined, second] : [second, undefined, first];
  // Spreadsheets write March 2024 as `Mar-24`.
  return isFullYear(first) || /[-'’]\d\d$/.test(text) ? [first] : [undefined, undefined, first];
}

function allNumeric(numbers: Span[], text: string, settings: DateSettings): Spans | undefined {
  const [first, second, third] = numbers;
  if (/^\d{8}$/.test(text)) return /(....)(..)(..)/d.exec(text)?.indices?.slice(1);
  const isDayAndMonth =
    !third &&
    widthOf(first) + widthOf(second) <= 4 &&
    (DAY_AND_MONTH.test(text)
      ? settings.isDeclared || (/\..*\.$/.test(text) && writesDots(settings.locale))
      : /\d ?([月월]|thg|tháng) ?\d/.test(text));
  if (isDayAndMonth)
    return orderOf(settings) === 'dmy' ? [undefined, second, first] : [undefined, first, second];
  if (!LABELLED.test(text) && !(third ? NUMERIC_DATE : PARTIAL_DATE).test(text)) return undefined;
  if (third) {
    const order = isFullYear(first) || /[年년]/.test(text) ? 'ymd' : orderOf(settings);
    if (order === 'ymd') return numbers;
    return order === 'dmy' ? [third, second, first] : [third, first, second];
  }
  if (isFullYear(first)) return numbers;
  return isFullYear(second) ? [second, first] : undefined;
}

/** Splits the numbers of a cell, whose words are blanked out, between its date and its time. */
function splitNumbers(text: string, words: Meaning): [date: Span[], time: Spans] | undefined {
  const clock = TIME.exec(text);
  const rest = text.replace(TIME, blankOut);
  if (/[^\d ,./:'’،॰׳․()-]/.test(rest)) return undefined;
  const numbers = Array.from(rest.matchAll(/\d+/dg), (match) => match.indices?.[0] as Span);
  const dateLength = words.month ? 2 : 3;
  if (clock)
    return numbers.length > dateLength ? undefined : [numbers, clock.indices?.slice(1) as Spans];

  // Without colons (`15.04`, `15 h 04`, `9 AM`), a time is what follows the date and a space.
  const hasHalfDay = words.halfDay !== undefined;
  const isTimeAlone = hasHalfDay && !words.month && numbers.length <= 3;
  const time = numbers.splice(isTimeAlone ? 0 : dateLength);
  if (!time.length) return [numbers, time];
  const followsSpace = !rest[time[0][0] - 1]?.trim();
  // `9-11 AM` is a range.
  const isRange = time[1] && rest.slice(time[0][1], time[1][0]).includes('-');
  const hasFields = time.length <= 3 && (time.length > 1 || hasHalfDay);
  return followsSpace && !isRange && hasFields ? [numbers, time] : undefined;
}

/** Where the fields of a date are in cells of this shape, if they could be dates at all. */
export function dateLayout(shape: string, settings: DateSettings): DateLayout | undefined {
  const { locale, isDeclared } = settings;
  const text = normalise(shape);
  if (!isDeclared && VERSION.test(text) && !(PADDED.test(text) && writesDots(locale)))
    return undefined;
  const [wordless, words] = takeWords(text, locale);
  const split = splitNumbers(wordless, words);
  if (!split) return undefined;
  const [numbers, time] = split;
  const offset = time[4];

  // With an offset, `9:00-17:00` is a range.
  const isTimeAlone = time[0] && !offset && (words.weekday || !words.month);
  const withNumbers = words.month ? withMonthName : allNumeric;
  const date = numbers.length ? withNumbers(numbers, text, settings) : isTimeAlone && [];
  if (!date) return undefined;

  const [year, month, day] = [0, 1, 2].map((field) => widthOf(date[field]));
  if (![0, 2, 4].includes(year) || month > 2 || day > 2) return undefined;
  return { date, time, words, offsetSign: offset && text[offset[0] - 1] !== '+' ? -1 : 1 };
}
