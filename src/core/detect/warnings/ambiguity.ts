import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { countRows, find, type Cell } from '../cells.js';
import type { Census } from '../census.js';
import { isMissedBy, readingsOf, type Reading } from '../reading.js';

const DAY_OR_MONTH_FIRST = /^\D*\d\d?[-/.]/;
const POINT_BEFORE_THREE = /^\D*[1-9]\d{0,2}\.\d{3}(?![\d.,])/;
const WHOLE_NUMBER = /^\D*\d+\D*$/;
/** Japanese accounts mark a loss so. */
const TRIANGLE = /^\D*[▲△]/;

/** How the cells start that the settings leave open to another reading, if any can be. */
function doubtfulStart({ locale, localeIsGiven, dateOrder }: Criterion, { kind }: Reading) {
  if (kind.type === 'date') return localeIsGiven || dateOrder ? undefined : DAY_OR_MONTH_FIRST;
  if (/^ja\b/.test(locale)) return TRIANGLE;
  return localeIsGiven ? undefined : POINT_BEFORE_THREE;
}

/** A quick test that spares most columns the search for a rival reading. */
export function* mayBeAmbiguous(
  values: readonly unknown[],
  criterion: Criterion,
  reading: Reading,
) {
  const start = doubtfulStart(criterion, reading);
  return (
    !!start &&
    !!(yield* find(values, (value) =>
      typeof value !== 'string' ? !!value && typeof value === 'object' : start.test(value),
    ))
  );
}

/** A cell that another reading, which misses no more rows, takes for another value. */
function* disputedCell(criterion: Criterion, chosen: Reading, { withDigits }: Census) {
  const misses = yield* countRows(withDigits, isMissedBy(chosen));
  for (const rival of readingsOf(chosen.kind, chosen.clues, criterion)) {
    if ((yield* countRows(withDigits, isMissedBy(rival), misses)) > misses) continue;
    const differs = ({ bare }: Cell) => String(rival.parse(bare)) !== String(chosen.parse(bare));
    const cell = yield* find(withDigits, differs);
    if (cell) return cell;
  }
  return undefined;
}

export function* ambiguityMessage(
  values: readonly unknown[],
  criterion: Criterion,
  reading: Reading,
  census: Census,
) {
  if (!(yield* mayBeAmbiguous(values, criterion, reading))) return undefined;
  const cellWith = (pattern: RegExp) => find(census.withDigits, ({ bare }) => pattern.test(bare));
  const start = doubtfulStart(criterion, reading);
  if (start === TRIANGLE) {
    const cell = !(yield* cellWith(/[▼▽]/)) && (yield* cellWith(TRIANGLE));
    return cell
      ? `reads the arrow of ${quote(cell.text)} as a plus. If it marks a loss, give a value accessor that replaces it with a minus.`
      : undefined;
  }
  const cell = yield* disputedCell(criterion, reading, census);
  if (!cell) return undefined;
  if (start === DAY_OR_MONTH_FIRST)
    return `has dates such as ${quote(cell.text)} that could be read in more than one order. Set dateOrder ('dmy', 'mdy' or 'ymd') or locale.`;
  const dotted = (yield* cellWith(WHOLE_NUMBER)) && (yield* cellWith(POINT_BEFORE_THREE));
  return (
    dotted &&
    `has ${quote(dotted.text)} beside whole numbers, and reads its point as a decimal mark. Set locale: 'de' or the like if it groups thousands, or 'en' if not.`
  );
}
