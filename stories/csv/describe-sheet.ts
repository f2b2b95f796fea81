import { describeColumn, type Locale } from 'use-sorted-rows';

/** A locale for each decimal mark, for the columns that take their mark from the file. */
const LOCALE_BY_MARK = { '.': 'en', ',': 'de' };

/** A column settles its mark if it keeps it under both locales. */
function settledMark(cells: string[]) {
  const [point, comma] = Object.values(LOCALE_BY_MARK).map(
    (locale) => describeColumn(cells, { locale }).decimalMark,
  );
  return point === comma ? point : undefined;
}

/** How each column is read. Those that could go either way take the mark that the others agree on. */
export function describeSheet(columns: string[][], locale: Locale | undefined) {
  const marks = columns.map(settledMark);
  const [fileMark, otherMark] = new Set(marks.filter(Boolean));
  return columns.map((cells, index) => {
    const own = describeColumn(cells, { locale });
    const disagrees = own.decimalMark && !marks[index] && own.decimalMark !== fileMark;
    if (!fileMark || otherMark || !disagrees) return { ...own, locale };
    const borrowed = LOCALE_BY_MARK[fileMark];
    const description = describeColumn(cells, { locale: borrowed });
    // Another locale would lose the words of this one, such as `mil`.
    if (description.kind !== own.kind) return { ...own, locale };
    const reason = `This column holds numbers, written with the decimal mark "${fileMark}" that other columns show.`;
    return { ...description, reason, locale: borrowed };
  });
}
