import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { isDate } from '../ordering/plain-value.js';
import { readerOf } from '../ordering/reader.js';
import type { ColumnValues } from '../read/read.js';

/** Whether numbers and Dates sort by nothing but their size. */
export const sortsNatively = ({ type, compare, slots }: Criterion): boolean =>
  typeof type === 'string' && type !== 'text' && !compare && slots.count === 1;

/** Reads each row once: into doubles while the values are all numbers or all Dates, else a list. */
export function* readColumn(rows: readonly unknown[], criterion: Criterion): Steps<ColumnValues> {
  const read = readerOf(criterion.value);
  const doubles = new Float64Array(rows.length);
  let holdsDates: boolean | undefined;
  let other: { row: number; value: unknown } | undefined;

  function readDoubles(start: number, end: number): boolean {
    for (let row = start; row < end; row++) {
      prefetch(rows, row);
      const value = read(rows[row]);
      // The first value says whether the doubles are numbers or Dates.
      if (value != null) holdsDates ??= isDate(value);
      if (typeof value === 'number' && !holdsDates) doubles[row] = value;
      else if (value == null) doubles[row] = NaN;
      else if (holdsDates && isDate(value)) doubles[row] = value.getTime();
      else {
        other = { row, value };
        return true;
      }
    }
    return false;
  }
  if (sortsNatively(criterion) && (yield* inSlices(rows.length, LIGHT, readDoubles)))
    return doubles;

  const values = new Array<unknown>(rows.length);
  const lastRead = other?.row ?? -1;
  // An accessor runs once a row, so the values that were read are rebuilt from their doubles.
  const recall = (row: number) => {
    if (row === lastRead) return other?.value;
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
