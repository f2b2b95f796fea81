import { finish } from '../arrays/steps.js';
import { finishInSlices } from '../background.js';
import { sameItems } from '../memo.js';
import type { Table, TableInput, TableSorter } from './table-sorter.js';

/**
 * Reading more rows than this is long work. A clock would not give server and browser one answer.
 */
const MAX_ROWS_AT_ONCE = 10_000;

/** What is asked for, apart from data, functions and objects, which may be new on every render. */
const requestOf = <Row>({ criteria, hold }: TableInput<Row>) =>
  criteria
    .flatMap(({ slots, ...fields }) => [
      ...Object.values({ ...fields, ...slots }),
      ...slots.byToken.keys(),
    ])
    .concat(hold)
    .filter((setting) => Object(setting) !== setting);

const isSameRequest = <Row>(a: TableInput<Row>, b: TableInput<Row>) =>
  sameItems(requestOf(a), requestOf(b));

/** Runs a table's long sorts in slices, one at a time. `onOutcome` is told when there is news. */
export function createBackgroundSorter<Row>(
  sorter: TableSorter<Row>,
  onOutcome: (outcome: { error?: unknown }) => void,
) {
  let finished: { input: TableInput<Row>; table: Table<Row> } | undefined;
  let running: { input: TableInput<Row>; controller: AbortController } | undefined;
  let wanted: TableInput<Row>;

  const answers = (input: TableInput<Row>) =>
    !!finished &&
    isSameRequest(finished.input, input) &&
    sameItems(finished.input.source, input.source);

  async function run(input: TableInput<Row>): Promise<void> {
    const controller = new AbortController();
    running = { input, controller };
    try {
      const table = await finishInSlices(sorter.sort(input), controller.signal);
      if (controller.signal.aborted) return;
      // Inline functions are new after each render, so a render for no news would never end.
      const isNews = table.rows !== finished?.table.rows || !answers(input);
      finished = { input, table };
      running = undefined;
      if (isNews) onOutcome({});
      if (wanted !== input) void run(wanted);
    } catch (error) {
      if (!controller.signal.aborted) onOutcome({ error });
    }
  }

  function stop(): void {
    running?.controller.abort();
    running = undefined;
  }

  return {
    /** The sorted table, unless that would take long work and `mayPutOff` is set. */
    sortNow(input: TableInput<Row>, mayPutOff: boolean | undefined): Table<Row> | undefined {
      const steps = sorter.sort(input);
      for (;;) {
        const { done, value } = steps.next();
        if (done) return value;
        if (mayPutOff && value && value > MAX_ROWS_AT_ONCE) return undefined;
      }
    },
    /**
     * The last finished table or, before any had rows, the rows as they came; and whether it is
     * out of date.
     */
    standIn(input: TableInput<Row>): [Table<Row>, boolean] {
      if (!finished?.table.rows.length) {
        const unsorted = { ...input, criteria: [], signature: '' };
        finished = { input: unsorted, table: finish(sorter.sort(unsorted)) };
      }
      return [finished.table, !answers(input)];
    },
    /**
     * Takes up a committed render. A new sort replaces the work in hand; new data waits its turn.
     */
    follow(input: TableInput<Row>, table: Table<Row> | undefined): void {
      wanted = input;
      if (running && (table || !isSameRequest(running.input, input))) stop();
      if (table) finished = { input, table };
      else if (!running) void run(input);
    },
    stop,
  };
}
