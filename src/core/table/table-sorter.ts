import type { Steps } from '../arrays/steps.js';
import { fail } from '../errors.js';
import type { Criterion } from '../ordering/criterion.js';
import { readerOf } from '../ordering/reader.js';
import type { Engine } from '../rank/engine.js';
import { copyRows } from '../read/copy-rows.js';
import type { Accessor, Data, SortOptions } from '../types/ordering.js';
import { partsOf, type Parts } from './parts.js';
import { reuse, sortSection, type History, type Section } from './section.js';
import { lazyTree, type Tree } from './tree.js';

export interface TableInput<Row> extends SortOptions<Row> {
  /** A copy of the data, which nothing changes. */
  source: readonly Row[];
  criteria: Criterion[];
  hold: boolean | undefined;
  getSubRows: Accessor<Row, Data<Row>> | undefined;
}

export interface Table<Row> extends Tree<Row> {
  /** Changes when the sort does, which overrides `hold`. */
  signature: string;
  parts: Parts<Row>;
  head: Section<Row>;
  body: Section<Row>;
  tail: Section<Row>;
  rows: Row[];
}

type Sections<Row> = Pick<Table<Row>, 'head' | 'body' | 'tail'>;

// Outside `sortTable`, so that a table's functions keep no earlier table alive through its scope.
function childReader<Row>(getSubRows: TableInput<Row>['getSubRows']) {
  const read = getSubRows && readerOf(getSubRows);
  return (row: unknown) => copyRows(read?.(row) as Data<Row>);
}

function joinRows<Row>({ head, body, tail }: Sections<Row>, history: History<Table<Row>>): Row[] {
  const { latest, shown } = history;
  const isJoined =
    latest?.head.rows === head.rows &&
    latest.body.rows === body.rows &&
    latest.tail.rows === tail.rows;
  if (isJoined) return latest.rows;
  const hasPinned = head.rows.length || tail.rows.length;
  if (hasPinned) return reuse(head.rows.concat(body.rows, tail.rows), history);
  // The body has been compared with the one on screen already.
  return shown?.rows === shown?.body.rows ? body.rows : reuse(body.rows, history);
}

function* sortTable<Row>(
  engine: Engine,
  input: TableInput<Row>,
  history: History<Table<Row>>,
): Steps<Table<Row>> {
  const { source, criteria, hold, pinned, getRowId, getSubRows } = input;
  if (hold && !getRowId) fail('hold needs the getRowId option, to follow rows as they change.');
  const historyOf = <Part extends keyof Table<Row>>(part: Part) => ({
    latest: history.latest?.[part],
    shown: history.shown?.[part],
  });
  const idOf = readerOf(getRowId);
  const signature = JSON.stringify(criteria, ['name', 'descending']);
  const heldBy = hold && signature === history.shown?.signature ? idOf : undefined;
  const parts = yield* partsOf(input, history.latest?.parts);
  const [headRows = [], bodyRows = source, tailRows = []] = parts.rows;

  const childrenOf = childReader(getSubRows);
  const request = { engine, data: source, criteria, childrenOf, heldBy };
  const body = yield* sortSection(bodyRows, request, historyOf('body'));
  const likeBody = { ...request, formats: body.lastSorted.columns.map(({ format }) => format) };
  const pinnedRequest = pinned?.sort ? likeBody : { ...request, criteria: [], heldBy: undefined };
  const head = yield* sortSection(headRows, pinnedRequest, historyOf('head'));
  const tail = yield* sortSection(tailRows, pinnedRequest, historyOf('tail'));
  const sections = { head, body, tail };
  return {
    signature,
    parts,
    ...sections,
    rows: joinRows(sections, history),
    ...lazyTree(likeBody, idOf, historyOf('branches')),
  };
}

/** Sorts one table again and again, each time reusing what still holds. */
export function createTableSorter<Row>(engine: Engine) {
  const history: History<Table<Row>> = {};
  return {
    *sort(input: TableInput<Row>): Steps<Table<Row>> {
      return (history.latest = yield* sortTable(engine, input, history));
    },
    forgetUnshown: () => void (history.latest = history.shown),
    /** Records that a result is the one on screen, whose order a hold keeps. */
    show(table: Table<Row>): void {
      if (history.shown !== table) history.shown?.forgetHistory();
      history.latest = history.shown = table;
    },
  };
}

export type TableSorter<Row> = ReturnType<typeof createTableSorter<Row>>;
