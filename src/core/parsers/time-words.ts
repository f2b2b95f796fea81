// A language's words for "ago" and "in", and for the units of time, each apart from the other.

import { memoize } from '../memo.js';
import { lowerCase, withoutAccents } from './accents.js';
import { askIntl } from './intl.js';
import { UNSPACED } from './layout.js';
import { firstPartOf } from './parts.js';
import { LENGTHS } from './units/durations.js';
import { WIDTHS } from './units/table.js';

type Unit = keyof typeof LENGTHS;

/** The words that stand before a time, or after it, and say which way it lies. */
interface Marker {
  side: 'before' | 'after';
  words: string;
  sign: number;
}

export interface UnitForm {
  /** In milliseconds. */
  length: number;
  /** Whether the form is a whole amount by itself: a singular, or a dual such as `יומיים`. */
  needsNoNumber: boolean;
}

/** All words are as `spaced` writes them. */
export interface TimeWords {
  markers: Marker[];
  units: Map<string, UnitForm>;
}

/** One text that `Intl` printed. */
interface Printed {
  unit: Unit;
  amount: number;
  hasNumber: boolean;
  words: string[];
}

const UNITS = Object.keys(LENGTHS) as Unit[];
/** Between them, these take the plural forms of whole numbers. */
const AMOUNTS = [1, 2, 3, 7, 11];
/** Fewer units may share the end of their names, as the Thai second and minute do. */
const MIN_UNITS_OF_MARKER = 3;

/** Small letters without accents. Each letter of an unspaced script counts as a word. */
export const wordsOf = (text: string): string[] =>
  (withoutAccents(lowerCase(text)).match(/[\p{L}\p{M}]+/gu) ?? []).flatMap((word) =>
    UNSPACED.test(word) ? [...word] : word,
  );

/** Words with a space on both sides of each, so that a search finds only whole ones. */
export const spaced = (words: string[]): string => words.map((word) => ` ${word} `).join('');

function printed(text: string, unit: Unit, amount: number): Printed {
  const { number, words } = firstPartOf(text);
  return { unit, amount, hasNumber: number !== undefined, words: wordsOf(words) };
}

/** Makes a function that says how many words at one side of a text several units share. */
function markerLengthAmong(all: Printed[], side: Marker['side']): (words: string[]) => number {
  const edgeOf = (words: string[], length: number) =>
    (side === 'before' ? words.slice(0, length) : words.slice(-length)).join(' ');
  const unitsByEdge = new Map<string, Set<Unit>>();
  for (const { words, unit } of all) {
    for (let length = 1; length <= words.length; length++) {
      const edge = edgeOf(words, length);
      unitsByEdge.set(edge, (unitsByEdge.get(edge) ?? new Set<Unit>()).add(unit));
    }
  }
  const isShared = (edge: string) => (unitsByEdge.get(edge)?.size ?? 0) >= MIN_UNITS_OF_MARKER;
  return (words) => {
    let length = 0;
    while (length < words.length - 1 && isShared(edgeOf(words, length + 1))) length++;
    return length;
  };
}

function learn(locales: string[]): TimeWords {
  const markers = new Map<string, Marker>();
  const units = new Map<string, UnitForm>();
  function learnMarker(side: Marker['side'], list: string[], sign: number): void {
    const words = spaced(list);
    if (words) markers.set(`${side}${words}${sign}`, { side, words, sign });
  }
  function learnUnit(list: string[], { unit, amount, hasNumber }: Printed): void {
    const form = spaced(list);
    if (!form || units.get(form)?.needsNoNumber) return;
    const length = LENGTHS[unit] * (hasNumber ? 1 : amount);
    units.set(form, { length, needsNoNumber: amount === 1 || !hasNumber });
  }
  const everyAmount = (printerOf: (unit: Unit) => (amount: number) => string) =>
    UNITS.flatMap((unit) => {
      const print = printerOf(unit);
      return AMOUNTS.map((amount) => printed(print(amount), unit, amount));
    });

  for (const style of WIDTHS) {
    const times = new Intl.RelativeTimeFormat(locales, { style });
    for (const sign of [-1, 1]) {
      const all = everyAmount((unit) => (amount) => times.format(sign * amount, unit));
      const lengthBefore = markerLengthAmong(all, 'before');
      const lengthAfter = markerLengthAmong(all, 'after');
      for (const one of all) {
        const start = lengthBefore(one.words);
        const end = one.words.length - lengthAfter(one.words);
        learnMarker('before', one.words.slice(0, start), sign);
        learnMarker('after', one.words.slice(end), sign);
        // Short units are too easily some other word.
        if (style === 'long') learnUnit(one.words.slice(start, end), one);
      }
    }
  }
  // Alone, a unit may be in another case: `Tag` beside `vor 3 Tagen`.
  const alone = everyAmount(
    (unit) => new Intl.NumberFormat(locales, { style: 'unit', unit, unitDisplay: 'long' }).format,
  );
  for (const one of alone) learnUnit(one.words, one);
  return { markers: [...markers.values()], units };
}

/** Nothing for English, which is written out, or where the engine lacks the formatters. */
export const timeWordsOf = memoize((language: string) => askIntl(language, learn));
