import { holdsDigit } from './layout.js';

export type Range = [start: number | bigint, end: number | bigint];

/** A plain hyphen parts a range only where it is alone: dates and phone numbers have more. */
const ENDS = /^(.*?\d.*?)(?:\s(?:to|-)\s|[–—~～〜])(.+)$|^(-?[^-]*\d[^-]*)-([^-]+)$/;
const TOKEN = /\d+(?:[.,:\s]\d+)*|\p{L}+/gu;

/** The two ends of a text that is written as a range. */
export function splitRange(text: string): [start: string, end: string] | undefined {
  const match = ENDS.exec(text);
  const end = match && (match[2] ?? match[4]).trim();
  return end && holdsDigit(end) ? [(match[1] ?? match[3]).trim(), end] : undefined;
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
 * Reads both ends of a range. Numbers must rise, or they are a score. Dates need not: a night
 * runs past midnight, and a winter past New Year.
 */
export function parseRange(text: string, parse: (text: string) => unknown, isDate: boolean) {
  const [start, end] = splitRange(text) ?? [];
  // `555-0100` is a phone number.
  if (!start || !end || (!isDate && /^0\d/.test(end))) return undefined;
  const valueOf = parse as (text: string) => number | undefined;
  // The last day of `Jan 20-22` takes its month from the first.
  const last = valueOf(end) ?? valueOf(start.slice(0, start.search(/\d/)) + end);
  if (last === undefined) return undefined;
  const firsts = loansOf(start, end, isDate).map((loan) => valueOf(start + loan));
  const first =
    firsts.find((value) => (value as number) < last) ?? (isDate ? firsts.at(-1) : undefined);
  return first === undefined ? undefined : ([first, last] as Range);
}
