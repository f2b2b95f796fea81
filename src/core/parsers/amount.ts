import { memoize } from '../memo.js';
import { numberParsers } from './number.js';

const parsersOf = memoize((locale) => numberParsers(locale, () => 1));

/** A bare number. Its own form settles the decimal mark; failing that, the locale. */
export function parseAmount(text: string, locale: string): number | undefined {
  if (/[^\p{Nd}\s.,٫٬'’+−-]/u.test(text)) return undefined;
  const [usual, other] = parsersOf(locale);
  const amount = usual(text.trim()) ?? other(text.trim());
  return amount === undefined ? undefined : Number(amount);
}
