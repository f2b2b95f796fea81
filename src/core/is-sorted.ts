import { valueComparator } from './comparator.js';
import { criteriaOf } from './ordering/criterion.js';
import type { Engine } from './rank/engine.js';
import { readValues, toArray } from './read/read.js';
import { warnOfUnmatchedPath } from './read/unmatched-path.js';
import type { Data, Rules } from './types/ordering.js';

export interface IsSortedOptions {
  /**
   * Whether a tie counts as out of order.
   * @default false
   */
  strict?: boolean | undefined;
  /** @default 'en' */
  locale?: string | undefined;
}

export interface IsSorted {
  /** Whether `sortRows` would leave the rows as they are. */
  <Row>(rows: Data<Row>, rules: Rules<NoInfer<Row>>, options?: IsSortedOptions): boolean;
  <Row>(rows: Data<Row>, rules?: Rules<NoInfer<Row>>, options?: IsSortedOptions): boolean;
}

export const createIsSorted =
  (engine: Engine): IsSorted =>
  <Row>(rows: Data<Row>, rules?: unknown, { strict, locale }: IsSortedOptions = {}) => {
    const source = toArray(rows);
    const columns = criteriaOf(rules, locale).map((criterion) => {
      warnOfUnmatchedPath(criterion, source);
      const values = readValues(source, criterion);
      return { values, compare: valueComparator(criterion, engine.formatOf(criterion, values)) };
    });
    for (let row = 1; row < source.length; row++) {
      let order = 0;
      for (const { values, compare } of columns) order ||= compare(values[row - 1], values[row]);
      if (order > 0 || (strict && !order)) return false;
    }
    return true;
  };
