import { memoize } from '../../memo.js';
import { parseDuration } from '../../parsers/duration.js';
import { languageOf } from '../../parsers/intl.js';
import { phraseOf } from '../../parsers/phrase.js';
import { durations, SECOND } from '../../parsers/units/durations.js';
import type { Kind } from '../kind.js';

interface Clue {
  form: 'bare' | 'clock' | 'one unit' | 'several units' | 'capital' | 'foreign unit';
  /** The words of the one unit. */
  words?: string;
}

const BARE: Clue = { form: 'bare' };
const CLOCK: Clue = { form: 'clock' };
const SEVERAL_UNITS: Clue = { form: 'several units' };
const CAPITAL: Clue = { form: 'capital' };
const FOREIGN_UNIT: Clue = { form: 'foreign unit' };
const oneUnit = memoize((words): Clue => ({ form: 'one unit', words }));

const START = /^[-−+]?\s*(?:(\d*[.,]?\d+$)|[\d.,]+\s*(:)?)/;

/** Lengths of time: `850ms`, `1h 5m`, `25:10:00`, and `59.12` beside `1:02.33`. */
export const duration: Kind<Clue> = {
  type: 'number',
  clueOf(text, { locale }) {
    if (/^P(\d+[YMWD])*T\d/.test(text)) return SEVERAL_UNITS;
    const [start, bare, colon] = START.exec(text) ?? [];
    if (bare || colon) return bare ? BARE : CLOCK;
    const language = languageOf(locale);
    // Some languages put the unit first.
    if (!start && language === 'en') return undefined;
    const { words, more } = phraseOf(text.replace(/^[-−+]/, ''));
    const unit = durations(words, language);
    if (unit && more) return SEVERAL_UNITS;
    // A capital alone is a seat, or a magnitude.
    if (unit && !/^#[A-Z](?!\p{L})/u.test(words))
      return oneUnit(words.slice(0, words.length - unit.rest.length));
    // German writes years so, and only other cells can tell.
    if (unit && language !== 'en') return CAPITAL;
    return /^#\p{L}{1,2}(?!\p{L})/u.test(words) ? FOREIGN_UNIT : undefined;
  },
  parsersFor(clues, { locale }) {
    const hasClock = clues.has(CLOCK);
    const units = new Set([...clues.keys()].flatMap(({ words }) => words ?? []));
    // One unit beside bare numbers is no scale, and `m` alone may be metres.
    const isCertain =
      clues.has(SEVERAL_UNITS) ||
      units.size > 1 ||
      (units.size && !clues.has(BARE) && !units.has('#m'));
    if (!hasClock && (clues.has(FOREIGN_UNIT) || !isCertain)) return [];
    // In Spanish `5m` is months, but not in `1h 5m`.
    return [...new Set([languageOf(locale), 'en'])].map((language) => (text) => {
      const bareUnit = hasClock ? SECOND : undefined;
      const milliseconds = text === '0' ? 0 : parseDuration(text, locale, bareUnit, language);
      // In seconds, so that real numbers beside a clock read as bare strings do.
      return milliseconds && milliseconds / SECOND;
    });
  },
};
