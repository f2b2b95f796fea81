import { pick } from './arrays/pick.js';
import { finish, type Steps } from './arrays/steps.js';
import type { Format } from './keys/format.js';
import type { Criterion } from './ordering/criterion.js';
import { arrange, passOf } from './rank/arrange.js';
import type { Engine } from './rank/engine.js';
import { splitPinned } from './read/pin.js';
import { toArray } from './read/read.js';
import { warnOfUnmatchedPath } from './read/unmatched-path.js';
import { criteriaFor } from './state/criteria.js';
import type { SortOrText, SortState, TableOptions, WithColumns } from './types/columns.js';
import type { Data, Rules, SortOptions } from './types/ordering.js';

export type SortRowsOptions<Row, Limit = unknown, Id extends string = string> = SortOptions<Row> &
  TableOptions<Row, Limit, Id>;

export interface SortRows<Limit = unknown> {
  <Row, Id extends string = string>(
    rows: Data<Row>,
    rules: NoInfer<Rules<Row, Limit>>,
    options?: SortRowsOptions<NoInfer<Row>, Limit, Id>,
  ): Row[];
  <Row, Id extends string = string>(
    rows: Data<Row>,
    sort: SortOrText | null | undefined,
    options: WithColumns<SortRowsOptions<NoInfer<Row>, Limit, Id>>,
  ): Row[];
  <Row, Id extends string = string>(
    rows: Data<Row>,
    rules?: NoInfer<Rules<Row, Limit>> | SortState,
    options?: SortRowsOptions<NoInfer<Row>, Limit, Id>,
  ): Row[];
}

export interface SortIndices {
  <Row, Id extends string = string>(
    rows: Data<Row>,
    rules: NoInfer<Rules<Row>>,
    options?: SortRowsOptions<NoInfer<Row>, unknown, Id>,
  ): number[];
  <Row, Id extends string = string>(
    rows: Data<Row>,
    sort: SortOrText | null | undefined,
    options: WithColumns<SortRowsOptions<NoInfer<Row>, unknown, Id>>,
  ): number[];
  <Row, Id extends string = string>(
    rows: Data<Row>,
    rules?: NoInfer<Rules<Row>> | SortState,
    options?: SortRowsOptions<NoInfer<Row>, unknown, Id>,
  ): number[];
}

/** The order of rows that sort among themselves, with each key's ranks and format. */
export function* orderRows(
  engine: Engine,
  rows: readonly unknown[],
  criteria: Criterion[],
  bodyFormats?: Format[],
) {
  const passes = [];
  const formats = [];
  for (const [key, criterion] of criteria.entries()) {
    if (!bodyFormats) warnOfUnmatchedPath(criterion, rows);
    const column = yield* engine({ rows, criterion, inherited: bodyFormats?.[key] });
    passes.push(passOf(criterion, column));
    formats.push(column.format);
  }
  return { order: yield* arrange(rows.length, passes), passes, formats };
}

function* orderAroundPinned<Row>(
  engine: Engine,
  rows: readonly Row[],
  rules: unknown,
  options: SortRowsOptions<Row> = {},
): Steps<ArrayLike<number>> {
  const criteria = criteriaFor(rules, options);
  const sections = yield* splitPinned(rows, options);
  if (!sections) return (yield* orderRows(engine, rows, criteria)).order;

  const [head, body, tail] = sections;
  const { order, formats } = yield* orderRows(engine, yield* pick(rows, body), criteria);
  function* sortPinned(section: number[]): Steps<number[]> {
    if (!options.pinned?.sort) return section;
    const sorted = yield* orderRows(engine, yield* pick(rows, section), criteria, formats);
    return yield* pick(section, sorted.order);
  }
  return (yield* sortPinned(head)).concat(yield* pick(body, order), yield* sortPinned(tail));
}

export function* sortedRows<Row>(
  engine: Engine,
  rows: readonly Row[],
  rules: unknown,
  options?: SortRowsOptions<Row>,
): Steps<Row[]> {
  return yield* pick(rows, yield* orderAroundPinned(engine, rows, rules, options));
}

export const createSortRows =
  (engine: Engine): SortRows =>
  <Row>(rows: Data<Row>, rules?: unknown, options?: SortRowsOptions<Row>) =>
    finish(sortedRows(engine, toArray(rows), rules, options));

export const createSortIndices =
  (engine: Engine): SortIndices =>
  <Row>(rows: Data<Row>, rules?: unknown, options?: SortRowsOptions<Row>) =>
    Array.from(finish(orderAroundPinned(engine, toArray(rows), rules, options)));
