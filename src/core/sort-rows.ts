import { criteriaOf, type Criterion } from './ordering/criterion.js';
import { arrange, pick } from './pipeline/arrange.js';
import type { Format } from './pipeline/keys.js';
import { splitPinned } from './pipeline/pin.js';
import { rankColumn } from './pipeline/rank.js';
import { readColumn, toArray } from './pipeline/read.js';
import type { Data, Rules, SortOptions } from './types/ordering.js';

function sortSection(rows: readonly unknown[], criteria: Criterion[], inherited?: Format[]) {
  const columns = criteria.map((criterion, key) =>
    rankColumn(readColumn(rows, criterion, !inherited), criterion, inherited?.[key]),
  );
  const order = arrange(
    rows.length,
    criteria,
    columns.map(({ ranking }) => ranking),
  );
  return { order, formats: columns.map(({ format }) => format) };
}

function orderOf<Row>(
  rows: readonly Row[],
  rules: unknown,
  options: SortOptions<Row> = {},
): ArrayLike<number> {
  const criteria = criteriaOf(rules, options.locale);
  const sections = splitPinned(rows, options);
  if (!sections) return sortSection(rows, criteria).order;

  const [head, body, tail] = sections;
  const { order, formats } = sortSection(pick(rows, body), criteria);
  const sortPinned = (section: number[]) =>
    options.pinned?.sort
      ? pick(section, sortSection(pick(rows, section), criteria, formats).order)
      : section;
  return sortPinned(head).concat(pick(body, order), sortPinned(tail));
}

/** The rows in order, as a new array. Ties keep their source order. */
export function sortRows<Row>(
  rows: Data<Row>,
  rules: Rules<NoInfer<Row>>,
  options?: SortOptions<NoInfer<Row>>,
): Row[];
/** Without rules, the items themselves ascend. */
export function sortRows<Row>(
  rows: Data<Row>,
  rules?: Rules<NoInfer<Row>>,
  options?: SortOptions<NoInfer<Row>>,
): Row[];
export function sortRows<Row>(rows: Data<Row>, rules?: unknown, options?: SortOptions<Row>): Row[] {
  const source = toArray(rows);
  return pick(source, orderOf(source, rules, options));
}

/** The rows' source positions, in sorted order. */
export function sortIndices<Row>(
  rows: Data<Row>,
  rules: Rules<NoInfer<Row>>,
  options?: SortOptions<NoInfer<Row>>,
): number[];
export function sortIndices<Row>(
  rows: Data<Row>,
  rules?: Rules<NoInfer<Row>>,
  options?: SortOptions<NoInfer<Row>>,
): number[];
export function sortIndices<Row>(
  rows: Data<Row>,
  rules?: unknown,
  options?: SortOptions<Row>,
): number[] {
  return Array.from(orderOf(toArray(rows), rules, options));
}
