/** A longer cell is text, with no attempt at parsing. This also bounds every pattern's work. */
export const MAX_PARSED_LENGTH = 128;

const ZERO = 48;
const NINE = 57;

/** ASCII, Arabic, Persian, Devanagari, Bengali, Thai, Burmese and full-width digits. */
const DIGIT = /[\d٠-٩۰-۹०-९০-৯๐-๙၀-၉０-９]/;
/** Those other digits, and all full-width characters. */
const FOREIGN = /[٠-٩۰-۹०-९০-৯๐-๙၀-၉！-～]/g;

/** Thai, Lao, Burmese, Khmer and the scripts of East Asia, where any letter may end a word. */
export const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u2e80-\uffff]/;

export const holdsDigit = (text: string): boolean => DIGIT.test(text);

/** The ASCII form of another script's digit, or of a full-width character. */
function toAscii(character: string): string {
  const code = character.charCodeAt(0);
  if (character >= '！') return character.normalize('NFKC');
  // Devanagari and Bengali start their digits at …6 in Unicode; the others at …0.
  return String((character >= '०' && character <= '৯' ? code - 6 : code) & 15);
}

export const inAscii = (text: string): string =>
  text.search(FOREIGN) < 0 ? text : text.replace(FOREIGN, toAscii);

/** The integer that the digits in a part of the text spell, passing over all else. */
export function digitsIn(text: string, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= NINE) value = value * 10 + code - ZERO;
  }
  return value;
}

const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: MAX_PARSED_LENGTH }, (_, power) =>
  Number(`1e${power}`),
);

/** Quicker than `**`, and exact on every engine. */
export const powerOfTen = (exponent: number): number => POWERS_OF_TEN[exponent];

/** How many shapes each cache keeps. A new shape takes the place of one with the same hash. */
const SHAPE_BITS = 11;

const shapeCodeAt = (text: string, at: number) => {
  const code = text.charCodeAt(at);
  return code >= ZERO && code <= NINE ? NINE : code;
};

interface Shape<Layout> {
  /** A cell with a 9 for each digit. */
  nines: string;
  layout: Layout | undefined;
}

function fits(text: string, shape: Shape<unknown> | undefined): boolean {
  if (shape?.nines.length !== text.length) return false;
  const { nines } = shape;
  for (let i = 0; i < nines.length; i++)
    if (nines.charCodeAt(i) !== shapeCodeAt(text, i)) return false;
  return true;
}

function cacheIndexOf(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ shapeCodeAt(text, i), 0x9e3779b1);
  return hash >>> (32 - SHAPE_BITS);
}

type LayoutParser<Layout> = <Value>(
  read: (text: string, layout: Layout) => Value | undefined,
) => (text: string) => Value | undefined;

/**
 * Makes parsers that find a cell's layout, so that `read` has only to pick out its digits. A column
 * has few shapes (`$1,250.00` has the shape `$9,999.99`), so `analyse` may be slow: it runs once
 * for each.
 */
export function layoutParser<Layout>(
  analyse: (shape: string) => Layout | undefined,
): LayoutParser<Layout> {
  const shapes = new Array<Shape<Layout>>(2 ** SHAPE_BITS);
  const lastByLength: Shape<Layout>[] = [];

  function shapeOf(text: string): Shape<Layout> {
    const index = cacheIndexOf(text);
    if (!fits(text, shapes[index])) {
      const nines = text.replace(/[0-8]/g, '9');
      shapes[index] = { nines, layout: analyse(nines) };
    }
    return (lastByLength[text.length] = shapes[index]);
  }

  return (read) => (text) => {
    let shape = lastByLength[text.length];
    if (!fits(text, shape)) {
      if (!holdsDigit(text)) return undefined;
      text = inAscii(text);
      shape = shapeOf(text);
    }
    return shape.layout && read(text, shape.layout);
  };
}
