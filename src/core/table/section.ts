import { pick } from '../arrays/pick.js';
import type { Steps } from '../arrays/steps.js';
import type { Format } from '../keys/format.js';
import { sameItems } from '../memo.js';
import type { Criterion } from '../ordering/criterion.js';
import { arrange, passOf } from '../rank/arrange.js';
import type { Engine } from '../rank/engine.js';
import type { ChildrenOf } from '../read/unmatched-path.js';
import { refreshColumn, type CachedColumn } from './column-cache.js';
import { holdOrder, type Arranged } from './hold.js';

/** Beyond the active keys, ranks are kept for this many columns that were sorted before. */
const MAX_IDLE_COLUMNS = 8;

/** Rows in their sorted order, with the work that the next sort may reuse. */
interface Sorted<Row> extends Arranged<Row> {
  /** The data that the rows came from. Under new data, all is read afresh. */
  data: unknown;
  /** The active keys' columns first, then the idle ones. */
  columns: CachedColumn[];
  /** All that `order` was arranged from. */
  layout: unknown[];
}

/** Rows that sort among themselves: the body, the pinned rows at one end, or one row's children. */
export interface Section<Row> extends Arranged<Row> {
  /** While rows are held, this is of older data. */
  lastSorted: Sorted<Row>;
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
  [...new Set([shown?.rows, latest?.rows])].find((earlier) => sameItems(rows, earlier)) ?? rows;

function* sortAgain<Row>(
  source: readonly Row[],
  request: SortRequest<Row>,
  earlier: Sorted<Row> | undefined,
): Steps<Sorted<Row>> {
  const { data, criteria, formats } = request;
  const rowsAreSame = earlier?.data === data && sameItems(source, earlier?.source);
  const idle = [...(earlier?.columns ?? [])];
  const active: CachedColumn[] = [];
  for (const [key, criterion] of criteria.entries()) {
    const at = idle.findIndex((column) => column.criterion.name === criterion.name);
    const cached = at < 0 ? undefined : idle.splice(at, 1)[0];
    const column = { rows: source, criterion, inherited: formats?.[key] };
    active.push(yield* refreshColumn(request, column, rowsAreSame, cached));
  }
  const columns = rowsAreSame ? [...active, ...idle.slice(0, MAX_IDLE_COLUMNS)] : active;

  const passes = criteria.map((criterion, key) => passOf(criterion, active[key]));
  const layout = passes.flat(3);
  if (earlier && rowsAreSame && sameItems(layout, earlier.layout)) return { ...earlier, columns };
  const order = yield* arrange(source.length, passes);
  return { data, source, columns, layout, order, rows: yield* pick(source, order) };
}

/** Held rows are neither read nor ranked. Gives nothing if there is no row left to hold. */
function* holdSection<Row>(
  source: readonly Row[],
  shown: Section<Row>,
  idOf: (row: Row) => unknown,
): Steps<Section<Row> | undefined> {
  if (sameItems(source, shown.source)) return shown;
  const order = yield* holdOrder(source, shown, idOf);
  return order && { ...shown, source, order, rows: yield* pick(source, order) };
}

export function* sortSection<Row>(
  source: readonly Row[],
  request: SortRequest<Row>,
  history: History<Section<Row>>,
): Steps<Section<Row>> {
  const { shown, latest = shown } = history;
  const held = request.heldBy && shown && (yield* holdSection(source, shown, request.heldBy));
  if (held) return { ...held, rows: reuse(held.rows, history) };
  const sorted = yield* sortAgain(source, request, latest?.lastSorted);
  return { source, order: sorted.order, rows: reuse(sorted.rows, history), lastSorted: sorted };
}
