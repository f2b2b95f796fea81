import { readsAsProse } from './guess-separator';
import { isFilled, type Line } from './split-lines';

/** How far down a header is looked for, and offered. */
export const TOP_LINES = 30;
const SAMPLE_LINES = 200;
/** A bank's export may open with a small table of its own, and then a gap. */
const MAX_SUMMARY_LINES = 6;

/** How many columns a line reaches. A spreadsheet pads its titles with empty cells. */
export const reachOf = ({ cells }: Line) => cells.findLastIndex(isFilled) + 1;

const holdsDigit = (cell: string) => /\p{Nd}/u.test(cell);
const isAllWords = (line: Line) => !line.cells.some(holdsDigit);
/** `$1,200.50` and `$80` have one shape, as `Mar 3` and `April 15` do, and `Q1` another. */
const shapeOf = (cell: string) =>
  cell
    .trim()
    .replace(/^-/, '')
    .replace(/\d[\d.,]*/g, '9')
    .replace(/\p{L}{3,}/gu, 'word');

/** The reach that accounts for the most cells. */
function widthOf(lines: Line[]): number {
  const cellsByReach = new Map<number, number>();
  for (const reach of lines.map(reachOf))
    cellsByReach.set(reach, (cellsByReach.get(reach) ?? 0) + reach);
  return [...cellsByReach].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

/** Whether the first of these lines stands above the table: a title, a comment or `Account:;123`. */
function isPreamble([line, ...below]: Line[], width: number): boolean {
  const filled = line.cells.filter(isFilled).map((cell) => cell.trim());
  const [next, afterNext] = below;
  if (!afterNext) return false;
  // A header may be written as a comment, and then has a name for each column.
  const isComment = /^(#|\/\/) (?!of )/.test(filled[0]);
  if (isComment && (width === 1 || reachOf(line) !== width)) return true;
  if (width === 1) return next.followsGap && !afterNext.followsGap && isAllWords(next);

  const isNarrow = reachOf(line) < width;
  if (filled.length === 1 && (isNarrow || width > 2)) return true;
  if (filled.length === 2 && filled[0].endsWith(':') && !filled[1].endsWith(':')) return true;
  const table = below.filter((other) => reachOf(other) >= width);
  if (readsAsProse(line) && table.filter(readsAsProse).length * 2 < table.length) return true;

  // Otherwise it takes a better header further down: a full line of words.
  const looksLikeHeader = (other: Line, at: number) =>
    isAllWords(other) && at + 1 < table.length && (other.followsGap || !isAllWords(table[at + 1]));
  if (isNarrow) {
    const isMuchNarrower = reachOf(line) * 2 <= width && below.indexOf(table[0]) < TOP_LINES;
    return table.length > 1 && (isMuchNarrower || looksLikeHeader(table[0], 0));
  }
  const afterGap = table.findIndex((other) => other.followsGap);
  if (afterGap < 0 || afterGap >= MAX_SUMMARY_LINES) return false;
  const isKeyAndValue = width === 2 && !isAllWords(line);
  const isSummary = isKeyAndValue || reachOf(table[afterGap]) > reachOf(line);
  return isSummary && looksLikeHeader(table[afterGap], afterGap);
}

/** A first row is data if, in every column of values, it is written as the values are. */
function isData([line, ...below]: Line[]): boolean {
  const columns = line.cells
    .map((cell, at) => ({ cell, under: below.map(({ cells }) => cells[at] ?? '') }))
    // A gap shows nothing, except in the corner above a column of row numbers.
    .filter(({ cell }, at) => at === 0 || isFilled(cell))
    .filter(({ under }) => under.filter(holdsDigit).length * 2 > under.length);
  const isYear = (cell: string) => /^(19|20)\d\d$/.test(cell.trim());
  const isLikeTheRest = ({ cell, under }: (typeof columns)[number]) =>
    holdsDigit(cell) &&
    (isYear(cell) ? under.some(isYear) : under.some((other) => shapeOf(other) === shapeOf(cell)));
  return columns.length > 0 && columns.every(isLikeTheRest);
}

/** The number of the header's line, or 0 if the file starts with its data. */
export function guessHeader(lines: Line[]) {
  const sample = lines.slice(0, SAMPLE_LINES);
  const width = widthOf(sample);
  const top = sample.slice(0, TOP_LINES);
  const start = Math.max(
    0,
    top.findIndex((_, at) => !isPreamble(sample.slice(at), width)),
  );
  if (!isData(sample.slice(start))) return lines[start].number;
  // Data is never the header. A header with fewer cells than some rows was taken for a title.
  return top.slice(0, start).findLast(isAllWords)?.number ?? 0;
}
