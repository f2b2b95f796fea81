import { parseAmount } from './amount.js';
import { languageOf } from './intl.js';
import { scale } from './number.js';
import { amountIn, phraseOf } from './phrase.js';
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

/** Amounts with units, then perhaps a clock: `1h 5m`, `1:05:00`, `2 days 04:00:00`. */
function sumParts(text: string, locale: string, language: string): number {
  const clock = CLOCK.exec(text);
  let total = sumFields(clock, CLOCK_UNITS);
  let lastFactor = Infinity;
  for (let rest = text.slice(0, clock?.index); rest;) {
    const phrase = phraseOf(rest);
    const unit = durations(phrase.words, language);
    if (!unit) return NaN;
    // A language's own word for "and" is not known, so its units must get smaller.
    const isSound =
      language === 'en'
        ? /^[\s,]*(and)?$/i.test(unit.rest)
        : unit.factor < lastFactor && unit.rest.length <= (phrase.more ? MAX_JOINER_LENGTH : 0);
    if (!isSound) return NaN;
    total += scale(amountIn(phrase, locale), unit.factor);
    lastFactor = unit.factor;
    rest = phrase.more;
  }
  return text ? total : NaN;
}

/**
 * A length of time in milliseconds. A bare number counts `bareUnit`, and without one is not read.
 */
export function parseDuration(
  cell: string,
  locale: string,
  bareUnit = NaN,
  language = languageOf(locale),
): number | undefined {
  const text = cell.replace(/^[-−+]\s*/, '');
  const iso = ISO.exec(text);
  const bare = parseAmount(text, locale);
  let size: number;
  if (iso) size = sumFields(iso, ISO_UNITS);
  else if (bare === undefined) size = sumParts(text, locale, language);
  else size = bareUnit === 1 ? bare : scale(bare, bareUnit);
  if (Number.isNaN(size)) return undefined;
  return /^[-−]/.test(cell) ? -size : size;
}
