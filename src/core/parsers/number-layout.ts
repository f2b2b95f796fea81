export type DecimalMark = '.' | ',';

/** What stands around a number. */
export interface Wording {
  /** What follows the number, without a currency or percent sign. */
  suffix: string;
  /** The suffix in a form that all of its spellings share. */
  unit: string;
  /** What a unit table looks up. */
  words: string;
  /** Whether it has a currency or percent sign. */
  hasSymbol?: boolean;
  /** A short number and one letter: `2B`, `14K`. */
  mayBeSeat?: boolean;
}

export interface NumberLayout extends Wording {
  /** Where the digits and their separators are. */
  start: number;
  end: number;
  /** Where the exponent ends; `end` when there is none. */
  exponentEnd: number;
  isNegative: boolean;
  /** For each decimal mark that the shape allows, the number of digits after it. */
  decimals: Partial<Record<DecimalMark, number>>;
}

const PARTS = /^(\D*?)([.,٫]?\d(?:[.,٫٬'’\s]?\d)*(?:[.,][-–]?$)?)(e[-+−]?\d+)?( [ck]?m\d|\D*)$/i;
const MINUS = /[-−–]/;
const WITH_DOT = /^(?:\d*|\d{1,3}([,' ])\d{3}(?:\1\d{3})*|\d\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|\d{1,3}([.' ])\d{3}(?:\1\d{3})*)(?:,\d*)?$/;
const SYMBOL =
  /^(\p{L}{0,4}\p{Sc} ?\p{L}{0,2}|[%٪]|(kr|s?fr|r[mps]?|zł|kč|ft|lei|ksh|bs)\.?|s\/\.?|)$/iu;
/** Not a time of day, and not a unit with a note after it. */
const UNIT = /^(?![ap]\.? ?m\.?$|.*[*†‡§¶#^?=+\]]$)[\p{L}\p{So}‰′″'"/][^,;:()±]{0,15}$/iu;
/** A scale before its currency sign, as in `5 k€`. */
const SCALED_SYMBOL = /^(k|m|mio\.?|mds?|bn) ?\p{Sc}$/iu;
const SEAT = /^(\d\d? ?k|\d{1,4} ?[a-jl-z])$/i;

let currencyCodes: Set<string> | undefined;

/** Currency and percent signs may come and go within a column; a unit may not. */
export function isSymbol(affix: string): boolean {
  return (
    SYMBOL.test(affix) ||
    (currencyCodes ??= new Set(Intl.supportedValuesOf?.('currency'))).has(affix)
  );
}

export const tidy = (affix: string) =>
  affix
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

/** `1 hour` and `2 hours` share a unit, as do `1st` and `2nd`; `m` and `ms` do not. */
export const unitOf = (suffix: string): string =>
  suffix.replace(/(\p{L}{3})s$/u, '$1').replace(/^(st|nd|rd)$/, 'th');

export function numberLayout(shape: string): NumberLayout | undefined {
  const parts = PARTS.exec(shape);
  if (!parts) return undefined;
  const [, before, digits, exponent = '', after] = parts;
  // The dot of `Rs.500` ends an abbreviation.
  const skipped = /\p{L}$/u.test(before) && digits[0] === '.' ? 1 : 0;

  let prefix = tidy(before);
  let suffix = tidy(after);
  let isNegative = true;
  if (prefix.includes('(') && suffix.includes(')')) {
    prefix = prefix.replace('(', '');
    suffix = suffix.replace(')', '');
  } else if (MINUS.test(prefix)) prefix = prefix.replace(MINUS, '');
  else if (/^[-−]$/.test(suffix)) suffix = '';
  else {
    prefix = prefix.replace('+', '');
    isNegative = false;
  }
  prefix = prefix.trim();
  const written = suffix.trim();
  suffix = SCALED_SYMBOL.exec(written)?.[1] ?? (isSymbol(written) ? '' : written);
  if (!isSymbol(prefix) || (suffix && !UNIT.test(suffix))) return undefined;

  const body = digits
    .slice(skipped)
    .replace(/\s/g, ' ')
    .replace(/[’٬]/g, "'")
    .replace('٫', '.')
    .replace(MINUS, '');
  const decimalsAfter = (mark: DecimalMark) => body.split(mark)[1]?.length ?? 0;
  const decimals: NumberLayout['decimals'] = {};
  if (WITH_DOT.test(body)) decimals['.'] = decimalsAfter('.');
  if (WITH_COMMA.test(body) && !digits.includes('٫')) decimals[','] = decimalsAfter(',');

  if (!Object.keys(decimals).length) return undefined;

  const end = before.length + digits.length;
  return {
    start: before.length + skipped,
    end,
    exponentEnd: end + exponent.length,
    isNegative,
    hasSymbol: !!prefix || suffix !== written,
    suffix,
    unit: unitOf(suffix),
    words: `#${suffix}`,
    mayBeSeat: SEAT.test(shape),
    decimals,
  };
}
