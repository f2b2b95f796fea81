import { pick } from '../arrays/pick.js';
import type { Steps } from '../arrays/steps.js';
import type { Format } from '../keys/format.js';
import { sameItems } from '../memo.js';
import type { Criterion } from '../ordering/criterion.js';
import { arrange, passOf } from '../rank/arrange.js';
import type { Engine } from '../rank/engine.js';
import type { ChildrenOf } from '../read/unmatched-path.js';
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
  /** All that `rows` was arranged from, unless they were held. */
  layout: unknown[] | undefined;
  rows: Row[];
}

export interface SortRequest<Row> {
  engine: Engine;
  data: unknown;
  criteria: Criterion[];
  /** The formats of the body's columns, for the other sections. */
  formats?: Format[];
  childrenOf: ChildrenOf;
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

export function* sortSection<Row>(
  source: readonly Row[],
  request: SortRequest<Row>,
  history: History<Section<Row>>,
): Steps<Section<Row>> {
  const { data, criteria, formats, heldBy } = request;
  const { shown, latest = shown } = history;
  const rowsAreSame = latest?.data === data && sameItems(source, latest?.source);
  const idle = [...(latest?.columns ?? [])];
  const active: CachedColumn[] = [];
  for (const [key, criterion] of criteria.entries()) {
    const at = idle.findIndex((column) => column.criterion.name === criterion.name);
    const cached = at < 0 ? undefined : idle.splice(at, 1)[0];
    const column = { rows: source, criterion, inherited: formats?.[key] };
    active.push(yield* refreshColumn(request, column, rowsAreSame, cached));
  }
  const columns = rowsAreSame ? [...active, ...idle.slice(0, MAX_IDLE_COLUMNS)] : active;

  let rows: Row[] | undefined;
  let layout: unknown[] | undefined;
  if (heldBy && shown) {
    const isShown = sameItems(source, shown.source);
    rows = isShown ? shown.rows : yield* holdOrder(source, shown.rows, heldBy);
  }
  if (!rows) {
    const passes = criteria.map((criterion, key) => passOf(criterion, active[key]));
    layout = passes.flat(3);
    const isArranged = rowsAreSame && latest && sameItems(layout, latest.layout);
    rows = isArranged ? latest.rows : yield* pick(source, yield* arrange(source.length, passes));
  }
  return { data, source, columns, layout, rows: reuse(rows, history) };
}
