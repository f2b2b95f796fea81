import { holdsDigit } from './layout.js';
import { pattern } from './pattern.js';

export type Range = [start: number | bigint, end: number | bigint];

const RANGE_MARK = /\s(?:to|-)\s|[–—~～〜]/;
/** `15% to 20%`, `$500 - $999`, `3~5年` */
const WITH_MARK = pattern()`^(?<start>\D*\d.*?)${RANGE_MARK}(?<end>.+)$`;
/** `1-5 years`. The hyphen must be alone: dates and phone numbers have more. */
const WITH_HYPHEN = /^(?<start>-?[^-\d]*\d[^-]*)-(?<end>[^-]+)$/;
const TOKEN = /\d+(?:[.,:\s]\d+)*|\p{L}+/gu;

/** The two ends of a text that is written as a range. */
export function splitRange(text: string): [start: string, end: string] | undefined {
  const ends = (WITH_MARK.exec(text) ?? WITH_HYPHEN.exec(text))?.groups;
  return ends && holdsDigit(ends.end) ? [ends.start.trim(), ends.end.trim()] : undefined;
}

/** What the end may lend to the start, the most first: `k views`, ` views`, and nothing. */
function loansOf(start: string, end: string, isDate: boolean): string[] {
  const fromNumber = end.slice(end.search(/\d/));
  const tails = Array.from(fromNumber.matchAll(TOKEN), (token) =>
    fromNumber.slice(token.index + token[0].length),
  ).slice(/\d$/.test(start) ? 0 : 1);
  // `Dec 28 - Jan 3, 2031` starts in the year before.
  const loans = isDate
    ? tails.flatMap((tail) => [tail, tail.replace(/\d{4}/, (year) => String(+year - 1))])
    : tails.filter((tail) => !holdsDigit(tail));
  return [...loans, ''];
}

/**
 * Reads both ends of a range. Numbers must not fall, or they are a score. Dates may: a night
 * runs past midnight, and a winter past New Year.
 */
export function parseRange(
  text: string,
  parse: (text: string) => unknown,
  isDate: boolean,
): Range | undefined {
  const ends = splitRange(text);
  if (!ends) return undefined;
  const [start, end] = ends;
  // `555-0100` is a phone number.
  if (!isDate && /^0\d/.test(end)) return undefined;
  const valueOf = parse as (text: string) => number | undefined;
  // The last day of `Jan 20-22` takes its month from the first.
  const last = valueOf(end) ?? valueOf(start.slice(0, start.search(/\d/)) + end);
  if (last === undefined) return undefined;

  const firsts = loansOf(start, end, isDate).map((loan) => valueOf(start + loan));
  const inOrder = firsts.find((first) => first !== undefined && first <= last);
  const first = inOrder ?? (isDate ? firsts.at(-1) : undefined);
  return first === undefined ? undefined : [first, last];
}
