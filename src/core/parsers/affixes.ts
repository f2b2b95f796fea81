import { groupsOf, pattern } from './pattern.js';

/** What stands before and after a number. */
export interface Affixes {
  /** What follows the number, without a currency or percent sign. */
  suffix: string;
  /** The suffix in a form that all of its spellings share. Nothing if words come first. */
  unit: string | undefined;
  /** What a unit table looks up: the words, with `#` where the number stands. */
  words: string;
  /** Whether it has a currency or percent sign. */
  hasSymbol: boolean;
  /** Whether the number has a separator, and so would not sort right as text. */
  hasMarks: boolean;
}

/** `$`, `US$`, `$ CA` */
const CURRENCY_SIGN = /^\p{L}{0,4}\p{Sc} ?[A-Za-z]{0,2}$/u;
/** `kr.`, `Rp`, `zł`, `S/` */
const CURRENCY_IN_LETTERS = /^(?:kr|s?fr|r[mps]?|zł|kč|lei|ksh|bs|s\/)\.?$/i;
/** These need no list from `Intl`. `Ft` is the forint, and `ft` the foot. */
const COMMON_CODE = /^(?:USD|EUR|GBP|F[Tt]\.?)$/;
const PERCENT = /^[%٪]$/;
const MAX_SYMBOL_LENGTH = 8;

/** `k`, `M`, `Mio.`, but not the `US` of `US$` or the `R` of `R$`. */
const CASED_SCALE = /[BGKMT]|\p{L}*\p{Ll}M?\.?/u;
/** `万`, `ألف` */
const CASELESS_SCALE = /[\p{Lo}\p{M}]+/u;
/** `k€`, `Mio. €`, `万US$` */
const SCALE_AND_CURRENCY = pattern(
  'u',
)`^(?:(?<cased>${CASED_SCALE})|(?<caseless>${CASELESS_SCALE})[A-Z]*) ?\p{Sc}$`;

/** `kg`, `°C`, `/month`, `square metres` */
const UNIT = /^[\p{L}\p{So}‰′″'"/][^,;:()±@]{0,39}$/u;
const HALF_DAY = /^[ap]\.? ?m\.?$/i;
const ENDS_IN_NOTE = /[*†‡§¶#^?=+\]]$/;
const OPEN_END = /(?:^| )(?:or|and) /i;
/** `pm`, `kg*`, `kg or more` */
const NO_UNIT = pattern('i')`${HALF_DAY}|${ENDS_IN_NOTE}|${OPEN_END}`;
/** Some languages put the unit first. */
const LEADING_WORDS = /^[\p{L}\p{M}. ]+$/u;

let codes: string[] | undefined;

/** Nothing on an engine that does not list them. */
export function currencyCodes(): string[] | undefined {
  try {
    codes ??= Intl.supportedValuesOf('currency');
    return codes.includes('USD') ? codes : undefined;
  } catch {
    return undefined;
  }
}

/** Currency and percent signs may come and go within a column; a unit may not. */
export function isSymbol(affix: string, isPrefix = false): boolean {
  if (affix === '') return true;
  if (affix.length > MAX_SYMBOL_LENGTH) return false;
  const forms = [PERCENT, CURRENCY_IN_LETTERS, CURRENCY_SIGN, COMMON_CODE];
  if (forms.some((form) => form.test(affix))) return true;
  if (!/^[A-Z]{3}$/.test(affix)) return false;
  // With no list to go by, any code before a number is a currency.
  return currencyCodes()?.includes(affix) ?? isPrefix;
}

/** A quick test: anything but printable Latin, or a space too many. */
const UNTIDY = /[^ -~À-ɏ]| {2}/;

/** Without invisible marks, and with single plain spaces. */
export const tidy = (affix: string) =>
  (UNTIDY.test(affix) ? affix.replace(/\p{Cf}/gu, '').replace(/\s+/g, ' ') : affix).trim();

/** `1 hour` and `2 hours` share a unit, as do `1st` and `2nd`; `m` and `ms` do not. */
export const unitOf = (suffix: string): string =>
  /^\p{L}{3}s$/u.test(suffix.slice(-4))
    ? suffix.slice(0, -1)
    : suffix.replace(/^(st|nd|rd)$/, 'th');

/** The letter of `10a` and the street of `12 Elm St`, which may only look like units. */
export const isLabel = (unit: string): boolean => /^([a-fA-L]$|\p{Lu}\p{Ll}{2})/u.test(unit);

function withoutSymbol(after: string): string {
  const { cased, caseless } = groupsOf(SCALE_AND_CURRENCY, after);
  return cased ?? caseless ?? (isSymbol(after) ? '' : after);
}

/** Sorts the text on both sides of a number into symbols and words, if that is all it holds. */
export function affixesOf(before: string, digits: string, after: string): Affixes | undefined {
  const leading = isSymbol(before, true) ? '' : before.replace(/^\S*\p{Sc} ?/u, '');
  if (leading && !LEADING_WORDS.test(leading)) return undefined;
  const suffix = withoutSymbol(after);
  if (suffix && (!UNIT.test(suffix) || NO_UNIT.test(suffix))) return undefined;
  return {
    suffix,
    unit: leading ? undefined : unitOf(suffix),
    words: `${leading}#${suffix}`,
    hasSymbol: before !== leading || after !== suffix,
    hasMarks: /\d\D\d/.test(digits),
  };
}
