import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { isDate } from '../ordering/plain-value.js';
import { readerOf } from '../ordering/reader.js';
import type { ColumnValues } from '../read/read.js';

/** The values that the fast paths rank without a key: numbers and Dates by size, strings as text. */
type Plain = 'numbers' | 'strings';

const never = () => false;

/**
 * Whether each field of a criterion can make such values sort in another way. A new field does not
 * compile until it has its line here.
 */
const OVERRIDES: Record<keyof Criterion, (criterion: Criterion, values: Plain) => boolean> = {
  type: ({ type }, values) =>
    values === 'numbers'
      ? typeof type === 'object' || type === 'text'
      : type !== 'auto' && type !== 'text',
  compare: ({ compare }) => !!compare,
  slots: ({ slots }) => slots.count > 1,
  // These say where a value comes from, or are applied by detection and by the ranking of text.
  name: never,
  value: never,
  locale: never,
  localeIsGiven: never,
  dateOrder: never,
  compareText: never,
  // These only lay ranks out.
  descending: never,
  blanks: never,
  strays: never,
};

const sortPlainly = (values: Plain) => (criterion: Criterion) =>
  !Object.values(OVERRIDES).some((overrides) => overrides(criterion, values));

/** Whether numbers and Dates sort by nothing but their size. */
export const sortsNatively = sortPlainly('numbers');

/** Whether a string in which detection finds nothing sorts by nothing but its trimmed text. */
export const sortsAsText = sortPlainly('strings');

/** Reads each row once: into doubles while the values are all numbers or all Dates, else a list. */
export function* readColumn(rows: readonly unknown[], criterion: Criterion): Steps<ColumnValues> {
  const read = readerOf(criterion.value);
  // The first row is read ahead, to spare a column of strings an array that it has no use for.
  const first = rows.length ? read(rows[0]) : undefined;
  const mayBeDoubles = sortsNatively(criterion) && typeof first !== 'string';
  const doubles = new Float64Array(mayBeDoubles ? rows.length : 0);
  let holdsDates: boolean | undefined;
  let last = { row: 0, value: first };

  function readDoubles(start: number, end: number): boolean {
    for (let row = start; row < end; row++) {
      prefetch(rows, row);
      const value = row ? read(rows[row]) : first;
      // The first value says whether the doubles are numbers or Dates.
      if (value != null) holdsDates ??= isDate(value);
      if (typeof value === 'number' && !holdsDates) doubles[row] = value;
      else if (value == null) doubles[row] = NaN;
      else if (holdsDates && isDate(value)) doubles[row] = value.getTime();
      else {
        last = { row, value };
        return true;
      }
    }
    return false;
  }
  if (mayBeDoubles && (yield* inSlices(rows.length, LIGHT, readDoubles))) return doubles;

  const values = new Array<unknown>(rows.length);
  const lastRead = last.row;
  // An accessor runs once a row, so the values that were read are rebuilt from their doubles.
  const recall = (row: number) => {
    if (row === lastRead) return last.value;
    return holdsDates ? new Date(doubles[row]) : doubles[row];
  };
  yield* inSlices(rows.length, HEAVY, (start, end) => {
    for (let row = start; row < end; row++) {
      prefetch(rows, row);
      values[row] = row > lastRead ? read(rows[row]) : recall(row);
    }
  });
  return values;
}
