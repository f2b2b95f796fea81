import { finish, type Steps } from '../arrays/steps.js';
import { finishInSlices } from '../background.js';
import { sameItems } from '../memo.js';
import { createEchoDetector } from './echo.js';
import { isSameRequest } from './request.js';
import type { Table, TableInput, TableSorter } from './table-sorter.js';

/** Reading more rows than this is long work. It is a count, so that server and browser agree. */
const MAX_ROWS_AT_ONCE = 10_000;
/** In milliseconds. */
const BUSY_CHECK_INTERVAL = 50;
const PARTS = ['head', 'body', 'tail'] as const;

/** The end of one sort. It is compared by identity, to recognise the render that it caused. */
export interface Outcome {
  error?: unknown;
}

/**
 * What the sorter is doing. `wanted` is the input of the latest committed render. While a sort
 * runs, new data only replaces `wanted`, and is sorted next.
 */
type Work<Row> =
  | { phase: 'stopped' }
  | { phase: 'idle'; wanted: TableInput<Row> }
  | { phase: 'sorting'; wanted: TableInput<Row>; input: TableInput<Row>; abort: AbortController };

interface Sorted<Row> {
  input: TableInput<Row>;
  table: Table<Row>;
}

const answers = <Row>(sorted: Sorted<Row>, input: TableInput<Row>) =>
  isSameRequest(sorted.input, input) && sameItems(sorted.input.source, input.source);

function finishIfShort<Result>(steps: Steps<Result>): Result | undefined {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const rowsToRead = step.value ?? 0;
    if (rowsToRead > MAX_ROWS_AT_ONCE) return undefined;
  }
}

/** Whether a render would show anything new. A tree always counts as new: its children are not compared. */
function isNews<Row>(last: Sorted<Row> | undefined, { input, table }: Sorted<Row>): boolean {
  if (!last || !answers(last, input) || input.getSubRows) return true;
  return PARTS.some((part) => table[part].rows !== last.table[part].rows);
}

/**
 * Runs a table's long sorts in slices, one at a time. `onOutcome` is told when there is news. While
 * rows are held, a result waits for any interaction that the visitor began after its sort did.
 */
export function createBackgroundSorter<Row>(
  sorter: TableSorter<Row>,
  firstOutcome: Outcome,
  onOutcome: (outcome: Outcome) => void,
  watchForInteraction: () => () => boolean,
) {
  let work: Work<Row> = { phase: 'stopped' };
  let lastSorted: Sorted<Row> | undefined;
  /** The input at which a hold ended, or rows came or went. It is sorted even if a hold starts first. */
  let unheldInput: TableInput<Row> | undefined;
  const echoes = createEchoDetector<Row>(firstOutcome);

  const wantedInput = () => (work.phase === 'stopped' ? undefined : work.wanted);
  const stepsOf = (input: TableInput<Row>) =>
    sorter.sort(unheldInput ? { ...input, hold: false } : input);

  function stop(): void {
    if (work.phase === 'sorting') work.abort.abort();
    work = { phase: 'stopped' };
  }

  function settle(sorted: Sorted<Row>, wanted: TableInput<Row>): void {
    lastSorted = sorted;
    work = { phase: 'idle', wanted };
    // Every render from now on shows this order.
    sorter.show(sorted.table);
  }

  function onSorted(sorted: Sorted<Row>): void {
    const wanted = wantedInput() ?? sorted.input;
    const hasNews = isNews(lastSorted, sorted);
    settle(sorted, wanted);
    if (wanted !== sorted.input) void start(wanted);
    if (hasNews) onOutcome({});
  }

  async function start(input: TableInput<Row>): Promise<void> {
    const abort = new AbortController();
    work = { phase: 'sorting', wanted: input, input, abort };
    const isVisitorBusy = watchForInteraction();
    const unheldAtStart = unheldInput;
    try {
      const table = await finishInSlices(stepsOf(input), abort.signal);
      while (!abort.signal.aborted && wantedInput()?.hold && isVisitorBusy()) {
        // A render would find the finished ranks, and use them at once.
        sorter.forgetUnshown();
        await new Promise((resolve) => setTimeout(resolve, BUSY_CHECK_INTERVAL));
      }
      if (abort.signal.aborted) return;
      // While rows are free, newer data does not keep it set, or a live feed always would.
      const isDone = unheldAtStart && (unheldInput === unheldAtStart || !wantedInput()?.hold);
      if (isDone) unheldInput = undefined;
      onSorted({ input, table });
    } catch (error) {
      if (!abort.signal.aborted) onOutcome({ error });
    }
  }

  /** A new sort replaces the work in hand, and new data or a change of hold waits its turn. */
  function request(input: TableInput<Row>): void {
    if (work.phase === 'sorting' && isSameRequest({ ...work.input, hold: input.hold }, input)) {
      work = { ...work, wanted: input };
      return;
    }
    stop();
    void start(input);
  }

  const unsorted = (input: TableInput<Row>) => finish(sorter.sort({ ...input, criteria: [] }));

  /** The last order with the newest rows in it, where ids allow: a field shows what was just typed. */
  function inLastOrder(input: TableInput<Row>, last: Sorted<Row>): Table<Row> {
    const hasSameRows = !input.getSubRows && sameItems(input.source, last.input.source);
    if (hasSameRows || !input.getRowId) return last.table;
    const held = sorter.sort({ ...input, criteria: last.input.criteria, hold: true });
    return finishIfShort(held) ?? unsorted(input);
  }

  return {
    /** The sorted table, unless that would take long work and `mayPutOff` is set. */
    sortNow: (input: TableInput<Row>, mayPutOff: boolean | undefined): Table<Row> | undefined =>
      mayPutOff ? finishIfShort(stepsOf(input)) : finish(sorter.sort(input)),
    /** What to show while a sort is put off, and whether it is out of order. */
    standIn(input: TableInput<Row>, outcome: Outcome): [Table<Row>, boolean] {
      if (!lastSorted?.table.rows.length) return [unsorted(input), input.criteria.length > 0];
      const wanted = wantedInput();
      const meant = wanted && echoes.isEcho(wanted, input, outcome) ? wanted : input;
      return [inLastOrder(input, lastSorted), !answers(lastSorted, meant)];
    },
    /** Takes up a committed render, with its table if it could sort at once. */
    follow(input: TableInput<Row>, table: Table<Row> | undefined, outcome: Outcome): void {
      const wanted = wantedInput();
      if (input === wanted) return echoes.observe('kept', outcome);
      if (!table && wanted && echoes.isEcho(wanted, input, outcome))
        return echoes.observe('echoed', outcome);

      echoes.observe('changed', outcome);
      if (table) {
        stop();
        unheldInput = undefined;
        return settle({ input, table }, input);
      }
      const isFiltered = input.source.length !== lastSorted?.input.source.length;
      if (!input.hold && (wanted?.hold || isFiltered || unheldInput)) unheldInput = input;
      request(input);
    },
    stop,
  };
}
