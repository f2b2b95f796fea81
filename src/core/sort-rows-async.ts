import type { Steps } from './arrays/steps.js';
import { finishInSlices } from './background.js';
import type { Engine } from './rank/engine.js';
import { toArray } from './read/read.js';
import { sortedRows, type SortRowsOptions } from './sort-rows.js';
import type { SortOrText, SortState, WithColumns } from './types/columns.js';
import type { Data, Rules } from './types/ordering.js';

export type SortRowsAsyncOptions<Row, Id extends string = string> = SortRowsOptions<
  Row,
  unknown,
  Id
> & {
  /** Stops the sort, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
};

export interface SortRowsAsync {
  <Row, Id extends string = string>(
    rows: Data<Row>,
    rules: NoInfer<Rules<Row>>,
    options?: SortRowsAsyncOptions<NoInfer<Row>, Id>,
  ): Promise<Row[]>;
  <Row, Id extends string = string>(
    rows: Data<Row>,
    sort: SortOrText | null | undefined,
    options: WithColumns<SortRowsAsyncOptions<NoInfer<Row>, Id>>,
  ): Promise<Row[]>;
  <Row, Id extends string = string>(
    rows: Data<Row>,
    rules?: NoInfer<Rules<Row>> | SortState,
    options?: SortRowsAsyncOptions<NoInfer<Row>, Id>,
  ): Promise<Row[]>;
}

export const createSortRowsAsync =
  (engine: Engine): SortRowsAsync =>
  <Row>(rows: Data<Row>, rules?: unknown, options?: SortRowsAsyncOptions<Row>) => {
    function* steps(): Steps<Row[]> {
      // The first step runs at once, so the caller is free to change its array afterwards.
      const copy = toArray(rows).slice();
      yield;
      return yield* sortedRows(engine, copy, rules, options);
    }
    return finishInSlices(steps(), options?.signal);
  };
