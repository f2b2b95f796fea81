import { memoize } from '../memo.js';
import { parseAmount } from './amount.js';
import { scale } from './number.js';

export const SECOND = 1000;
const MINUTE = 60_000;
const HOUR = 3_600_000;
const DAY = 86_400_000;
const WEEK = 604_800_000;
/** The Gregorian calendar's means: 365.2425 days, and a twelfth of that. */
const YEAR = 31_556_952_000;
const MONTH = 2_629_746_000;

const UNITS: [name: RegExp, milliseconds: number][] = [
  [/^(ns|nanos(econds?)?)$/, 1e-6],
  [/^([uµμ]s|micros(econds?)?)$/, 1e-3],
  [/^(ms(ecs?)?|millis(econds?)?)$/, 1],
  [/^(s|sec(ond)?s?)$/, SECOND],
  [/^(m|min(ute)?s?)$/, MINUTE],
  [/^(h|h(ou)?rs?)$/, HOUR],
  [/^(d|days?)$/, DAY],
  [/^(w|w(ee)?ks?)$/, WEEK],
  [/^(mos?|mths?|mon(th)?s?)$/, MONTH],
  [/^(y|y(ea)?rs?)$/, YEAR],
];

const CLOCK = /(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)$/;
const CLOCK_UNITS = [HOUR, MINUTE, SECOND];
const ISO =
  /^p(?=.*\d)(?:([\d.,]+)y)?(?:([\d.,]+)m)?(?:([\d.,]+)w)?(?:([\d.,]+)d)?(?:t(?:([\d.,]+)h)?(?:([\d.,]+)m)?(?:([\d.,]+)s)?)?$/;
const ISO_UNITS = [YEAR, MONTH, WEEK, DAY, HOUR, MINUTE, SECOND];

/** The length of a unit, given its name in lower case. */
export const millisecondsIn = memoize((name) => UNITS.find(([pattern]) => pattern.test(name))?.[1]);

function sumFields(match: RegExpExecArray | null, units: number[]): number {
  const amountOf = (field = '0') => Number(field.replace(',', '.'));
  return units.reduce((total, unit, i) => total + scale(amountOf(match?.[i + 1]), unit), 0);
}

/** Amounts with units, then perhaps a clock: `1h 5m`, `1:05:00`, `2 days 04:00:00`. */
function sumParts(text: string, locale: string): number {
  const clock = CLOCK.exec(text);
  let total = sumFields(clock, CLOCK_UNITS);
  const rest = text
    .slice(0, clock?.index)
    .replace(/([\d.,]+)\s*(\p{L}+)\.?[\s,]*(?:and\s+)?/gu, (_, amount: string, name: string) => {
      total += scale(parseAmount(amount, locale) ?? NaN, millisecondsIn(name) ?? NaN);
      return '';
    });
  return rest || !text ? NaN : total;
}

/**
 * A length of time in milliseconds. A bare number counts `bareUnit`, and without one is not read.
 */
export function parseDuration(cell: string, locale: string, bareUnit = NaN): number | undefined {
  const text = cell.toLowerCase().replace(/^[-−+]\s*/, '');
  const iso = ISO.exec(text);
  const bare = parseAmount(text, locale);
  let size: number;
  if (iso) size = sumFields(iso, ISO_UNITS);
  else if (bare === undefined) size = sumParts(text, locale);
  else size = bareUnit === 1 ? bare : scale(bare, bareUnit);
  if (Number.isNaN(size)) return undefined;
  return /^[-−]/.test(cell) ? -size : size;
}
