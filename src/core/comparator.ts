import { keyComparator } from './keys/compare-keys.js';
import type { Format } from './keys/format.js';
import { keyReader } from './keys/key-reader.js';
import { FIRST_STRAY_CLASS, SLOT, type Key } from './keys/key.js';
import { checkerWithoutRows } from './keys/read-as-text.js';
import type { Criterion } from './ordering/criterion.js';
import { readerOf } from './ordering/reader.js';
import { placesOf } from './ordering/slots.js';
import type { FormatOf } from './rank/engine.js';
import { readValues, toArray } from './read/read.js';
import { warnOfUnmatchedPath } from './read/unmatched-path.js';
import { criteriaFor } from './state/criteria.js';
import type { SortOrText, SortState, TableOptions, WithColumns } from './types/columns.js';
import type { Data, Locale, Rules } from './types/ordering.js';
import { canReadEnv } from './warn.js';

export interface ComparatorOptions<
  Row,
  Limit = unknown,
  Id extends string = string,
> extends TableOptions<Row, Limit, Id> {
  /**
   * The language of text, numbers and dates, such as `'de'`. A rule may name its own.
   * @default 'en'
   */
  locale?: Locale | undefined;
  /** The rows to detect numbers and dates from. Without them or a `type`, strings are text. */
  rows?: Data<Row>;
}

export interface Comparator<Limit = unknown> {
  <Row, Id extends string = string>(
    rules: NoInfer<Rules<Row, Limit>>,
    options?: ComparatorOptions<Row, Limit, Id>,
  ): (a: Row, b: Row) => number;
  <Row, Id extends string = string>(
    sort: SortOrText | null | undefined,
    options: WithColumns<ComparatorOptions<Row, Limit, Id>>,
  ): (a: Row, b: Row) => number;
  <Row, Id extends string = string>(
    rules?: NoInfer<Rules<Row, Limit>> | SortState,
    options?: ComparatorOptions<Row, Limit, Id>,
  ): (a: Row, b: Row) => number;
}

/** Compares two cells in the criterion's direction. */
export function valueComparator(
  criterion: Criterion,
  format: Format,
): (a: unknown, b: unknown) => number {
  const keyOf = keyReader(criterion, format);
  const compareKeys = keyComparator(criterion);
  const ordinary = criterion.slots.count;
  const places = placesOf(criterion, format.hasStrays);
  function placeOfKey(key: Key): number {
    if (key.class === SLOT) return places[key.value as number];
    return places[format.hasStrays && key.class >= FIRST_STRAY_CLASS ? ordinary + 1 : ordinary];
  }
  return (first, second) => {
    const a = keyOf(first);
    const b = keyOf(second);
    return (
      placeOfKey(a) - placeOfKey(b) ||
      (criterion.descending ? compareKeys(b, a) : compareKeys(a, b))
    );
  };
}

const checkingFirst =
  (check: (a: unknown, b: unknown) => void, compare: (a: unknown, b: unknown) => number) =>
  (a: unknown, b: unknown) => {
    check(a, b);
    return compare(a, b);
  };

export const createComparator =
  (formatOf: FormatOf): Comparator =>
  <Row>(rules?: unknown, { rows, ...options }: ComparatorOptions<Row> = {}) => {
    const source = rows == null ? undefined : toArray(rows);
    const keys = criteriaFor(rules, options).map((criterion) => {
      if (source) warnOfUnmatchedPath(criterion, source);
      const format = formatOf(criterion, source && readValues(source, criterion));
      let compare = valueComparator(criterion, format);
      if (canReadEnv() && process.env.NODE_ENV !== 'production' && !source)
        compare = checkingFirst(checkerWithoutRows(criterion), compare);
      return { read: readerOf(criterion.value), compare };
    });
    return (a: Row, b: Row) => {
      for (const { read, compare } of keys) {
        const order = compare(read(a), read(b));
        if (order) return order;
      }
      return 0;
    };
  };
