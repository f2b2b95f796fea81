import { unitOf, type NumberLayout } from '../../parsers/number-layout.js';
import { numberLayoutOf, numberParsers } from '../../parsers/number.js';
import { commonest, type Kind } from '../kind.js';

/** No currency has a name this long, so such a cell needs no closer look. */
const STARTS_WITH_WORD = /^\P{N}*?[A-Za-z]{5}/u;
/** Addresses and titles each have a shape of their own, so their suffix is taken without one. */
const ENDS_WITH_WORDS = /^\d[\d.,]* ((?:[\p{L}.'’-]+ )+[\p{L}.]+)$/u;

/** What follows a cell's number, if it may be one. */
export function suffixOf(
  text: string,
): Pick<NumberLayout, 'suffix' | 'unit' | 'hasSymbol'> | undefined {
  if (STARTS_WITH_WORD.test(text)) return undefined;
  const suffix = ENDS_WITH_WORDS.exec(text)?.[1];
  return suffix ? { suffix, unit: unitOf(suffix), hasSymbol: false } : numberLayoutOf(text);
}

/** The letter of `10a` and the street of `12 Elm St`, which may only look like units. */
export const isLabel = (unit: string): boolean => /^([a-fA-L]$|\p{Lu}\p{Ll}{2})/u.test(unit);

/** Numbers, bare or with one unit for the column: `$1,200`, `-3.5 °C`. */
export const number: Kind = {
  type: 'number',
  hasOneClue: true,
  clueOf(text) {
    const unit = suffixOf(text)?.unit;
    return unit && /(ago|from now)$/i.test(unit) ? undefined : unit;
  },
  parsersFor(units, { locale }) {
    const unit = commonest(units);
    const isOtherStreet = (other: string) => isLabel(other) && !other.startsWith(unit);
    const isDoubted = unit.length > 1 ? [...units.keys()].some(isOtherStreet) : units.has('');
    if (isLabel(unit) && isDoubted) return [];
    return numberParsers(locale, (layout) => (layout.unit === unit ? 1 : undefined));
  },
  completeStart: (start, _, unit) => (unit && /\d$/.test(start) ? `${start} ${unit}` : start),
};
