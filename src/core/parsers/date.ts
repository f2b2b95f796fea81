import { memoize } from '../memo.js';
import type { DateOrder } from '../types/ordering.js';
import { dateLayout, widthOf, type DateLayout, type Span } from './date-layout.js';
import type { DateSettings } from './date-customs.js';
import { digitsIn, layoutParser, powerOfTen } from './layout.js';

const DAYS_TO_1970 = 719_468;
const FIRST_TWO_DIGIT_YEAR = 69;
/** For dates without a year: a leap year, so that 29 February exists. */
const ANY_YEAR = 2000;
/** `Monday 9:00` falls in that year's first whole week. */
const FIRST_SUNDAY = 2;

/** Parsers are made for each column, and would otherwise analyse the same shapes again. */
const parserFor = memoize((json) => {
  const settings = JSON.parse(json) as DateSettings;
  return layoutParser((shape) => dateLayout(shape, settings));
});

const numberAt = (text: string, span: Span | undefined, absent = 0) =>
  span ? digitsIn(text, span[0], span[1]) : absent;

/** Days from 1970 to the first of a month. `Date.UTC` is slower, and moves years 0 to 99. */
function daysBefore(year: number, month: number): number {
  // Years that start in March have their leap day at the end.
  const years = month < 3 ? year - 1 : year;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) - DAYS_TO_1970;
}

function timeOf(text: string, { date, time, words, offsetSign }: DateLayout): number | undefined {
  let year = numberAt(text, date[0], ANY_YEAR);
  if (widthOf(date[0]) === 2) year += year < FIRST_TWO_DIGIT_YEAR ? 2000 : 1900;
  const month = (date.length && words.month) || numberAt(text, date[1], 1);
  const weekday = !date.length && words.weekday;
  const day = numberAt(text, date[2], weekday ? weekday + FIRST_SUNDAY : 1);
  let hour = numberAt(text, time[0]);
  const minute = numberAt(text, time[1]);
  const second = numberAt(text, time[2]);
  if (!month || month > 12 || !day || hour > 24 || minute > 59 || second > 60) return undefined;
  if (words.halfDay !== undefined && hour <= 12) hour = (hour % 12) + words.halfDay;

  const days = daysBefore(year, month) + day - 1;
  if (day > 28 && days >= daysBefore(year, month + 1)) return undefined;
  const fraction = time[3];
  const milliseconds = (numberAt(text, fraction) * 1000) / powerOfTen(widthOf(fraction));
  const offset = time[4]
    ? offsetSign * (numberAt(text, time[4]) * 60 + numberAt(text, time[5]))
    : (words.zone ?? 0) * 60;
  return (((days * 24 + hour) * 60 + minute - offset) * 60 + second) * 1000 + milliseconds;
}

/** A parser for each order of day, month and year that is still open, the locale's first. */
export function dateParsers(locale: string, dateOrder: DateOrder | undefined, isDeclared: boolean) {
  return (dateOrder ? [dateOrder] : [0, 1, 2]).map((order) =>
    parserFor(JSON.stringify({ locale, order, isDeclared }))(timeOf),
  );
}
