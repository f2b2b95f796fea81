import { criteriaOf, type Criterion } from './ordering/criterion.js';
import { placesOf } from './ordering/slots.js';
import { candidatesFor, detect, TEXT_FORMAT } from './pipeline/detect.js';
import { distinctValues } from './pipeline/distinct.js';
import { keyComparator, keyReader, SLOT, type Format, type Key } from './pipeline/keys.js';
import { readerOf, readValues, toArray } from './pipeline/read.js';
import type { Data, Rules } from './types/ordering.js';

export interface ComparatorOptions<Row> {
  /** @default 'en' */
  locale?: string | undefined;
  /** The rows to detect numbers and dates from. Without them or a `type`, strings are text. */
  rows?: Data<Row>;
}

/** With no column to go by, each cell is its own evidence, and then the locale decides. */
function formatWithoutRows(criterion: Criterion): Format {
  if (criterion.type !== 'number' && criterion.type !== 'date') return TEXT_FORMAT;
  const candidates = candidatesFor(criterion);
  return {
    kind: candidates[0].kind,
    parse: (text) =>
      candidates.reduce<number | bigint | undefined>(
        (value, { parse }) => value ?? parse(text),
        undefined,
      ),
  };
}

/** Compares two cells in the criterion's direction. `values` is their column, if it is known. */
export function valueComparator(
  criterion: Criterion,
  values?: unknown[],
): (a: unknown, b: unknown) => number {
  const format = values
    ? detect(distinctValues(values)[0], criterion, undefined, values).format
    : formatWithoutRows(criterion);
  const keyOf = keyReader(criterion, format);
  const compareKeys = keyComparator(criterion);
  const ordinary = criterion.slots.count;
  const places = placesOf(criterion);
  const placeOf = (key: Key) => places[key.kind === SLOT ? (key.value as number) : ordinary];
  return (first, second) => {
    const a = keyOf(first);
    const b = keyOf(second);
    return (
      placeOf(a) - placeOf(b) || (criterion.descending ? compareKeys(b, a) : compareKeys(a, b))
    );
  };
}

/** The order as a function of two rows, for `Array#sort`, heaps and other grids. */
export function comparator<Row>(
  rules: Rules<NoInfer<Row>>,
  options?: ComparatorOptions<Row>,
): (a: Row, b: Row) => number;
export function comparator<Row>(
  rules?: Rules<NoInfer<Row>>,
  options?: ComparatorOptions<Row>,
): (a: Row, b: Row) => number;
export function comparator<Row>(
  rules?: unknown,
  { locale, rows }: ComparatorOptions<Row> = {},
): (a: Row, b: Row) => number {
  const source = rows == null ? undefined : toArray(rows);
  const keys = criteriaOf(rules, locale).map((criterion) => ({
    read: readerOf(criterion.value),
    compare: valueComparator(criterion, source && readValues(source, criterion)),
  }));
  return (a, b) => {
    for (const { read, compare } of keys) {
      const order = compare(read(a), read(b));
      if (order) return order;
    }
    return 0;
  };
}
