import { plainValue } from '../ordering/plain-value.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import type { ValueType } from '../types/ordering.js';
import { parseAmount, scale } from './amount.js';

const SECOND = 1000;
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
      const unit = UNITS.find(([pattern]) => pattern.test(name))?.[1];
      total += scale(parseAmount(amount, locale) ?? NaN, unit ?? NaN);
      return '';
    });
  return rest || !text ? NaN : total;
}

/** Lengths of time: `1h 5m`, `1:05:00` and ISO 8601. A bare number counts milliseconds. */
export const duration: ValueType<number> = {
  parse(value, { locale }) {
    const plain = plainValue(value);
    if (typeof plain === 'number' || typeof plain === 'bigint') return Number(plain);
    if (typeof plain !== 'string' || plain.length > MAX_PARSED_LENGTH) return undefined;
    const text = plain.toLowerCase().replace(/^[-−+]\s*/, '');
    const iso = ISO.exec(text);
    const size = iso
      ? sumFields(iso, ISO_UNITS)
      : (parseAmount(text, locale) ?? sumParts(text, locale));
    if (Number.isNaN(size)) return undefined;
    return /^[-−]/.test(plain) ? -size : size;
  },
};
