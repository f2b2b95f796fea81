/** What stands around a number. */
export interface Wording {
  /** What follows the number, without a currency or percent sign. */
  suffix: string;
  /** The suffix in a form that all of its spellings share. Nothing if words come first. */
  unit: string | undefined;
  /** What a unit table looks up. */
  words: string;
  /** Whether it has a currency or percent sign. */
  hasSymbol: boolean;
  /** Whether the number has a separator, and so would not sort right as text. */
  hasMarks: boolean;
}

const SYMBOL = /^\p{L}{0,4}\p{Sc} ?[A-Za-z]{0,2}$/u;
const OTHER_SYMBOL = /^([%٪]|(kr|s?fr|r[mps]?|zł|kč|lei|ksh|bs)\.?|s\/\.?|)$/i;
/** A scale before its currency sign, as in `5 k€`. The letters of `US$` and `R$` are no scale. */
const SCALED_SYMBOL = /^(?:([BGKMT]|\p{L}*\p{Ll}M?\.?)|([\p{Lo}\p{M}]+)[A-Z]*) ?\p{Sc}$/u;
const UNIT = /^[\p{L}\p{So}‰′″'"/][^,;:()±@]{0,39}$/u;
/** A time of day, or a unit with a note or a bound after it. */
const NO_UNIT = /^[ap]\.? ?m\.?$|[*†‡§¶#^?=+\]]$|(^| )(or|and) /i;
/** Some languages put the unit first. */
const LEADING_WORDS = /^[\p{L}\p{M}. ]+$/u;

let codes: string[] | undefined;

/** Nothing on an engine that does not list them. */
export function currencyCodes(): string[] | undefined {
  try {
    return (codes ??= Intl.supportedValuesOf('currency')).includes('USD') ? codes : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Currency and percent signs may come and go within a column; a unit may not. With no list to go
 * by, any code before a number is a currency. `Ft` is the forint, and `ft` the foot.
 */
export const isSymbol = (affix: string, isPrefix = false): boolean =>
  OTHER_SYMBOL.test(affix) ||
  SYMBOL.test(affix) ||
  /^(USD|EUR|GBP|F[Tt]\.?)$/.test(affix) ||
  (/^[A-Z]{3}$/.test(affix) && (currencyCodes()?.includes(affix) ?? isPrefix));

export const tidy = (affix: string) =>
  affix
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

/** `1 hour` and `2 hours` share a unit, as do `1st` and `2nd`; `m` and `ms` do not. */
export const unitOf = (suffix: string): string =>
  suffix.replace(/(\p{L}{3})s$/u, '$1').replace(/^(st|nd|rd)$/, 'th');

/** The letter of `10a` and the street of `12 Elm St`, which may only look like units. */
export const isLabel = (unit: string): boolean => /^([a-fA-L]$|\p{Lu}\p{Ll}{2})/u.test(unit);

/** Sorts the text on both sides of a number into symbols and words, if that is all it holds. */
export function wordingAround(before: string, digits: string, after: string): Wording | undefined {
  const scaled = SCALED_SYMBOL.exec(after);
  const suffix = scaled?.[1] ?? scaled?.[2] ?? (isSymbol(after) ? '' : after);
  const leading = isSymbol(before, true) ? '' : before.replace(/^\S*\p{Sc} ?/u, '');
  if (leading && !LEADING_WORDS.test(leading)) return undefined;
  if (suffix && (!UNIT.test(suffix) || NO_UNIT.test(suffix))) return undefined;
  return {
    suffix,
    unit: leading ? undefined : unitOf(suffix),
    words: `${leading}#${suffix}`,
    hasSymbol: before !== leading || after !== suffix,
    hasMarks: /\d\D\d/.test(digits),
  };
}
