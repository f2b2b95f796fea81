import { memoize } from '../memo.js';
import { numberParsers } from '../parsers/number.js';

const parsersOf = memoize((locale) => numberParsers(locale, true));

/** A bare number. Its own form settles the decimal mark; failing that, the locale. */
export function parseAmount(text: string, locale: string): number | undefined {
  if (/[^\p{Nd}\s.,'’+−-]/u.test(text)) return undefined;
  const [usual, other] = parsersOf(locale);
  const amount = usual(text.trim()) ?? other(text.trim());
  return amount === undefined ? undefined : Number(amount);
}

/** Drops the noise of a binary product, so that `1.1 kB` ties with `1100 B`. */
export const scale = (amount: number, factor: number): number =>
  Number.isInteger(amount) ? amount * factor : Number((amount * factor).toPrecision(15));
