import { memoize } from '../memo.js';
import { affixesOf, tidy, type Affixes } from './affixes.js';
import { groupsOf, pattern } from './pattern.js';

export type DecimalMark = '.' | ',';

export interface NumberLayout extends Affixes {
  /** Where the digits and their separators are. */
  start: number;
  end: number;
  /** Where the exponent ends; `end` when there is none. */
  exponentEnd: number;
  isNegative: boolean;
  /** For each decimal mark that the shape allows, the number of digits after it. */
  decimals: Record<DecimalMark, number | undefined>;
}

const LEADING_MARK = /[.,٫]/;
const SEPARATOR = /[.,٫٬'’ \t\n\r\xa0\u2000-\u200a\u202f\u3000]/;
/** The end of `kr 20,-` and of `5.` */
const NO_CENTS = /[.,][-–]?$/;
/** `1,200.50`, `.5`, `1 200` */
const DIGITS = pattern()`${LEADING_MARK}?\d(?:${SEPARATOR}?\d)*${NO_CENTS}?`;
/** `e`, as `Intl` writes it in Latin, Cyrillic and Arabic, or the shape of `×10^`. */
const TIMES_TEN = /[eе]|[أا]س|[×·]99\^/;
const SIGNED_POWER = /[\u061c\u200e]?[-+−]?\d+/;
/** The ` m2` of `18 m2`, which is the one suffix that may hold a digit. */
const AREA = / [ck]?m\d/;
/** `-$1,200.50`, `1.5e-3 kg` */
const NUMBER = pattern(
  'i',
)`^(?<before>\D*?)(?<digits>${DIGITS})(?<exponent>${TIMES_TEN}${SIGNED_POWER})?(?<after>${AREA}|\D*)$`;

const MINUS = /[-−–]/;
const ARROW = /(?:(?<down>[▼▽▾↓⬇↘🔻])|[▲△▴↑⬆↗🔺])\ufe0f?/u;

/** `1,200,000`, `1'200`, `1 200` */
const THOUSANDS_BEFORE_DOT = /\d{1,3}(?<gap>[,' ])\d{3}(?:\k<gap>\d{3})*/;
/** `1.200.000`, `1'200`, `1 200` */
const THOUSANDS_BEFORE_COMMA = /\d{1,3}(?<gap>[.' ])\d{3}(?:\k<gap>\d{3})*/;
/** `1,20,000` */
const LAKHS = /\d\d?(?:,\d\d)+,\d{3}/;
const WITH_DOT = pattern()`^(?:\d*|${THOUSANDS_BEFORE_DOT}|${LAKHS})(?:\.\d*)?$`;
const WITH_COMMA = pattern()`^(?:\d*|${THOUSANDS_BEFORE_COMMA})(?:,\d*)?$`;

/** `1,` and `1,200.` may be half typed, so the mark that they end in shows nothing. */
const HALF_TYPED = /^(?:[^,]*,|[^.]*\.)$/;

/** Takes the sign, brackets or arrow out of what stands around a number. */
function takeSign(...sides: string[]): [before: string, after: string, isNegative: boolean] {
  const arrow = ARROW.exec(sides.join());
  const [before, after] = sides.map((side) => tidy(arrow ? side.replace(arrow[0], '') : side));
  if (before.includes('(') && after.includes(')'))
    return [before.replace('(', ''), after.replace(')', ''), !before.includes('+')];
  if (MINUS.test(before)) return [before.replace(MINUS, ''), after, true];
  if (/^[-−]$/.test(after)) return [before, '', true];
  return [before.replace('+', ''), after, arrow?.groups?.down !== undefined];
}

/** Remembered, because cells with words of their own still have few shapes of number. */
const decimalsOf = /* @__PURE__ */ memoize((digits): NumberLayout['decimals'] | undefined => {
  const plain = (HALF_TYPED.test(digits) ? digits.slice(0, -1) : digits)
    .replace(/\s/g, ' ')
    .replace(/[’٬]/g, "'")
    .replace('٫', '.')
    .replace(MINUS, '');
  const countAfter = (mark: DecimalMark) => plain.split(mark)[1]?.length ?? 0;
  const allowsDot = WITH_DOT.test(plain);
  const allowsComma = WITH_COMMA.test(plain) && !digits.includes('٫');
  if (!allowsDot && !allowsComma) return undefined;
  return {
    '.': allowsDot ? countAfter('.') : undefined,
    ',': allowsComma ? countAfter(',') : undefined,
  };
});

/** Where the number is in cells of this shape, if they hold just one. */
export function numberLayout(shape: string): NumberLayout | undefined {
  const { before = '', digits, exponent = '', after = '' } = groupsOf(NUMBER, shape);
  if (!digits) return undefined;
  const [left, right, isNegative] = takeSign(before, after);
  const affixes = affixesOf(left.trim(), digits, right.trim());
  if (!affixes) return undefined;

  // The dot of `Rs.500` ends an abbreviation.
  const followsAbbreviation = digits.startsWith('.') && /\p{L}$/u.test(before);
  const start = before.length + (followsAbbreviation ? 1 : 0);
  const end = before.length + digits.length;
  const decimals = decimalsOf(shape.slice(start, end));
  if (!decimals) return undefined;
  const exponentEnd = end + exponent.length;
  // Spelled out, because a spread takes longer than all of the above.
  const { suffix, unit, words, hasSymbol, hasMarks } = affixes;
  return {
    start,
    end,
    exponentEnd,
    isNegative,
    decimals,
    suffix,
    unit,
    words,
    hasSymbol,
    hasMarks,
  };
}
