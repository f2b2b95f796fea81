export type DecimalMark = '.' | ',';

/** What stands around a number. */
export interface Wording {
  /** What follows the number, without a currency or percent sign. */
  suffix: string;
  /** The suffix in a form that all of its spellings share. Nothing if words come first. */
  unit: string | undefined;
  /** What a unit table looks up. */
  words: string;
  /** Whether it has a currency or percent sign. */
  hasSymbol?: boolean;
  /** Whether the number has a sign or a separator, so that it would not sort right as text. */
  hasMarks?: boolean;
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

const PARTS =
  /^(\D*?)([.,٫]?\d(?:[.,٫٬'’ \t\n\r\xa0\u2000-\u200a\u202f\u3000]?\d)*(?:[.,][-–]?$)?)(e[-+−]?\d+)?( [ck]?m\d|\D*)$/i;
const MINUS = /[-−–]/;
const ARROW = /([▼▽▾↓⬇↘🔻])\ufe0f?|[▲△▴↑⬆↗🔺]\ufe0f?/u;
const WITH_DOT = /^(?:\d*|\d{1,3}([,' ])\d{3}(?:\1\d{3})*|\d\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|\d{1,3}([.' ])\d{3}(?:\1\d{3})*)(?:,\d*)?$/;
const SYMBOL = /^\p{L}{0,4}\p{Sc} ?[A-Za-z]{0,2}$/u;
const OTHER_SYMBOL = /^([%٪]|(kr|s?fr|r[mps]?|zł|kč|ft|lei|ksh|bs)\.?|s\/\.?|)$/i;
const UNIT = /^[\p{L}\p{So}‰′″'"/][^,;:()±]{0,39}$/u;
/** A time of day, or a unit with a note or a bound after it. */
const NO_UNIT = /^[ap]\.? ?m\.?$|[*†‡§¶#^?=+\]]$|(^| )(or|and) /i;
/** Some languages put the unit first. */
const LEADING_WORDS = /^[\p{L}\p{M}. ]+$/u;
/** A scale before its currency sign, as in `5 k€`. The letters of `US$` and `R$` are no scale. */
const SCALED_SYMBOL = /^(?:([BGKMT]|\p{L}*\p{Ll}M?\.?)|([\p{Lo}\p{M}]+)[A-Z]*) ?\p{Sc}$/u;
const SEAT = /^(\d\d? ?k|\d{1,4} ?[a-jl-z])$/i;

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
 * by, any code before a number is a currency.
 */
export const isSymbol = (affix: string, isPrefix = false): boolean =>
  OTHER_SYMBOL.test(affix) ||
  SYMBOL.test(affix) ||
  /^(USD|EUR|GBP)$/.test(affix) ||
  (/^[A-Z]{3}$/.test(affix) && (currencyCodes()?.includes(affix) ?? isPrefix));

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

  const [arrow, pointsDown] = ARROW.exec(shape) ?? [''];
  let prefix = tidy(before.replace(arrow, ''));
  let suffix = tidy(after.replace(arrow, ''));
  let isNegative = true;
  if (prefix.includes('(') && suffix.includes(')')) {
    prefix = prefix.replace('(', '');
    suffix = suffix.replace(')', '');
  } else if (MINUS.test(prefix)) prefix = prefix.replace(MINUS, '');
  else if (/^[-−]$/.test(suffix)) suffix = '';
  else {
    prefix = prefix.replace('+', '');
    isNegative = !!pointsDown;
  }
  prefix = prefix.trim();
  const written = suffix.trim();
  const scaled = SCALED_SYMBOL.exec(written);
  suffix = scaled?.[1] ?? scaled?.[2] ?? (isSymbol(written) ? '' : written);
  const leading = isSymbol(prefix, true) ? '' : prefix.replace(/^\S*\p{Sc} ?/u, '');
  if (leading && !LEADING_WORDS.test(leading)) return undefined;
  if (suffix && (!UNIT.test(suffix) || NO_UNIT.test(suffix))) return undefined;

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
    hasSymbol: prefix !== leading || suffix !== written,
    suffix,
    unit: leading ? undefined : unitOf(suffix),
    words: `${leading}#${suffix}`,
    hasMarks: isNegative || /\D/.test(body),
    mayBeSeat: SEAT.test(shape),
    decimals,
  };
}
