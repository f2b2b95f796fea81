import { parseAmount } from '../../parsers/number.js';
import { parseDuration } from '../../parsers/duration.js';
import { languageOf } from '../../parsers/intl.js';
import { firstPartOf } from '../../parsers/parts.js';
import { durations, SECOND } from '../../parsers/units/durations.js';
import { metric } from '../../parsers/units/metric.js';
import type { Kind } from '../kind.js';

/** A clue is one of these, or the words of a cell's one unit. */
const BARE = 0;
const CLOCK = 1;
const SEVERAL_UNITS = 2;
const CAPITAL = 3;
const FOREIGN_UNIT = 4;

const START = /^[-−+]?\s*(?:(\d*[.,]?\d+$)|[\d.,]+\s*(:)?)/;

/** `m` may be metres, and Russian `г` grams. */
export const mayBeMetric = (words: string, locale: string): boolean =>
  words.length === 2 && /[mgl]/.test(metric(words, locale)?.base ?? '');

/** Lengths of time: `850ms`, `1h 5m`, `25:10:00`, and `59.12` beside `1:02.33`. */
export const duration: Kind<number | string> = {
  type: 'number',
  clueOf(text, { locale }) {
    if (/^P(\d+[YMWD])*T\d/.test(text)) return SEVERAL_UNITS;
    const [start, bare, colon] = START.exec(text) ?? [];
    if (bare || colon) return bare ? BARE : CLOCK;
    const language = languageOf(locale);
    // Some languages put the unit first.
    if (!start && language === 'en') return undefined;
    const { words, more } = firstPartOf(text.replace(/^[-−+]/, ''));
    const unit = durations(words, language);
    if (unit && more) return SEVERAL_UNITS;
    // A capital alone is a seat, or a magnitude.
    if (unit && !/^#[A-Z](?!\p{L})/u.test(words))
      return words.slice(0, words.length - unit.rest.length);
    // German writes years so, and only other cells can tell.
    if (unit && language !== 'en') return CAPITAL;
    return /^#\p{L}{1,2}(?!\p{L})/u.test(words) ? FOREIGN_UNIT : undefined;
  },
  parsersFor(clues, { locale }) {
    const hasClock = clues.has(CLOCK);
    const units = [...clues.keys()].filter((clue) => typeof clue === 'string');
    // One unit beside bare numbers is no scale.
    const isCertain =
      clues.has(SEVERAL_UNITS) ||
      ((units.length > 1 || !clues.has(BARE)) && units.some((unit) => !mayBeMetric(unit, locale)));
    if (!hasClock && (clues.has(FOREIGN_UNIT) || !isCertain)) return [];
    // In Spanish `5m` is months, but not in `1h 5m`.
    return [...new Set([languageOf(locale), 'en'])].map((language) => (text) => {
      const seconds = parseAmount(text, locale);
      if (seconds !== undefined) return hasClock || text === '0' ? seconds : undefined;
      // In seconds, so that real numbers beside a clock read as bare strings do.
      const milliseconds = parseDuration(text, locale, language);
      return milliseconds && milliseconds / SECOND;
    });
  },
};
