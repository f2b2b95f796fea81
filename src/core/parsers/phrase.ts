import { parseAmount } from './amount.js';
import { inAscii } from './layout.js';
import { tidy } from './number-layout.js';

/** A text up to its second number. */
export interface Phrase {
  /** The first number as it is written, if there is one. */
  number: string | undefined;
  /** What a unit table looks up. */
  words: string;
  /** The text from the second number on. */
  more: string;
}

const PHRASE = /^(\D*?)(^[.,]\d+|\d+(?:[.,٫٬'’]\d+|\s\d{3})*)(\D*)(.*)/s;

export function phraseOf(text: string): Phrase {
  const [, before, number, after, more = ''] = PHRASE.exec(inAscii(text)) ?? [];
  return { number, words: number ? `${tidy(before)}#${tidy(after)}` : tidy(text), more };
}

/** Words without a number say the whole amount themselves: `gestern`. NaN if it is no number. */
export const amountIn = ({ number }: Phrase, locale: string): number =>
  number ? (parseAmount(number, locale) ?? NaN) : 1;
