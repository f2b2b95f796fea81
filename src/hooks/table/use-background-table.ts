import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { createBackgroundSorter, type Outcome } from '../../core/table/background-sorter.js';
import { watchForInteraction } from '../hold/interactions.js';
import { createStore } from '../state/create-store.js';
import type { UseTable } from './use-table.js';

/** Sorts during render, unless `background` is set and the sort is a long one. */
export const useBackgroundTable: UseTable = (sorter, input, background) => {
  // State would render a task later, and a press that came in between would see its row move.
  const [{ read, write, subscribe }] = useState(() => createStore<Outcome>({}));
  const outcome = useSyncExternalStore(subscribe, read, read);
  const [worker] = useState(() =>
    createBackgroundSorter(sorter, outcome, write, watchForInteraction),
  );
  const ready = useMemo(() => worker.sortNow(input, background), [worker, input, background]);
  useEffect(() => worker.follow(input, ready, outcome), [worker, input, ready, outcome]);
  useEffect(() => worker.stop, [worker]);

  // In render, so that it reaches an error boundary as it would without `background`.
  if ('error' in outcome) throw outcome.error;
  return ready ? [ready, false] : worker.standIn(input, outcome);
};
