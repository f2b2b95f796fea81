import { memoize } from '../memo.js';
import { exactNumber } from '../ordering/plain-value.js';
import { askIntl } from './intl.js';
import { digitsIn, layoutParser, powerOfTen } from './layout.js';
import { numberLayout, type DecimalMark, type NumberLayout } from './number-layout.js';

/** What a cell's unit is worth, or nothing if it is refused. */
type FactorOf = (layout: NumberLayout) => number | undefined;

interface NumberParser {
  parse(text: string): number | bigint | undefined;
  decimalMark?: DecimalMark;
}

/** Up to here the digits and the power of ten are exact, so their quotient is correctly rounded. */
const MAX_EXACT_DIGITS = 15;
/** What stands between the digits and their power: `e`, `×10^`. */
const EXPONENT_MARK = /^(.10\^|[^-−\d])+/;

const parserOf = /* @__PURE__ */ layoutParser(numberLayout);

export const decimalMarkOf = memoize((locale): DecimalMark =>
  askIntl(locale, (locales) => (0.5).toLocaleString(locales).includes(',')) ? ',' : '.',
);

function valueOf(text: string, layout: NumberLayout, mark: DecimalMark) {
  const { start, end, exponentEnd } = layout;
  const decimals = layout.decimals[mark];
  if (decimals === undefined) return undefined;
  // No grouped number starts with a zero: `0,125` has a decimal comma.
  if (text[start] === '0' && /\D\d/.test(text.slice(start, end - decimals))) return undefined;
  let size: number | bigint;
  if (end - start <= MAX_EXACT_DIGITS && exponentEnd === end) {
    size = digitsIn(text, start, end) / powerOfTen(decimals);
  } else {
    const digits = text.slice(start, end).replace(/\D/g, '');
    const point = digits.length - decimals;
    const exponent = text.slice(end, exponentEnd).replace(EXPONENT_MARK, 'e').replace('−', '-');
    if (exponent.includes('^')) return undefined;
    size = exactNumber(`${digits.slice(0, point)}.${digits.slice(point)}${exponent}`);
  }
  return layout.isNegative ? -size : size;
}

/** Drops the noise of a binary product, so that `1.1 kB` ties with `1100 B`. */
export function scale(amount: number, factor: number): number {
  const product = amount * factor;
  return Number.isSafeInteger(product) ? product : Number(product.toPrecision(15));
}

/** How a cell is laid out as a number, if it is one. */
export const numberLayoutOf = /* @__PURE__ */ parserOf((_, layout) => layout);

/**
 * A parser for the locale's decimal mark, one for the other mark, and one for columns that mix the
 * two, which refuses a cell that could mean either.
 */
export function numberParsers(locale: string, factorOf: FactorOf): NumberParser[] {
  const usual = decimalMarkOf(locale);
  const other = usual === '.' ? ',' : '.';
  function withEitherMark(text: string, layout: NumberLayout) {
    const first = valueOf(text, layout, usual);
    const second = valueOf(text, layout, other);
    if (first === undefined) return second;
    return second === undefined || second === first ? first : undefined;
  }
  const parserWith = (mark?: DecimalMark) =>
    parserOf((text, layout) => {
      const factor = factorOf(layout);
      if (!factor) return undefined;
      const value = mark ? valueOf(text, layout, mark) : withEitherMark(text, layout);
      return value && factor !== 1 ? scale(Number(value), factor) : value;
    });
  return [
    { parse: parserWith(usual), decimalMark: usual },
    { parse: parserWith(other), decimalMark: other },
    { parse: parserWith() },
  ];
}

const unitlessParsersOf = memoize((locale) => numberParsers(locale, () => 1));

/** A number with no unit. Its own form settles the decimal mark; failing that, the locale. */
export function parseAmount(text: string, locale: string): number | undefined {
  if (/[^\p{Nd}\s.,٫٬'’+−-]/u.test(text)) return undefined;
  const [usual, other] = unitlessParsersOf(locale);
  const amount = usual.parse(text.trim()) ?? other.parse(text.trim());
  return amount === undefined ? undefined : Number(amount);
}
