import { languageOf } from './intl.js';
import { scale } from './number.js';
import { sumParts, type Part } from './parts.js';
import { DAY, durations, HOUR, MINUTE, MONTH, SECOND, WEEK, YEAR } from './units/durations.js';

const CLOCK = /(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)$/;
const CLOCK_UNITS = [HOUR, MINUTE, SECOND];
const ISO =
  /^p(?=.*\d)(?:([\d.,]+)y)?(?:([\d.,]+)m)?(?:([\d.,]+)w)?(?:([\d.,]+)d)?(?:t(?:([\d.,]+)h)?(?:([\d.,]+)m)?(?:([\d.,]+)s)?)?$/i;
const ISO_UNITS = [YEAR, MONTH, WEEK, DAY, HOUR, MINUTE, SECOND];
const MAX_JOINER_LENGTH = 5;

function sumFields(match: RegExpExecArray | null, units: number[]): number {
  const amountOf = (field = '0') => Number(field.replace(',', '.'));
  return units.reduce((total, unit, i) => total + scale(amountOf(match?.[i + 1]), unit), 0);
}

function factorIn(language: string, { words, more }: Part): number | undefined {
  const { factor, rest = '' } = durations(words, language) ?? {};
  // Another language's word for "and" is not known, so any short one will do.
  const isJoined =
    language === 'en'
      ? /^[\s,]*(and)?$/i.test(rest)
      : rest.length <= (more ? MAX_JOINER_LENGTH : 0);
  return isJoined ? factor : undefined;
}

/** ISO 8601, or amounts with units and perhaps a clock: `1h 5m`, `2 days 04:00:00`. In milliseconds. */
export function parseDuration(cell: string, locale: string, language = languageOf(locale)) {
  const text = cell.replace(/^[-−+]\s*/, '');
  const iso = ISO.exec(text);
  const clock = CLOCK.exec(text);
  const parts = text.slice(0, clock?.index);
  const sum = clock && !parts ? 0 : sumParts(parts, locale, (part) => factorIn(language, part));
  const size = iso ? sumFields(iso, ISO_UNITS) : (sum ?? NaN) + sumFields(clock, CLOCK_UNITS);
  if (Number.isNaN(size)) return undefined;
  return /^[-−]/.test(cell) ? -size : size;
}
