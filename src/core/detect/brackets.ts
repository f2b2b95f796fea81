// Accountants write a loss as `(1,200)`. But where every value is in brackets, with words in them
// or before them, they are only asides: `(14 reviews)`, `Included ($9 a week)`.

import { some } from '../arrays/loops.js';
import type { Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { isSymbol } from '../parsers/affixes.js';
import { numberLayoutOf } from '../parsers/number.js';
import { magnitudes } from '../parsers/units/magnitudes.js';
import { areMoreThan, oddRowsAmong, rowsOf, type Cell } from './cells.js';
import type { PhrasedReading } from './phrases/phrases.js';

/** `(80)`, `$(80)`, `（８０）円` */
export const IN_BRACKETS = /^[^\d(（]*[(（].*[)）]/;
const BRACKETS = /[()（）]/g;

/** Neither a currency nor a magnitude is a word: `USD (80)` and `($1.2 million)` are losses. */
function areWords(text: string): boolean {
  return /\p{L}/u.test(text) && !isSymbol(text.trim());
}

export function isAside(text: string, locale: string): boolean {
  if (!IN_BRACKETS.test(text)) return false;
  const [before, inside] = text.split(BRACKETS);
  const { words = inside.replace(/[\d.,]+/, '#') } = numberLayoutOf(inside) ?? {};
  return areWords(before) || areWords(magnitudes(words, locale)?.rest ?? words.replace('#', ''));
}

/** The same reading, without the minus if the column's brackets are only asides. */
export function* withAsides(
  reading: PhrasedReading,
  cells: Cell[],
  { locale }: Criterion,
): Steps<PhrasedReading> {
  const { kind, parse, phrases } = reading;
  if (kind.type !== 'number') return reading;
  // A zero has no sign, so it says nothing of what the brackets mean.
  const hasSign = (text: string) => Boolean(parse(phrases?.split(text).valueText ?? text));
  const isOtherValue = ({ valueText }: Cell) => !isAside(valueText, locale) && hasSign(valueText);
  if (yield* areMoreThan(oddRowsAmong(rowsOf(cells)), cells, isOtherValue)) return reading;
  if (!(yield* some(cells, ({ valueText }) => isAside(valueText, locale)))) return reading;
  return { ...reading, parse: (text) => parse(text.replace(BRACKETS, '')) };
}
