// Date libraries word relative times more freely than `Intl` does: `vor einer Stunde`, `rok temu`,
// `il y a environ 5 heures`. They keep its markers and its units, so the rest is passed over.

import { memoize } from '../memo.js';
import { languageOf } from './intl.js';
import { UNSPACED } from './layout.js';
import { parseAmount } from './number.js';
import { firstPartOf } from './parts.js';
import { spaced, timeWordsOf, wordsOf, type TimeWords, type UnitForm } from './time-words.js';
import { MINUTE, SECOND } from './units/durations.js';

/** Enough for the `mai puțin de un` of "less than a minute". */
const MAX_OTHER_WORDS = 4;
/** A unit may end otherwise than `Intl` has it, as `godziny` does beside `godzinę`. */
const MAX_ENDING = 2;
const MIN_STEM = 3;

interface LooseTime {
  /** From now. */
  milliseconds: number;
  /** False for `fem timmar sedan`, whose number may be a word that is not known. */
  isSure: boolean;
}

/** The way that some words point, if they have markers of just one, and the words between those. */
function withoutMarkers(words: string, { markers }: TimeWords) {
  let start = 0;
  let end = words.length;
  const signs = new Set<number>();
  for (const { side, words: marker, sign } of markers) {
    // A word such as "about" may come before a marker. What does is left out, so `3 Tage in Rom` has no unit.
    if (side === 'before' && words.includes(marker))
      start = Math.max(start, words.indexOf(marker) + marker.length);
    else if (side === 'after' && words.endsWith(marker))
      end = Math.min(end, words.length - marker.length);
    else continue;
    signs.add(sign);
  }
  const [sign] = signs;
  return signs.size === 1 ? { sign, rest: words.slice(start, end) } : undefined;
}

/** How well some words hold a unit's form. The whole of it counts above any part of another. */
function fitOf(form: string, words: string): number {
  const letters = form.trim();
  if (words.includes(form)) return letters.length + MAX_ENDING + 1;
  // Before its last character, `か月` may be written `ヶ月`.
  if (letters >= '\u2e80') return words.includes(letters.slice(-1)) ? 1 : 0;
  for (let end = letters.length; end >= Math.max(MIN_STEM, letters.length - MAX_ENDING); end--) {
    if (words.includes(letters.slice(0, end))) return end;
  }
  return 0;
}

/** Of two that fit alike, the longer unit wins: in Korean `일 년`, "one" is also the word for a day. */
function unitIn(words: string, { units }: TimeWords) {
  let best: { form: string; unit: UnitForm; fit: number } | undefined;
  for (const [form, unit] of units) {
    const fit = fitOf(form, words);
    if (
      fit > 0 &&
      (!best || fit > best.fit || (fit === best.fit && unit.length > best.unit.length))
    )
      best = { form, unit, fit };
  }
  return best;
}

const readerIn = memoize((language: string) =>
  memoize((text: string) => {
    const timeWords = timeWordsOf(language);
    const marked = timeWords && withoutMarkers(spaced(wordsOf(text)), timeWords);
    const found = marked && unitIn(marked.rest, timeWords);
    if (!found) return undefined;
    const otherWords = wordsOf(marked.rest).length - wordsOf(found.form).length;
    if (otherWords > MAX_OTHER_WORDS && !UNSPACED.test(text)) return undefined;
    return { ...found.unit, sign: marked.sign, otherWords };
  }),
);

/** A marker, a unit and at most one number, among a few other words. */
export function parseLoosely(text: string, locale: string): LooseTime | undefined {
  const language = languageOf(locale);
  if (language === 'en') return undefined;
  const { number, words, more } = firstPartOf(text);
  const found = more ? undefined : readerIn(language)(words);
  const amount = number ? parseAmount(number, locale) : 1;
  if (!found || amount === undefined) return undefined;

  const { sign, length, needsNoNumber, otherWords } = found;
  const isCounted = number !== undefined || needsNoNumber;
  // A library that says more than "a minute" says "less than a minute", which takes the middle.
  const saysMore = otherWords > (number ? 0 : 1);
  if (amount * length === MINUTE && isCounted && saysMore)
    return { milliseconds: (sign * MINUTE) / 2, isSure: true };
  // "A few seconds" are less than a minute, however many they are.
  return { milliseconds: sign * amount * length, isSure: isCounted || length === SECOND };
}

/** Whether a text has a word for a unit of time, in the locale's own language. */
export function holdsUnitOfTime(text: string, locale: string): boolean {
  const timeWords = timeWordsOf(languageOf(locale));
  return timeWords !== undefined && unitIn(spaced(wordsOf(text)), timeWords) !== undefined;
}

/** Whether a word may be a unit or the last marker of a relative time, as `from` is in `from now`. */
export function isWordOfRelativeTimes(word: string, locale: string): boolean {
  if (word === 'from') return true;
  const timeWords = timeWordsOf(languageOf(locale));
  if (!timeWords) return false;
  const words = spaced(wordsOf(word));
  return (
    timeWords.units.has(words) || timeWords.markers.some((marker) => marker.words.includes(words))
  );
}
