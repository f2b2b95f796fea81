import { NO_SEPARATOR, splitLines, type Line } from './split-lines';

/** Commas come last, as numbers and sentences hold them too. */
const CANDIDATES = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 50_000;

/** A line that is one number, with any sign or unit: `$1,200.00`, `12,34,567`, `1.200,50 €`. */
const ONE_NUMBER =
  /^[^\d,]*(\d{1,3}(,\d\d)*(,\d{3})+(\.\d+)?|\d+([. '’\u00a0\u202f]\d{3})*,\d+)[^\d,]*$/;

const isSplit = ({ cells }: Line) => cells.length > 1;
const holdsDigit = (cell: string) => /\d/.test(cell);

/** A space follows each separator, as in `Mar 3, 2031` and `Smith, Ann`. */
export const readsAsProse = ({ cells }: Line) =>
  cells.length > 1 && cells.slice(1).every((cell) => cell.startsWith(' '));

/** Whether the separator only ever stands inside values, so that the file has one column. */
function splitsValues(lines: Line[], separator: string): boolean {
  const split = lines.filter(isSplit);
  const [first, ...others] = split;
  const isOneValue = (line: Line) =>
    readsAsProse(line) || (separator === ',' && ONE_NUMBER.test(line.cells.join()));
  if (separator === '\t' || !split.every(isOneValue)) return false;
  // People type `Name, Age` too. A title with a comma has a header without one under it.
  if (
    first === lines[0] &&
    lines.length > 1 &&
    !isSplit(lines[1]) &&
    !lines[1].cells.some(holdsDigit)
  )
    return true;
  const headsNumbers = readsAsProse(first) && others.length > 0 && !others.some(readsAsProse);
  if (first === lines[0]) return headsNumbers || first.cells.every(holdsDigit);
  const headsFigures = others.length > 0 && others.every(({ cells }) => cells.some(holdsDigit));
  return first.cells.some(holdsDigit) || !(first.followsGap || headsFigures);
}

/** The longest stretch of lines that are all split, which is the table if there is one. */
function longestRun(lines: Line[]): Line[] {
  const runs: Line[][] = [[]];
  for (const line of lines) {
    if (isSplit(line)) runs[runs.length - 1].push(line);
    else runs.push([]);
  }
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

/** The number of lines in the table, with evenness as a fraction to break ties. 0 is no table. */
function scoreOf(text: string, separator: string): number {
  const lines = splitLines(text, separator);
  const run = longestRun(lines);
  const fromFirstSplit = lines.slice(lines.findIndex(isSplit));
  const isMostlySplit = lines.filter(isSplit).length * 2 > fromFirstSplit.length;
  // A header may be all that is split, where the rows leave their last cells out.
  const opensFile = run.length > 0 && isSplit(lines[0]) && !readsAsProse(lines[0]);
  if (!(opensFile || (run.length > 1 && isMostlySplit)) || splitsValues(lines, separator)) return 0;
  const width = run[run.length >> 1].cells.length;
  return run.length + run.filter(({ cells }) => cells.length === width).length / (run.length + 1);
}

export function guessSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = CANDIDATES.map((separator) => scoreOf(sample, separator));
  const best = Math.max(...scores);
  return best ? CANDIDATES[scores.indexOf(best)] : NO_SEPARATOR;
}
