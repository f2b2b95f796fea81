import { valueComparator } from './comparator.js';
import type { FormatOf } from './rank/engine.js';
import { readValues, toArray } from './read/read.js';
import { warnOfUnmatchedPath } from './read/unmatched-path.js';
import { criteriaFor } from './state/criteria.js';
import type { SortOrText, SortState, TableOptions, WithColumns } from './types/columns.js';
import type { Data, Locale, Rules } from './types/ordering.js';

export interface IsSortedOptions<Row = unknown, Id extends string = string> extends TableOptions<
  Row,
  unknown,
  Id
> {
  /**
   * Whether a tie counts as out of order.
   * @default false
   */
  strict?: boolean | undefined;
  /**
   * The language of text, numbers and dates, such as `'de'`. A rule may name its own.
   * @default 'en'
   */
  locale?: Locale | undefined;
}

export interface IsSorted {
  <Row, Id extends string = string>(
    rows: Data<Row>,
    rules: NoInfer<Rules<Row>>,
    options?: IsSortedOptions<NoInfer<Row>, Id>,
  ): boolean;
  <Row, Id extends string = string>(
    rows: Data<Row>,
    sort: SortOrText | null | undefined,
    options: WithColumns<IsSortedOptions<NoInfer<Row>, Id>>,
  ): boolean;
  <Row, Id extends string = string>(
    rows: Data<Row>,
    rules?: NoInfer<Rules<Row>> | SortState,
    options?: IsSortedOptions<NoInfer<Row>, Id>,
  ): boolean;
}

export const createIsSorted =
  (formatOf: FormatOf): IsSorted =>
  <Row>(rows: Data<Row>, rules?: unknown, { strict, ...options }: IsSortedOptions<Row> = {}) => {
    const source = toArray(rows);
    const columns = criteriaFor(rules, options).map((criterion) => {
      warnOfUnmatchedPath(criterion, source);
      const values = readValues(source, criterion);
      return { values, compare: valueComparator(criterion, formatOf(criterion, values)) };
    });
    for (let row = 1; row < source.length; row++) {
      let order = 0;
      for (const { values, compare } of columns) order ||= compare(values[row - 1], values[row]);
      if (order > 0 || (strict && !order)) return false;
    }
    return true;
  };
