import { tidy, wordingAround, type Wording } from './wording.js';

export type DecimalMark = '.' | ',';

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

/** What stands before the digits, the digits, an exponent as `Intl` writes them, and the rest. */
const NUMBER =
  /^(\D*?)([.,٫]?\d(?:[.,٫٬'’ \t\n\r\xa0\u2000-\u200a\u202f\u3000]?\d)*(?:[.,][-–]?$)?)((?:[eе]|[أا]س|[×·]99\^)[\u061c\u200e]?[-+−]?\d+)?( [ck]?m\d|\D*)$/i;
const MINUS = /[-−–]/;
const ARROW = /([▼▽▾↓⬇↘🔻])\ufe0f?|[▲△▴↑⬆↗🔺]\ufe0f?/u;
const WITH_DOT = /^(?:\d*|\d{1,3}([,' ])\d{3}(?:\1\d{3})*|\d\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|\d{1,3}([.' ])\d{3}(?:\1\d{3})*)(?:,\d*)?$/;

/** Takes the sign, brackets or arrow out of what stands around a number. */
function takeSign(...sides: string[]): [before: string, after: string, isNegative: boolean] {
  const [arrow, pointsDown] = ARROW.exec(sides.join()) ?? [''];
  const [before, after] = sides.map((side) => tidy(side.replace(arrow, '')));
  if (before.includes('(') && after.includes(')'))
    return [before.replace('(', ''), after.replace(')', ''), true];
  if (MINUS.test(before)) return [before.replace(MINUS, ''), after, true];
  if (/^[-−]$/.test(after)) return [before, '', true];
  return [before.replace('+', ''), after, !!pointsDown];
}

function decimalsOf(digits: string): NumberLayout['decimals'] | undefined {
  const plain = digits
    .replace(/\s/g, ' ')
    .replace(/[’٬]/g, "'")
    .replace('٫', '.')
    .replace(MINUS, '');
  const countAfter = (mark: DecimalMark) => plain.split(mark)[1]?.length ?? 0;
  const withDot = WITH_DOT.test(plain) ? { '.': countAfter('.') } : undefined;
  const allowsComma = WITH_COMMA.test(plain) && !digits.includes('٫');
  return allowsComma ? { ...withDot, ',': countAfter(',') } : withDot;
}

/** Where the number is in cells of this shape, if they hold just one. */
export function numberLayout(shape: string): NumberLayout | undefined {
  const [, lead, digits, exponent = '', trail] = NUMBER.exec(shape) ?? [];
  if (!digits) return undefined;
  // The dot of `Rs.500` ends an abbreviation.
  const start = lead.length + Number(digits[0] === '.' && /\p{L}$/u.test(lead));
  const end = lead.length + digits.length;
  const [before, after, isNegative] = takeSign(lead, trail);
  const wording = wordingAround(before.trim(), digits, after.trim());
  const decimals = wording && decimalsOf(shape.slice(start, end));
  const exponentEnd = end + exponent.length;
  return decimals && { ...wording, start, end, exponentEnd, isNegative, decimals };
}
