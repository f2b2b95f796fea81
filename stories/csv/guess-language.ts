import { describeColumn } from 'use-sorted-rows';
import { LOCALES } from '../shared/locales';

const SAMPLE_ROWS = 60;
/** Dates and amounts repeat a few words, such as the months. Addresses and codes have many. */
const MAX_WORDS = 24;

/** How many cells are read as numbers or dates. Those of a column with a warning count half. */
function valuesIn(cells: string[], locale: string): number {
  const { type, counts, warnings } = describeColumn(cells, { locale });
  if (type === 'text') return 0;
  return warnings.length ? counts.values / 2 : counts.values;
}

/** `2.3.2031` or `02.03.31`, but not the version `2.3.31`. */
const DOTTED_DATE = /^(\d\d?\.\d\d?\.\d{4}|\d\d\.\d\d\.\d\d)\b/;
const holdsDottedDates = (cells: string[]) =>
  cells.filter((cell) => DOTTED_DATE.test(cell)).length * 2 > cells.length;

/** A language that puts the day first, and leaves `1,200` a thousand unless a cell such as `12,50` objects. */
function dayFirstLanguageOf(cells: string[]): string {
  const has = (form: RegExp) => cells.some((cell) => form.test(cell));
  return has(/\d,\d{3}\b/) && !has(/\d,\d\d?\b/) ? 'en-GB' : 'de';
}

/**
 * The language that reads the most cells, as German does `3. März 2031`. English wins a tie, unless
 * the file has dates such as `02.03.2031`, which English would take for February.
 */
export function guessLanguage(names: string[], rows: string[][]): string {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const columns = names.map((_, at) => sample.map((cells) => cells[at] ?? '').filter(Boolean));
  // A Latin letter or two, as in the code `00M`, is no word.
  const hasDigitAndWord = (cell: string) =>
    /\d/.test(cell) && /[a-z]{3}|(?![a-z])\p{L}/iu.test(cell);
  // Each language takes time to learn, so they are tried only where English leaves something.
  const doubtful = columns
    .filter((cells) => cells.filter(hasDigitAndWord).length * 2 > cells.length)
    .filter((cells) => new Set(cells.join(' ').match(/\p{L}+/gu)).size <= MAX_WORDS)
    .filter((cells) => valuesIn(cells, 'en') < cells.length);
  const scores = LOCALES.map((locale) =>
    doubtful.reduce((sum, cells) => sum + valuesIn(cells, locale), 0),
  );
  const language = LOCALES[scores.indexOf(Math.max(...scores))];
  const needsDayFirst = language === 'en' && columns.some(holdsDottedDates);
  return needsDayFirst ? dayFirstLanguageOf(sample.flat()) : language;
}
