import { parseDuration } from '../../parsers/duration.js';
import { languageOf } from '../../parsers/intl.js';
import { parseAmount } from '../../parsers/number.js';
import { firstPartOf } from '../../parsers/parts.js';
import { durations, SECOND } from '../../parsers/units/durations.js';
import { metric } from '../../parsers/units/metric.js';
import type { Kind } from '../kind.js';
import type { Tally } from '../tally.js';

/** What a cell is like or, if it has one unit of time, that unit's words. */
type Clue = 'number' | 'clock' | 'several units' | 'capital' | `unit ${string}`;

const ISO_START = /^P(\d+[YMWD])*T\d/;
/** `59.12` */
const NUMBER = /^[-−+]?\s*\d*[.,]?\d+$/;
/** `1:02.33` */
const CLOCK_START = /^[-−+]?\s*[\d.,]+\s*:/;
const NUMBER_FIRST = /^[-−+]?\s*[\d.,]/;
const LONE_CAPITAL = /^#[A-Z](?!\p{L})/u;

/** `m` may be metres, and Russian `г` grams. */
export const mayBeMetric = (words: string, locale: string): boolean =>
  words.length === 2 && /[mgl]/.test(metric(words, locale)?.base ?? '');

function clueOfUnits(text: string, language: string): Clue | undefined {
  const { words, more } = firstPartOf(text.replace(/^[-−+]/, ''));
  const unit = durations(words, language);
  if (unit && more) return 'several units';
  if (unit && !LONE_CAPITAL.test(words))
    return `unit ${words.slice(0, words.length - unit.rest.length)}`;
  // A capital alone is a seat or a magnitude. German writes years so, and only other cells can tell.
  return unit && language !== 'en' ? 'capital' : undefined;
}

function showDurations(clues: Tally<Clue>, locale: string): boolean {
  if (clues.has('clock') || clues.has('several units')) return true;
  const units = [...clues.keys()].flatMap((clue) => /^unit (.*)/.exec(clue)?.[1] ?? []);
  // One unit beside plain numbers is no scale.
  if (units.length === 1 && clues.has('number')) return false;
  return units.some((unit) => !mayBeMetric(unit, locale));
}

/** Lengths of time: `850ms`, `1h 5m`, `25:10:00`, and `59.12` beside `1:02.33`. */
export const duration: Kind<Clue> = {
  type: 'number',
  clueOf(text, { locale }) {
    if (ISO_START.test(text)) return 'several units';
    if (NUMBER.test(text)) return 'number';
    if (CLOCK_START.test(text)) return 'clock';
    const language = languageOf(locale);
    // Some languages put the unit first.
    return language === 'en' && !NUMBER_FIRST.test(text) ? undefined : clueOfUnits(text, language);
  },
  parsersFor(clues, { locale }) {
    if (!showDurations(clues, locale)) return [];
    const parseIn = (language: string) => (text: string) => {
      const seconds = parseAmount(text, locale);
      if (seconds !== undefined) return clues.has('clock') || text === '0' ? seconds : undefined;
      // In seconds, so that real numbers beside a clock read as plain strings do.
      const milliseconds = parseDuration(text, locale, language);
      return milliseconds === undefined ? undefined : milliseconds / SECOND;
    };
    // In Spanish `5m` is months, but not in `1h 5m`.
    const languages = new Set([languageOf(locale), 'en']);
    return [...languages].map((language) => ({ parse: parseIn(language) }));
  },
};
