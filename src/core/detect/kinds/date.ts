import { mayBeDate } from '../../parsers/date-words.js';
import { dateParsers, fullYearOf } from '../../parsers/date.js';
import { holdsDigit } from '../../parsers/layout.js';
import { pattern } from '../../parsers/pattern.js';
import { fitsIf, type Kind } from '../kind.js';

const YEAR = /(?<year>\d\d|\d{4})/;
const QUARTER = /(?<quarter>[1-4])/;
/** What may stand before a year: `'29`, `FY29`. */
const YEAR_MARK = /['’]|FY ?/;
/** With punctuation the year must be long or marked, because `Q1-10` is a question's number. */
const GAP = / |[-/ ,]*(?=\d{4}|['’F])/;

type Groups = Partial<Record<string, string>>;

const firstMonthOf = ({ year = '', quarter }: Groups) =>
  `${year.length === 2 ? fullYearOf(Number(year)) : year}-${3 * Number(quarter) - 2}`;

/** Forms that the date parsers do not know, each with a way to write it in one that they do. */
const REWRITES: [form: RegExp, rewrite: (groups: Groups) => string][] = [
  // `Q3 2029`, `Q3 FY29`
  [pattern('i')`^Q${QUARTER}${GAP}${YEAR_MARK}?${YEAR}$`, firstMonthOf],
  // `3Q29`
  [pattern('i')`^${QUARTER}Q[-/ ]*${YEAR_MARK}?${YEAR}$`, firstMonthOf],
  // `2029-Q3`, `FY29 Q3`
  [pattern('i')`^(?:FY ?|(?=\d{4}))${YEAR}[-/ ]*Q${QUARTER}$`, firstMonthOf],
  // `1er août`, `1º de maio`. `Intl` does not print the ordinal that these languages give one day.
  [/\b(?<day>0?1)(?:er|ᵉʳ|\.?[º°])(?=\s)/i, ({ day = '' }) => day],
  // `12 noon`, `Midnight`
  [
    /(?:\b12(?::00)? ?)?\b(?:(?<noon>noon|midday)|midnight)$/i,
    ({ noon }) => (noon ? '12:00' : '00:00'),
  ],
  // `9:00 AM AEST`. Such a name stands for several zones, so the time is taken as it is written.
  [/(?<minutes>:\d\d(?: ?[AaPp][Mm])?) [A-Z]{2,5}$/, ({ minutes = '' }) => minutes],
];

function rewritten(text: string): string | undefined {
  for (const [form, rewrite] of REWRITES) {
    const groups = form.exec(text)?.groups;
    if (groups) return text.replace(form, rewrite(groups));
  }
  return undefined;
}

const RANGE_MARK = /^\.? ?([-–—&/]|to\b|and\b)/;

/** The first day of `9–11 June 2027` takes its year, and perhaps its month, from the last. */
function completeFirstDay(start: string, rest: string): string {
  const year = /\d{4}/.exec(rest)?.[0];
  if (!year || /\d{4}/.test(start)) return start;
  // The `29 Feb` of `29 Feb 2023` is no date of its own.
  if (!RANGE_MARK.test(rest)) return '';
  if (/\p{L}{3}/u.test(start)) return `${start} ${year}`;
  const month = /\p{L}{3,}/u.exec(rest.replace(RANGE_MARK, ''))?.[0] ?? '';
  return `${start} ${month} ${year}`;
}

/** Dates, times of day and quarters. */
export const date: Kind = {
  type: 'date',
  clueOf: (text, { locale }) =>
    fitsIf((holdsDigit(text) && mayBeDate(text, locale)) || rewritten(text) !== undefined),
  parsersFor: (_, { locale, dateOrder, type }) =>
    dateParsers(locale, dateOrder, type !== 'auto').map((parser) => ({
      ...parser,
      parse: (text) => parser.parse(text) ?? parser.parse(rewritten(text) ?? ''),
    })),
  startCompleter: () => completeFirstDay,
};
