/** A row that looks like no data, and where it would stay. */
export interface Guess {
  row: number;
  pin: 'head' | 'tail';
  looksLike: string;
}

const TOTAL =
  /^((grand |sub-?)?total(s|e|en|t|es)?|sum(me|ma)?|average|mean|overall|gesamt\p{L}*|insgesamt|totaal|итого|合[計计]|总计)(?!\p{L})/iu;
/** How many rows at each end are looked at, and how many show what a column holds. */
const END_ROWS = 3;
const SAMPLE_ROWS = 200;

const holdsDigit = (cell = '') => /\p{Nd}/u.test(cell);
/** A unit or a heading may hold a digit too: `m2`, `(1000 t)`, `kg/m3`. */
const isValue = (cell = '') =>
  holdsDigit(cell) && !/^(\(.*\p{L}.*\)|\[.*\]|[\p{L}/]+[23])$/u.test(cell.trim());
const isFilled = (cell = '') =>
  /[\p{L}\p{N}\p{S}%]/u.test(cell) && !/^(n\/?a|nan|-?inf(inity)?|null|tbd)$/i.test(cell.trim());

/** A row of labels has words where the rest of the table has values, and no value of its own. */
function isLabelRow(cells: string[], names: string[], below: string[][]): boolean {
  if (names.every((name, column) => name === cells[column]?.trim())) return true;
  const valueColumns = [...names.keys()].filter(
    (column) => below.filter((row) => isValue(row[column])).length > below.length / 2,
  );
  const own = valueColumns.map((column) => cells[column]);
  return own.some(isFilled) && !own.some(isValue);
}

/** "Total Recall" is a film: a total's label ends there, or goes on in lower case or brackets. */
function isTotalRow(cells: string[]): boolean {
  const label = cells.find((cell) => /\p{L}/u.test(cell))?.trim() ?? '';
  const rest = label.replace(TOTAL, '');
  return rest !== label && !/^ \p{Lu}\p{Ll}/u.test(rest);
}

/** A remark under the table fills only its first cell: `Source: our own survey`. */
const isFootnote = ([first, ...others]: string[]) =>
  others.length > 0 && !others.some(Boolean) && /^[*#(©]|: |(\S+ ){3}/.test(first);

/** Units or more headings straight under the header, totals at either end, and footnotes. */
export function guessPins(names: string[], rows: string[][]): Guess[] {
  const guesses: Guess[] = [];
  let row = 0;
  for (; row < Math.min(END_ROWS, rows.length - 1); row++) {
    if (isTotalRow(rows[row]) && rows[row].some(isValue)) {
      guesses.push({ row, pin: 'tail', looksLike: 'a total' });
    } else if (isLabelRow(rows[row], names, rows.slice(row + 1, SAMPLE_ROWS))) {
      guesses.push({ row, pin: 'head', looksLike: 'units or a second header' });
    } else break;
  }
  for (row = Math.max(row, rows.length - END_ROWS); row < rows.length; row++) {
    if (isTotalRow(rows[row])) guesses.push({ row, pin: 'tail', looksLike: 'a total' });
    else if (rows.slice(row).every(isFootnote) && row > 0)
      guesses.push({ row, pin: 'tail', looksLike: 'a footnote' });
  }
  return guesses;
}
