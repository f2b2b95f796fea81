// Which of a date's numbers is its year, which its month and which its day.

import { dateOrderOf, writesDots, type DateSettings } from './date-customs.js';

/** Where a field's digits start and end. */
export type Span = [start: number, end: number];

export interface DateFields {
  year?: Span | undefined;
  month?: Span | undefined;
  day?: Span | undefined;
}

/** Chinese, Japanese, Korean and Vietnamese number their months, and label the numbers. */
const LABELLED = /[年년月월]|thg|tháng/;
const LABELLED_YEAR = /[年년]/;
/** `6月1日`, `1 thg 6` */
const LABELLED_DAY_AND_MONTH = /\d ?(?:[月월]|thg|tháng) ?\d/;
/** `27/03/2030`, `2031. 06. 01.` */
const NUMERIC_DATE = /\d ?([-/.]) ?\d+ ?\1 ?\d/;
/** `30/01`, `30.1.` */
const DAY_AND_MONTH = /^\d\d? ?[-/.] ?\d\d?\.?$/;
/** `2031`, `2031-06`, `6/2031` */
const PARTIAL_DATE = /^\d{4}([-/.]\d\d?)?$|^\d\d?[-/.]\d{4}$/;
/** `Jan 20-22` */
const RANGE_OF_DAYS = /^[^\d-]*\d\d?-\d\d[^\d-]*$/;
/** `Mar-24`, `Mar '24` */
const ENDS_IN_SHORT_YEAR = /[-'’]\d\d$/;

export const widthOf = (span?: Span) => (span ? span[1] - span[0] : 0);
const isFullYear = (span?: Span) => widthOf(span) === 4;

export function besideMonthName([first, second]: Span[], text: string): DateFields | undefined {
  if (RANGE_OF_DAYS.test(text)) return undefined;
  if (second)
    return isFullYear(first) ? { year: first, day: second } : { day: first, year: second };
  return isFullYear(first) || ENDS_IN_SHORT_YEAR.test(text) ? { year: first } : { day: first };
}

function ofThreeNumbers([first, second, third]: Span[], text: string, settings: DateSettings) {
  if (!LABELLED.test(text) && !NUMERIC_DATE.test(text)) return undefined;
  const startsWithYear = isFullYear(first) || LABELLED_YEAR.test(text);
  const order = startsWithYear ? 'ymd' : dateOrderOf(settings.order, settings.locale);
  if (order === 'ymd') return { year: first, month: second, day: third };
  if (order === 'dmy') return { day: first, month: second, year: third };
  return { month: first, day: second, year: third };
}

/** `30/01` may as well be a score, but `30.1.` is a date where dates are written with dots. */
function isDayAndMonth(text: string, { isDeclared, locale }: DateSettings): boolean {
  if (!DAY_AND_MONTH.test(text)) return LABELLED_DAY_AND_MONTH.test(text);
  return isDeclared || (/\..*\.$/.test(text) && writesDots(locale));
}

export function allInDigits(
  numbers: Span[],
  text: string,
  settings: DateSettings,
): DateFields | undefined {
  const [first, second, third] = numbers;
  if (third) return ofThreeNumbers(numbers, text, settings);
  if (/^\d{8}$/.test(text)) return { year: [0, 4], month: [4, 6], day: [6, 8] };
  if (widthOf(first) + widthOf(second) <= 4 && isDayAndMonth(text, settings)) {
    const isDayFirst = dateOrderOf(settings.order, settings.locale) === 'dmy';
    return isDayFirst ? { day: first, month: second } : { month: first, day: second };
  }
  if (!LABELLED.test(text) && !PARTIAL_DATE.test(text)) return undefined;
  if (isFullYear(first)) return { year: first, month: second };
  return isFullYear(second) ? { month: first, year: second } : undefined;
}
