import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { inAscii } from '../../parsers/layout.js';
import type { Cell } from '../cells.js';
import type { ReadFormat } from '../formats.js';
import { date } from '../kinds/date.js';
import { relativeTime } from '../kinds/relative-time.js';
import { clueOf, type Reading } from '../reading.js';
import { orderBy } from './imports.js';
import { areMost, orderOf, reorders, type Order } from './sample.js';
import { localeFix } from './unknown-units.js';

const IN_WORDS =
  /^([\p{L}\p{M}]+\.?,? )?\d\d?\.? ([\p{L}\p{M}]+\.? ){1,3}\d{4}(?!\d)|^\d{4}\.? ([\p{L}\p{M}]+\.? ){1,2}\d\d?(?!\d)|^\d{4} [\p{Lo}\p{M}]+$|^[\p{Lo}\p{M}]+ \d{4}$/u;
const SHORT_DATE = /^[0-3]?\d([./])[0-3]?\d(\1\d\d)?$/;
/** A numbered week, half or term before its year: `W9 2030`, `KW 52/2029`, `1H30`. */
const PERIOD =
  /^(?:\p{L}{1,9}\.? ?[0-5]?\d[-/, ]+(?=\d{4}|['’F])|\dH ?)(?:['’]|FY ?)?((?:19|20)?\d\d)$/u;
const SEASON =
  /^(?:(\d{4}) )?(spring|summer|autumn|fall|winter|frühling|sommer|herbst|printemps|été|automne|hiver|primavera|verano|otoño|invierno)(?: (\d{4}))?$/i;
const AS_DATE = 'give a value accessor that makes a Date';

/** `Today` and `Yesterday at 9:05` name days that only a clock could place among dates. */
function dayInWords(sample: Cell[], criterion: Criterion, reading?: Reading) {
  const isDated = (cell: Cell) => /\d:\d\d/.test(cell.text) || reading?.kind === date;
  if (reading?.kind === relativeTime || !sample.some(isDated)) return undefined;
  const dayOf = ({ text }: Cell) => /^\p{L}+/u.exec(text)?.[0] ?? '';
  const days = sample.filter((cell) => clueOf(relativeTime, dayOf(cell), criterion));
  const areAlike = days.length === sample.length && new Set(days.map(dayOf)).size < 2;
  const dated = sample.filter((cell) => isDated(cell) || days.includes(cell));
  return areAlike || !areMost(dated, sample) ? undefined : days[0];
}

/** Text puts the weeks of one year in order, but not those of several, and never seasons. */
function periodOutOfOrder(sample: Cell[], order: Order) {
  const partsOf = ({ text }: Cell) => PERIOD.exec(text) ?? SEASON.exec(text) ?? [];
  const yearOf = (cell: Cell) => partsOf(cell)[1] ?? partsOf(cell)[3];
  const periods = sample.filter(yearOf);
  const names = new Set(periods.map(({ text }) => text.replace(/[\d\s]/g, '')));
  const areSeasons = periods.every((cell) => partsOf(cell)[2]);
  if (!areMost(periods, sample) || (names.size > 1 && !areSeasons)) return undefined;
  return names.size > 1 || reorders(periods, order, orderOf(yearOf)) ? periods[0] : undefined;
}

function unreadDatesMessage(sample: Cell[], criterion: Criterion, order: Order) {
  const period = periodOutOfOrder(sample, order);
  if (period)
    return `seems to hold parts of years, such as ${quote(period.text)}, but sorts as text. Give a value accessor that returns the year and then the part, such as [2030, 9].`;
  const dates = sample.filter(({ bare }) => IN_WORDS.test(inAscii(bare)));
  if (dates.length > 1 && areMost(dates, sample))
    return `seems to hold dates such as ${quote(dates[0].text)}, but sorts as text. To read them, ${localeFix(criterion)}, or ${AS_DATE}. Otherwise set type: 'text'.`;
  // Neither versions nor scores are padded.
  const padded =
    sample.every(({ bare }) => SHORT_DATE.test(bare)) &&
    sample.find(({ bare }) => /\b0\d/.test(bare));
  const backwards = orderOf(({ bare }) =>
    bare.split(/\D/).reduceRight((sum, part) => 100 * sum + +part, 0),
  );
  if (!padded || !reorders(sample, order, backwards)) return undefined;
  return `seems to hold dates such as ${quote(padded.text)}, but sorts as text. Set type: 'date' and locale, or type: 'text'.`;
}

export function unknownDatesMessage(sample: Cell[], criterion: Criterion, format: ReadFormat) {
  const { reading } = format;
  if (criterion.type !== 'auto') return undefined;
  const day = dayInWords(sample, criterion, reading);
  if (day)
    return `has days in words, such as ${quote(day.text)}, which have no place among dates without a clock. Keep the real date in the row, and ${AS_DATE}.`;
  return reading ? undefined : unreadDatesMessage(sample, criterion, orderBy(criterion, format));
}
