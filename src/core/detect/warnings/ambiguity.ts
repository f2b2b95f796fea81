import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { countRows, find, type Cell } from '../cells.js';
import type { Census } from '../census.js';
import type { ReadFormat } from '../formats.js';
import { isMissedBy, readingsOf, type Reading } from '../reading.js';
import { orderOf, reorders, sampleOf } from './sample.js';

const DAY_OR_MONTH_FIRST = /^\D*\d\d?[-/.]/;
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
export function* mayBeAmbiguous(values: unknown[], criterion: Criterion, { reading }: ReadFormat) {
  const start = doubtfulStart(criterion, reading);
  const isDoubtful = (value: unknown) =>
    typeof value === 'string' ? start?.test(value) : value && typeof value === 'object';
  return !!start && !!(yield* find(values, isDoubtful));
}

/** A cell that another parser takes for another value, if that changes the order. */
function disputedCell({ parse }: Reading, rival: Reading['parse'], census: Census) {
  const cells = sampleOf(census.withDigits).filter(({ bare }) => parse(bare) !== undefined);
  const [present, other] = [parse, rival].map((by) => orderOf(({ bare }) => by(bare)));
  // The census does not have the values of real numbers and Dates.
  if (!census.nativeCount && !reorders(cells, present, other)) return undefined;
  return cells.find(({ bare }) => String(rival(bare)) !== String(parse(bare)));
}

function* cellDisputedByRival(criterion: Criterion, chosen: Reading, census: Census) {
  const misses = yield* countRows(census.withDigits, isMissedBy(chosen));
  for (const rival of readingsOf(chosen.kind, chosen.clues, criterion)) {
    const readsAsMany = (yield* countRows(census.withDigits, isMissedBy(rival), misses)) <= misses;
    const cell = readsAsMany && disputedCell(chosen, rival.parse, census);
    if (cell) return cell;
  }
  return undefined;
}

export function* ambiguityMessage(criterion: Criterion, reading: Reading, census: Census) {
  const cellWith = (pattern: RegExp) =>
    find(census.withDigits, ({ bare }: Cell) => pattern.test(bare));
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
