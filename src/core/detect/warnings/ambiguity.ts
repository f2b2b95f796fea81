import { find, some } from '../../arrays/loops.js';
import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { cellsUpTo, countRows } from '../cells.js';
import type { Census } from '../census.js';
import type { ReadFormat } from '../formats.js';
import { isMissedBy, readingsOf, type Reading } from '../reading.js';
import { excerptOf } from './excerpt.js';
import { orderByNumber, reorders } from './orders.js';

/** `02/11/2031` */
const DAY_OR_MONTH_FIRST = /^\D*\d\d?[-/.]/;
/** `2.300` */
const POINT_BEFORE_THREE = /^\D*[1-9]\d{0,2}\.\d{3}(?![\d.,])/;
const WHOLE_NUMBER = /^\D*\d+\D*$/;
/** Japanese accounts mark a loss so. */
const TRIANGLE = /^\D*[▲△]/;

/** How the cells start that the settings leave open to another reading, if any can be. */
function doubtfulStart({ locale, localeIsGiven, dateOrder }: Criterion, reading?: Reading) {
  if (reading?.kind.type === 'date')
    return localeIsGiven || dateOrder ? undefined : DAY_OR_MONTH_FIRST;
  if (/^ja\b/.test(locale)) return TRIANGLE;
  return localeIsGiven ? undefined : POINT_BEFORE_THREE;
}

/** A quick test that spares most columns the search for a rival reading. */
export function* mayBeAmbiguous(
  values: readonly unknown[],
  criterion: Criterion,
  { reading }: ReadFormat,
) {
  const start = doubtfulStart(criterion, reading);
  if (!start) return false;
  return yield* some(values, (value) => typeof value === 'string' && start.test(value));
}

/** A cell that another parser takes for another value, if that changes the order. */
function disputedCell({ parse }: Reading, rival: Reading['parse'], census: Census) {
  const cells = excerptOf(census.withDigits).filter(
    ({ valueText }) => parse(valueText) !== undefined,
  );
  const [present, other] = [parse, rival].map((by) =>
    orderByNumber(({ valueText }) => by(valueText)),
  );
  // The census does not have the values of real numbers and Dates.
  if (!census.nativeRows && !reorders(cells, present, other)) return undefined;
  return cells.find(({ valueText }) => String(rival(valueText)) !== String(parse(valueText)));
}

function* cellDisputedByRival(criterion: Criterion, chosen: Reading, census: Census) {
  const misses = yield* countRows(census.withDigits, isMissedBy(chosen));
  for (const rival of readingsOf(chosen.kind, chosen.clues, criterion)) {
    const cell = disputedCell(chosen, rival.parse, census);
    if (cell && (yield* cellsUpTo(misses, census.withDigits, isMissedBy(rival)))) return cell;
  }
  return undefined;
}

export function* ambiguityMessage(criterion: Criterion, reading: Reading, census: Census) {
  const cellWith = (pattern: RegExp) =>
    find(census.withDigits, ({ valueText }) => pattern.test(valueText));
  const start = doubtfulStart(criterion, reading);
  const doubtful = start && (yield* cellWith(start));
  if (!doubtful) return undefined;
  if (start === TRIANGLE) {
    const asLoss = (text: string) => reading.parse(text.replace(/[▲△]/, '-'));
    if ((yield* cellWith(/[▼▽]/)) || !disputedCell(reading, asLoss, census)) return undefined;
    return `reads the arrow of ${quote(doubtful.text)} as a plus. If it marks a loss, give a value accessor that replaces it with a minus.`;
  }
  const cell = yield* cellDisputedByRival(criterion, reading, census);
  if (cell && start === DAY_OR_MONTH_FIRST)
    return `has dates such as ${quote(cell.text)} that could be read in more than one order. Set dateOrder ('dmy', 'mdy' or 'ymd') or locale.`;
  if (!cell || !(yield* cellWith(WHOLE_NUMBER))) return undefined;
  return `has ${quote(doubtful.text)} beside whole numbers, and reads its point as a decimal mark. Set locale: 'de' or the like if it groups thousands, or 'en' if not.`;
}
