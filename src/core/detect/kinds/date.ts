import { mayBeDate } from '../../parsers/date-words.js';
import { dateParsers } from '../../parsers/date.js';
import { holdsDigit } from '../../parsers/layout.js';
import type { Kind } from '../kind.js';

const QUARTER_FIRST =
  /^(?:Q([1-4])(?: |[-/ ,]*(?=\d{4}|['’F]))|([1-4])Q[-/ ]*)(?:['’]|FY ?)?(\d\d|\d{4})$/i;
const YEAR_FIRST = /^(?:FY ?|(?=\d{4}))(\d\d|\d{4})[-/ ]*Q([1-4])$/i;
/** Such a name stands for several zones, so the time is taken as it is written. */
const UNKNOWN_ZONE = /(:\d\d(?: ?[AaPp][Mm])?) [A-Z]{2,5}$/;
const NOON = /(?:\b12(?::00)? ?)?\b(?:(noon|midday)|midnight)$/i;
const RANGE_MARK = /^\.? ?([-–—&/]|to\b|and\b)/;

const firstMonthOf = (year: string, quarter: string) =>
  `${year.length === 2 ? '20' : ''}${year}-${3 * +quarter - 2}`;

/** Quarters, noon and unknown zones in a form that the date parsers read. */
const simplify = (text: string) =>
  text
    .replace(QUARTER_FIRST, (_, before?: string, after = '', year = '') =>
      firstMonthOf(year, before ?? after),
    )
    .replace(YEAR_FIRST, (_, year: string, quarter: string) => firstMonthOf(year, quarter))
    .replace(NOON, (_, noon) => (noon ? '12:00' : '00:00'))
    .replace(UNKNOWN_ZONE, '$1');

/** Dates, times of day and quarters. */
export const date: Kind = {
  type: 'date',
  clueOf: (text, { locale }) =>
    (holdsDigit(text) && (mayBeDate(text, locale) || YEAR_FIRST.test(text))) ||
    NOON.test(text) ||
    undefined,
  parsersFor: (_, { locale, dateOrder, type }) =>
    dateParsers(locale, dateOrder, type !== 'auto').map(
      (parse) => (text) =>
        parse(text) ?? (/q|[A-Z]$/i.test(text) ? parse(simplify(text)) : undefined),
    ),
  /** The first day of a range takes its year, and perhaps its month, from the last. */
  startCompleter: () => (start, rest) => {
    const year = !/\d{4}/.test(start) && /\d{4}/.exec(rest)?.[0];
    if (!year) return start;
    if (!RANGE_MARK.test(rest)) return '';
    const month = !/\p{L}{3}/u.test(start) && /\p{L}{3,}/u.exec(rest.replace(RANGE_MARK, ''))?.[0];
    return `${start} ${month || ''} ${year}`;
  },
};
