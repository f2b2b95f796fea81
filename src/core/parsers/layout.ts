import { memoize } from '../memo.js';

/** A longer cell is text, with no attempt at parsing. This also bounds every pattern's work. */
export const MAX_PARSED_LENGTH = 128;

const ZERO = 48;
const NINE = 57;

/** ASCII, Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const DIGIT = /[\d٠-٩۰-۹०-९০-৯๐-๙０-９]/;
/** Those other digits, and all full-width characters. */
const FOREIGN = /[٠-٩۰-۹०-९০-৯๐-๙！-～]/g;

export const holdsDigit = (text: string): boolean => DIGIT.test(text);

/** The ASCII form of another script's digit, or of a full-width character. */
function toAscii(character: string): string {
  const code = character.charCodeAt(0);
  if (character >= '！') return character.normalize('NFKC');
  // Devanagari and Bengali start their digits at …6 in Unicode; the others at …0.
  return String((character >= '०' && character <= '৯' ? code - 6 : code) & 15);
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

function fits(text: string, shape: number[]): boolean {
  for (let i = 0; i < shape.length; i++) {
    const code = text.charCodeAt(i);
    if (shape[i] !== (code >= ZERO && code <= NINE ? NINE : code)) return false;
  }
  return true;
}

export interface Shape<Layout> {
  codes: number[];
  layout: Layout | undefined;
}

/**
 * A column has few shapes (`$1,250.00` has the shape `$9,999.99`), so `analyse` may be slow: this
 * runs it once for each.
 */
export const shapeCache = <Layout>(analyse: (shape: string) => Layout | undefined) =>
  memoize((shape): Shape<Layout> => ({
    codes: shape.split('').map((character) => character.charCodeAt(0)),
    layout: analyse(shape),
  }));

/** A parser that finds a cell's shape, so that `read` has only to pick out its digits. */
export function layoutParser<Layout, Value>(
  shapes: (shape: string) => Shape<Layout>,
  read: (text: string, layout: Layout) => Value | undefined,
): (text: string) => Value | undefined {
  const lastByLength: Shape<Layout>[] = [];
  return (text) => {
    let shape = lastByLength[text.length];
    if (!shape || !fits(text, shape.codes)) {
      if (!holdsDigit(text)) return undefined;
      text = text.replace(FOREIGN, toAscii);
      shape = lastByLength[text.length] = shapes(text.replace(/\d/g, '9'));
    }
    return shape.layout && read(text, shape.layout);
  };
}
