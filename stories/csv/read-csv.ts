import { decode } from './decode';
import { guessHeader, reachOf, TOP_LINES } from './guess-header';
import { guessSeparator } from './guess-separator';
import { isFilled, splitLines, type Line } from './split-lines';

/** What the visitor has chosen. The rest is guessed. */
export interface Layout {
  separator?: string;
  /** From 1. With 0, the file has no header. */
  headerLine?: number;
}

export interface Sheet extends Required<Layout> {
  names: string[];
  rows: string[][];
  /** The lines that could be the header. */
  topLines: Line[];
  /** Text that is not in the table: a title above the header, or words around a code fence. */
  leftOut: string[];
  /** Rows with more cells than the header, which an unquoted separator may have split. */
  overlongLines: number[];
  /** Rows with a cell of several lines, where a stray quote may have swallowed other rows. */
  joinedLines: number[];
  /** The file names no encoding and is not UTF-8, so its letters may be wrong. */
  encodingIsGuessed: boolean;
}

/** So that the lines after it keep their numbers. */
const blankOut = (text: string) => text.replace(/[^\n]/g, '');

/** What is inside a Markdown code fence, if the text has one on a line of its own. */
function unfence(text: string) {
  const opening = /^ {0,3}(`{3,}|~{3,})[\w -]*\n/m.exec(text);
  const before = text.slice(0, opening?.index);
  // Further down, a fence is likelier to be inside a quoted cell.
  if (!opening || before.split('"').length % 2 === 0) return { inside: text, around: [] };
  const closing = new RegExp(`^ {0,3}${opening[1]}+ *$`, 'm');
  const [inside, ...after] = text.slice(opening.index + opening[0].length).split(closing);
  const around = [before, ...after].flatMap((part) => part.split('\n')).filter(isFilled);
  return { inside: `${blankOut(before)}\n${inside}`, around };
}

export const textOf = ({ cells }: Line) =>
  cells
    .filter(isFilled)
    .map((cell) => cell.trim())
    .join(' · ');

/** Throws an error that says what is wrong with the file. */
export function readCsv(bytes: Uint8Array, layout: Layout = {}): Sheet {
  const { text, encodingIsGuessed } = decode(bytes);
  const { inside, around } = unfence(text);
  // Excel reads the separator from such a first line.
  const [hint = '', hinted] = /^"?sep=([^"\n])"?(?=\n)/i.exec(inside) ?? [];
  const table = inside.slice(hint.length);
  const separator = layout.separator ?? hinted ?? guessSeparator(table);
  const lines = splitLines(table, separator);
  if (!lines.length) throw new Error('It is empty.');

  const headerLine = layout.headerLine ?? guessHeader(lines);
  const header = lines.find(({ number }) => number === headerLine);
  const body = lines.filter(({ number }) => number > headerLine);
  const all = header ? [header, ...body] : body;
  const width = all.reduce((widest, line) => Math.max(widest, reachOf(line)), 0);
  const columns = [...Array(width).keys()].filter((at) =>
    all.some(({ cells }) => isFilled(cells[at] ?? '')),
  );
  const numbersOf = (isOdd: (line: Line) => boolean) =>
    body.filter(isOdd).map(({ number }) => number);
  return {
    separator,
    headerLine,
    names: columns.map((at) => header?.cells[at]?.trim() || `Column ${at + 1}`),
    rows: body.map(({ cells }) => columns.map((at) => cells[at]?.trim() ?? '')),
    topLines: lines.slice(0, TOP_LINES),
    leftOut: [...lines.filter(({ number }) => number < headerLine).map(textOf), ...around],
    overlongLines: numbersOf((line) => reachOf(line) > (header?.cells.length ?? width)),
    joinedLines: numbersOf(({ cells }) => cells.some((cell) => cell.includes('\n'))),
    encodingIsGuessed,
  };
}
