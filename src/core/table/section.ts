import { sameItems } from '../memo.js';
import type { Criterion } from '../ordering/criterion.js';
import { arrange, pick } from '../pipeline/arrange.js';
import type { Order } from '../pipeline/counting-sort.js';
import type { Format } from '../pipeline/keys.js';
import { refreshColumn, type CachedColumn } from './column-cache.js';
import { holdOrder } from './hold.js';

/** Beyond the active keys, ranks are kept for this many columns that were sorted before. */
const MAX_IDLE_COLUMNS = 8;

/** Rows that sort among themselves: the body, the pinned rows at one end, or one row's children. */
export interface Section<Row> {
  /** The data that the rows came from. Under new data, all is read afresh. */
  data: unknown;
  source: readonly Row[];
  /** The active keys' columns first, then the idle ones. */
  columns: CachedColumn[];
  /** All that `order` was arranged from. */
  inputs: unknown[];
  order: Order;
  rows: Row[];
}

export interface SortRequest<Row> {
  data: unknown;
  criteria: Criterion[];
  /** The formats of the body's columns, for the other sections. */
  formats?: Format[];
  /** Given while rows are to keep their places. */
  heldBy: ((row: Row) => unknown) | undefined;
}

/**
 * Two earlier results. React may throw a render away, so `latest` only saves work, and what the
 * user sees is `shown`.
 */
export interface History<Result> {
  latest?: Result | undefined;
  shown?: Result | undefined;
}

/** An earlier array with the same items, if there is one. */
export const reuse = <Row>(rows: Row[], { shown, latest }: History<{ rows: Row[] }>): Row[] =>
  [shown?.rows, latest?.rows].find((earlier) => sameItems(rows, earlier)) ?? rows;

export function sortSection<Row>(
  source: readonly Row[],
  { data, criteria, formats, heldBy }: SortRequest<Row>,
  history: History<Section<Row>>,
): Section<Row> {
  const { shown, latest = shown } = history;
  const rowsAreSame = latest?.data === data && sameItems(source, latest?.source);
  const idle = [...(latest?.columns ?? [])];
  const active = criteria.map((criterion, key) => {
    const at = idle.findIndex((column) => column.criterion.name === criterion.name);
    const cached = at < 0 ? undefined : idle.splice(at, 1)[0];
    return refreshColumn(source, rowsAreSame, criterion, formats?.[key], cached);
  });
  const columns = rowsAreSame ? [...active, ...idle.slice(0, MAX_IDLE_COLUMNS)] : active;

  const rankings = active.map(({ ranking }) => ranking);
  const inputs = [
    source.length,
    ...rankings,
    ...criteria.flatMap((key) => [key.descending, key.blanks]),
  ];
  const order =
    latest && sameItems(inputs, latest.inputs)
      ? latest.order
      : arrange(source.length, criteria, rankings);
  const rows =
    heldBy && shown?.rows.length ? holdOrder(source, shown.rows, heldBy) : pick(source, order);
  return { data, source, columns, inputs, order, rows: reuse(rows, history) };
}
