import { inAscii } from './layout.js';
import { parseAmount, scale } from './number.js';
import { tidy } from './wording.js';

/** A text up to its second number: the `1h` of `1h 5m`. */
export interface Part {
  /** As it is written, if there is one. */
  number: string | undefined;
  /** What a unit table looks up. */
  words: string;
  /** The text from the second number on. */
  more: string;
}

const PART = /^(\D*?)(^[.,]\d+|\d+(?:[.,٫٬]\d+|[\s'’]\d{3})*)(\D*)(.*)/s;

export function firstPartOf(text: string): Part {
  const [, before, number, after, more = ''] = PART.exec(inAscii(text)) ?? [];
  return { number, words: number ? `${tidy(before)}#${tidy(after)}` : tidy(text), more };
}

/** Words without a number say the whole amount themselves: `gestern`. NaN if it is no number. */
export const amountIn = ({ number }: Part, locale: string): number =>
  number ? (parseAmount(number, locale) ?? NaN) : 1;

/** Adds up amounts in falling units: `1h 5m`, `1億2000万`, `-1 lb 4 oz`. */
export function sumParts(
  text: string,
  locale: string,
  factorOf: (part: Part) => number | undefined,
) {
  let total = 0;
  let lastFactor = Infinity;
  let rest = text.replace(/^[-−+]\s*/, '');
  do {
    const part = firstPartOf(rest);
    const factor = factorOf(part) ?? NaN;
    total += factor < lastFactor ? scale(amountIn(part, locale), factor) : NaN;
    if (Number.isNaN(total)) return undefined;
    [lastFactor, rest] = [factor, part.more];
  } while (rest);
  return /^[-−]/.test(text) ? -total : total;
}
