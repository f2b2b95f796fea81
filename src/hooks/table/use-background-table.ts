import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { createBackgroundSorter, type Outcome } from '../../core/table/background-sorter.js';
import { watchForInteraction } from '../hold/interactions.js';
import type { UseTable } from './use-table.js';

/**
 * A store renders at once. State would render a task later, and a press that came in between would
 * see its row move.
 */
function createOutcomeStore() {
  let outcome: Outcome = {};
  let listener: (() => void) | undefined;
  return {
    read: () => outcome,
    subscribe(this: void, onChange: () => void) {
      listener = onChange;
      return () => (listener = undefined);
    },
    setOutcome(this: void, next: Outcome) {
      outcome = next;
      listener?.();
    },
  };
}

/** Sorts during render, unless `background` is set and the sort is a long one. */
export const useBackgroundTable: UseTable = (sorter, input, background) => {
  const [{ read, subscribe, setOutcome }] = useState(createOutcomeStore);
  const outcome = useSyncExternalStore(subscribe, read, read);
  const [worker] = useState(() =>
    createBackgroundSorter(sorter, outcome, setOutcome, watchForInteraction),
  );
  const ready = useMemo(() => worker.sortNow(input, background), [worker, input, background]);
  useEffect(() => worker.follow(input, ready, outcome), [worker, input, ready, outcome]);
  useEffect(() => worker.stop, [worker]);

  // In render, so that it reaches an error boundary as it would without `background`.
  if ('error' in outcome) throw outcome.error;
  return ready ? [ready, false] : worker.standIn(input, outcome);
};
