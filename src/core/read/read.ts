import { fail } from '../errors.js';
import type { Criterion } from '../ordering/criterion.js';
import { readerOf } from '../ordering/reader.js';
import type { Data } from '../types/ordering.js';

/** A column of only numbers, or only Dates, may be held as doubles, with NaN for blanks. */
export type ColumnValues = Float64Array | unknown[];

/** An array is returned as it is, so callers copy what they keep. */
export function toArray<Row>(data: Data<Row>): readonly Row[] {
  if (Array.isArray(data)) return data as Row[];
  if (data != null && !data[Symbol.iterator]) {
    fail(`rows must be an array or another iterable, not this ${typeof data}.`);
  }
  return Array.from(data ?? []);
}

export const readValues = (rows: readonly unknown[], criterion: Criterion): unknown[] =>
  Array.from(rows, readerOf(criterion.value));
