import type { Order } from './arrays/counting-sort.js';
import { finish } from './arrays/steps.js';
import { fail } from './errors.js';
import type { Criterion } from './ordering/criterion.js';
import type { Engine } from './rank/engine.js';
import { toArray } from './read/read.js';
import { orderRows, type SortRowsOptions } from './sort-rows.js';
import { criteriaFor } from './state/criteria.js';
import { stateOf } from './state/sort-text.js';
import type { SortOrText, SortState, TableOptions, WithColumns } from './types/columns.js';
import type { Data, Rules, SortOptions } from './types/ordering.js';
import { canReadEnv, warnOnce } from './warn.js';

export interface RankRowsOptions<Row = unknown, Id extends string = string>
  extends Omit<SortOptions<Row>, 'pinned'>, TableOptions<Row, unknown, Id> {
  /**
   * Whether the rank after a tie is the next number: 1, 2, 2, 3 in place of 1, 2, 2, 4.
   * @default false
   */
  dense?: boolean | undefined;
}

export interface RankRows {
  <Row, Id extends string = string>(
    rows: Data<Row>,
    rules: NoInfer<Rules<Row>>,
    options?: RankRowsOptions<NoInfer<Row>, Id>,
  ): number[];
  <Row, Id extends string = string>(
    rows: Data<Row>,
    sort: SortOrText | null | undefined,
    options: WithColumns<RankRowsOptions<NoInfer<Row>, Id>>,
  ): number[];
  <Row, Id extends string = string>(
    rows: Data<Row>,
    rules?: NoInfer<Rules<Row>> | SortState,
    options?: RankRowsOptions<NoInfer<Row>, Id>,
  ): number[];
}

/** Marks each place in the order whose row differs, by one key, from the row before it. */
function markChanges(isNewRank: Uint8Array, order: Order, keyRanks: Uint32Array): void {
  let previous = -1;
  for (let place = 0; place < order.length; place++) {
    const current = keyRanks[order[place]];
    if (current !== previous) isNewRank[place] = 1;
    previous = current;
  }
}

function numberRows(isNewRank: Uint8Array, order: Order, dense: boolean | undefined): number[] {
  const ranks = new Array<number>(order.length);
  let rank = 1;
  for (let place = 0; place < order.length; place++) {
    if (place > 0 && isNewRank[place]) rank = dense ? rank + 1 : place + 1;
    ranks[order[place]] = rank;
  }
  return ranks;
}

/** A table drops such a key in silence, but ranks would all be wrong and look right. */
function warnOfDroppedKeys(sort: unknown, criteria: Criterion[]): void {
  for (const { id } of stateOf(sort)) {
    warnOnce(
      { name: id },
      'rank',
      () =>
        !criteria.some(({ name }) => name === id) &&
        'is no sortable column, so rankRows leaves it out. Correct the id, or add the column.',
    );
  }
}

export const createRankRows =
  (engine: Engine): RankRows =>
  <Row>(rows: Data<Row>, rules?: unknown, options: RankRowsOptions<Row> = {}) => {
    if ((options as SortRowsOptions<Row>).pinned)
      fail(
        "rankRows takes no pinned option. Give it only the rows to rank, such as a table's bodyRows.",
      );
    const criteria = criteriaFor(rules, options);
    if (canReadEnv() && process.env.NODE_ENV !== 'production' && options.columns)
      warnOfDroppedKeys(rules, criteria);
    const { order, passes } = finish(orderRows(engine, toArray(rows), criteria));
    const isNewRank = new Uint8Array(order.length);
    for (const [{ ranks }] of passes) markChanges(isNewRank, order, ranks);
    return numberRows(isNewRank, order, options.dense);
  };
