import Papa from 'papaparse';

export interface Line {
  /** Where it starts in the file, from 1. A quoted cell may run on over further lines. */
  number: number;
  cells: string[];
  followsGap: boolean;
}

/** A separator that no text holds, as `decode` refuses it, so that each line is one cell. */
export const NO_SEPARATOR = '\x01';

/** `|---|:-:|` under a Markdown table's header, or `+---+---+` from a database's shell. */
const RULE = /^ *(?=.*[|+])[|+]? *:?-+:? *([|+] *:?-+:? *)*[|+]? *$/;

export const isFilled = (cell: string) => cell.trim() !== '';

/** Pasted cells are not escaped, so in `"Pro" monitor` the quotes are text. This escapes them. */
function escapeStrayQuotes(text: string, separator: string): string {
  const mark = `\\u{${separator.codePointAt(0)?.toString(16)}}`;
  const quoted = `("[^"]*(?:""[^"]*)*") *(?=${mark}|\\n|$)`;
  const stray = `"[^${mark}\\n]*`;
  return text.replace(
    new RegExp(`(?<=^|\\n|${mark}) *(?:${quoted}|${stray})`, 'gu'),
    (cell, whole?: string) => whole ?? `"${cell.replaceAll('"', '""')}"`,
  );
}

/** A table drawn with bars has no quoting, and its outer bars and its rules are not cells. */
function cellsOfDrawing(lines: string[]): string[][] {
  const underHeader = lines.findIndex((line) => RULE.test(line));
  return lines.map((line, at) => {
    if (at === underHeader || (line.includes('+') && RULE.test(line))) return [];
    const inside = line.trim().replace(/^\||(?<!\\)\|$/g, '');
    return inside.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll('\\|', '|'));
  });
}

function cellsOf(text: string, delimiter: string): string[][] {
  const lines = delimiter === '|' ? text.split('\n') : [];
  if (lines.slice(0, 30).some((line) => /--|\|$/.test(line) && RULE.test(line)))
    return cellsOfDrawing(lines);
  return Papa.parse<string[]>(escapeStrayQuotes(text, delimiter), { delimiter, newline: '\n' })
    .data;
}

/** The lines that hold anything, as cells. */
export function splitLines(text: string, separator: string): Line[] {
  const lines: Line[] = [];
  let number = 1;
  let followsGap = false;
  for (const cells of cellsOf(text, separator)) {
    const isGap = !cells.some(isFilled);
    if (!isGap) lines.push({ number, cells, followsGap });
    followsGap = isGap && cells.length > 0;
    number += cells.join('').split('\n').length;
  }
  return lines;
}
