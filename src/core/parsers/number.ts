import { memoize } from '../memo.js';
import { withFallback } from '../ordering/collator.js';
import { exactNumber } from '../ordering/plain-value.js';
import { digitsIn, layoutParser, powerOfTen, shapeCache } from './layout.js';
import { numberLayout, type DecimalMark, type NumberLayout } from './number-layout.js';

export type NumberParser = (text: string) => number | bigint | undefined;

/** Up to here the digits and the power of ten are exact, so their quotient is correctly rounded. */
const MAX_EXACT_DIGITS = 15;

const shapes = shapeCache(numberLayout);

const decimalMarkOf = memoize((locale): DecimalMark =>
  (0.5).toLocaleString(withFallback(locale)).includes(',') ? ',' : '.',
);

/** `CAD-101` could be money, but it is a product code unless other cells say so. */
export const looksLikeCode = (text: string): boolean => /^[a-z]+-?\d+$/i.test(text);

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
    const exponent = text.slice(end, exponentEnd).replace('−', '-');
    size = exactNumber(`${digits.slice(0, point)}.${digits.slice(point)}${exponent}`);
  }
  return layout.isNegative ? -size : size;
}

/**
 * A parser for the locale's decimal mark, one for the other mark, and one for columns that mix the
 * two, which refuses a cell that could mean either. Each keeps to the first unit that it meets.
 */
export function numberParsers(locale: string, allowsAnyUnit: boolean): NumberParser[] {
  const usual = decimalMarkOf(locale);
  const other = usual === '.' ? ',' : '.';
  return ([usual, other, undefined] as const).map((mark) => {
    let unit: string | undefined;
    return layoutParser(shapes, (text, layout) => {
      if (!allowsAnyUnit && layout.unit !== (unit ??= layout.unit)) return undefined;
      if (mark) return valueOf(text, layout, mark);
      const first = valueOf(text, layout, usual);
      const second = valueOf(text, layout, other) ?? first;
      return (first ?? second) === second ? second : undefined;
    });
  });
}
