import { fail } from '../errors.js';
import { prefetch } from '../fast-paths/prefetch.js';
import { isDate } from '../ordering/plain-value.js';
import type { Criterion, ValueSource } from '../ordering/criterion.js';
import type { Data } from '../types/ordering.js';
import { canReadEnv } from '../warnings/env.js';
import { warnOfUnmatchedPath } from '../warnings/unmatched-path.js';

/** A column of only numbers, or only Dates, is held as doubles, with NaN for blanks. */
export type ColumnValues = Float64Array | unknown[];

type Fields = Record<string, unknown> | null | undefined;

/** An array is returned as it is, so callers copy what they keep. */
export function toArray<Row>(data: Data<Row>): readonly Row[] {
  if (Array.isArray(data)) return data as Row[];
  if (data != null && !data[Symbol.iterator]) {
    fail(`rows must be an array or another iterable, not this ${typeof data}.`);
  }
  return Array.from(data ?? []);
}

/** A null row is blank in every column, and users' functions never see one. */
export function readerOf(source: ValueSource): (row: unknown) => unknown {
  if (source === undefined) return (row) => row;
  if (typeof source === 'function') return (row) => (row == null ? row : source(row as never));
  const steps = String(source).split('.');
  if (steps.length === 1) return (row) => (row as Fields)?.[source];
  return (row) => {
    if (source in Object(row)) return (row as Fields)?.[source];
    for (const step of steps) row = (row as Fields)?.[step];
    return row;
  };
}

/** Only the body must have the path: a totals row or a leaf may well lack a field. */
export function readColumn(
  rows: readonly unknown[],
  criterion: Criterion,
  isBody: boolean,
): ColumnValues {
  if (canReadEnv && process.env.NODE_ENV !== 'production' && isBody)
    warnOfUnmatchedPath(criterion, rows);
  const { type, compare, slots } = criterion;
  const read = readerOf(criterion.value);
  const numbers = new Float64Array(rows.length);
  const sortsNatively =
    typeof type === 'string' && type !== 'text' && !compare && slots.count === 1;
  let values = sortsNatively ? undefined : new Array<unknown>(rows.length);
  let holdsDates: boolean | undefined;
  for (let row = 0; row < rows.length; row++) {
    prefetch(rows, row);
    const value = read(rows[row]);
    if (values) values[row] = value;
    else if (value == null) numbers[row] = NaN;
    else if (typeof value === 'number' && !(holdsDates ??= false)) numbers[row] = value;
    else if (isDate(value) && (holdsDates ??= true)) numbers[row] = value.getTime();
    else {
      // Accessors run once, so the values so far are rebuilt from their doubles.
      values = new Array<unknown>(rows.length);
      for (let i = 0; i < row; i++) values[i] = holdsDates ? new Date(numbers[i]) : numbers[i];
      values[row] = value;
    }
  }
  return values ?? numbers;
}

/** The values as they are, for code that compares two at a time. */
export function readValues(rows: readonly unknown[], criterion: Criterion): unknown[] {
  if (canReadEnv && process.env.NODE_ENV !== 'production') warnOfUnmatchedPath(criterion, rows);
  return Array.from(rows, readerOf(criterion.value));
}
