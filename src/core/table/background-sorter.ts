import { finishInSlices } from '../background.js';
import { sameItems } from '../memo.js';
import { isRebuilt, isSameRequest, sameFields } from './request.js';
import type { Table, TableInput, TableSorter } from './table-sorter.js';

/**
 * Reading more rows than this is long work. A clock would not give server and browser one answer.
 */
const MAX_ROWS_AT_ONCE = 10_000;
/** Rows that differ in every render, as with a field made from the clock, get this many more sorts. */
const MAX_REPEATS = 1;

/** Each is a new object, by which the render that it causes is known. */
export interface Outcome {
  error?: unknown;
}

/** Runs a table's long sorts in slices, one at a time. `onOutcome` is told when there is news. */
export function createBackgroundSorter<Row>(
  sorter: TableSorter<Row>,
  firstOutcome: Outcome,
  onOutcome: (outcome: Outcome) => void,
) {
  let finished: { input: TableInput<Row>; table: Table<Row> } | undefined;
  let running: { input: TableInput<Row>; controller: AbortController } | undefined;
  let wanted: TableInput<Row> | undefined;
  let shownOutcome = firstOutcome;
  let repeats = 0;
  /** Whether the last outcome's render kept its input, which shows that nothing in it is written inline. */
  let isMemoised = false;

  /** A finished sort causes a render, in which all that is written inline is new, but no change. */
  function isEcho(input: TableInput<Row>, outcome: Outcome): boolean {
    if (outcome === shownOutcome || isMemoised || !wanted || !isSameRequest(wanted, input))
      return false;
    const [before, after] = [wanted.source, input.source];
    return isRebuilt(before, after)
      ? repeats === MAX_REPEATS || after.every((row, at) => sameFields(row, before[at]))
      : sameItems(before, after);
  }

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
      const isNews =
        !answers(input) ||
        input.getSubRows ||
        (['head', 'body', 'tail'] as const).some(
          (part) => table[part].rows !== finished?.table[part].rows,
        );
      finished = { input, table };
      running = undefined;
      if (isNews) onOutcome({});
      if (wanted && wanted !== input) void run(wanted);
    } catch (error) {
      if (!controller.signal.aborted) onOutcome({ error });
    }
  }

  function stop(): void {
    running?.controller.abort();
    running = wanted = undefined;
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
     * The last finished table, if one had rows, and whether it is out of date. It changes nothing,
     * because React may throw the render away.
     */
    standIn(input: TableInput<Row>, outcome: Outcome): [Table<Row>, boolean] | undefined {
      if (!finished?.table.rows.length) return undefined;
      return [finished.table, !answers(wanted && isEcho(input, outcome) ? wanted : input)];
    },
    /**
     * Takes up a committed render. A new sort replaces the work in hand; new data waits its turn.
     */
    follow(input: TableInput<Row>, table: Table<Row> | undefined, outcome: Outcome): void {
      const isSame = input === wanted || (!table && isEcho(input, outcome));
      const hasOutcome = outcome !== shownOutcome;
      if (hasOutcome) isMemoised = input === wanted;
      shownOutcome = outcome;
      if (isSame) return;
      repeats = hasOutcome ? Math.min(repeats + 1, MAX_REPEATS) : 0;
      if (running && (table || !isSameRequest(running.input, input))) stop();
      // A hold may come back before the sort that ended it is ready.
      if (!table && wanted?.hold && !input.hold) sorter.loosen();
      wanted = input;
      if (table) finished = { input, table };
      else if (!running) void run(input);
    },
    stop,
  };
}
