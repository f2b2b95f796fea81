import { memoize } from '../memo.js';
import type { DateOrder } from '../types/ordering.js';
import { ORDERS_IN_LOCALE, type DateSettings } from './date-customs.js';
import { widthOf, type Span } from './date-fields.js';
import { dateLayout, type DateLayout } from './date-layout.js';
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

/** The year that two digits stand for. */
export const fullYearOf = (year: number): number =>
  year + (year < FIRST_TWO_DIGIT_YEAR ? 2000 : 1900);

function yearOf(text: string, span: Span | undefined): number {
  const year = numberAt(text, span, ANY_YEAR);
  return widthOf(span) === 2 ? fullYearOf(year) : year;
}

/** Days from 1970, if there is such a date. */
function dayOf(text: string, { date, words }: DateLayout): number | undefined {
  if (!date)
    return daysBefore(ANY_YEAR, 1) + (words.weekday ? FIRST_SUNDAY - 1 + words.weekday : 0);
  const year = yearOf(text, date.year);
  const month = words.month ?? numberAt(text, date.month, 1);
  const day = numberAt(text, date.day, 1);
  if (month < 1 || month > 12 || day < 1) return undefined;
  const days = daysBefore(year, month) + day - 1;
  return day > 28 && days >= daysBefore(year, month + 1) ? undefined : days;
}

/** Minutes east of UTC. */
function offsetOf(text: string, { time, words, offsetSign }: DateLayout): number {
  if (!time.offsetHours) return (words.zone ?? 0) * 60;
  return offsetSign * (numberAt(text, time.offsetHours) * 60 + numberAt(text, time.offsetMinutes));
}

function timeOf(text: string, layout: DateLayout): number | undefined {
  const { time, words } = layout;
  const days = dayOf(text, layout);
  let hour = numberAt(text, time.hour);
  const minute = numberAt(text, time.minute);
  const second = numberAt(text, time.second);
  if (days === undefined || hour > 24 || minute > 59 || second > 60) return undefined;
  if (words.halfDay !== undefined && hour <= 12) hour = (hour % 12) + words.halfDay;

  const minutes = (days * 24 + hour) * 60 + minute - offsetOf(text, layout);
  const milliseconds = (numberAt(text, time.fraction) * 1000) / powerOfTen(widthOf(time.fraction));
  return (minutes * 60 + second) * 1000 + milliseconds;
}

/** A parser for each order of day, month and year that is still open, the locale's first. */
export function dateParsers(locale: string, given: DateOrder | undefined, isDeclared: boolean) {
  return (given ? [given] : ORDERS_IN_LOCALE).map((order) => ({
    parse: parserFor(JSON.stringify({ locale, order, isDeclared }))(timeOf),
    dateOrder: order,
  }));
}
