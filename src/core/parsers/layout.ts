import { memoize } from '../memo.js';

/** A longer cell is text, with no attempt at parsing. This also bounds every pattern's work. */
export const MAX_PARSED_LENGTH = 128;

const ZERO = 48;
const NINE = 57;

/** ASCII, Arabic, Persian, Indic, Thai, Lao, Tibetan, Myanmar and full-width digits. */
const DIGIT = /(?=\p{Nd})[0-\u1049０-９]/u;
const EVERY_DIGIT = new RegExp(DIGIT, 'gu');

export const holdsDigit = (text: string): boolean => DIGIT.test(text);

/** Indic scripts start their digits at …6 in Unicode; the others at …0. */
function digitValue(code: number): number {
  return (code >= 0x966 && code <= 0xdef ? code - 6 : code) & 15;
}

/** The integer that the digits in a part of the text spell, passing over all else. */
export function digitsIn(text: string, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= NINE) value = value * 10 + code - ZERO;
  }
  return value;
}

/** Quicker than `**` for the small powers in a cell, and exact on every engine. */
export const powerOfTen = (exponent: number): number =>
  exponent ? 10 * powerOfTen(exponent - 1) : 1;

function fits(text: string, shape: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (shape.charCodeAt(i) !== (code >= ZERO && code <= NINE ? NINE : code)) return false;
  }
  return true;
}

/**
 * Builds a parser in two halves. A column has few shapes (`$1,250.00` has the shape `$9,999.99`),
 * so `analyse` may be slow: it runs once per shape. `read` then only picks out each cell's digits.
 */
export function layoutParser<Layout, Value>(
  analyse: (shape: string) => Layout | undefined,
  read: (text: string, layout: Layout) => Value | undefined,
): (text: string) => Value | undefined {
  const layoutOf = memoize(analyse);
  const lastByLength: { shape: string; layout: Layout | undefined }[] = [];
  return (text) => {
    let last = lastByLength[text.length];
    if (!last || !fits(text, last.shape)) {
      if (!holdsDigit(text)) return undefined;
      if (/[^\0-\u065f]/.test(text)) {
        text = text.replace(EVERY_DIGIT, (digit) => String(digitValue(digit.charCodeAt(0))));
      }
      const shape = text.replace(/\d/g, '9');
      last = lastByLength[text.length] = { shape, layout: layoutOf(shape) };
    }
    return last.layout && read(text, last.layout);
  };
}
