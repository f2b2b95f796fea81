import { useEffect, useMemo, useState } from 'react';
import { createBackgroundSorter } from '../core/table/background-sorter.js';
import type { UseTable } from './use-table.js';

/** Sorts during render, unless `background` is set and the sort is a long one. */
export const useBackgroundTable: UseTable = (sorter, input, background) => {
  const [outcome, setOutcome] = useState<{ error?: unknown }>({});
  const [worker] = useState(() => createBackgroundSorter(sorter, setOutcome));
  const ready = useMemo(() => worker.sortNow(input, background), [worker, input, background]);
  useEffect(() => worker.follow(input, ready), [worker, input, ready]);
  useEffect(() => worker.stop, [worker]);

  // In render, so that it reaches an error boundary as it would without `background`.
  if ('error' in outcome) throw outcome.error;
  return ready ? [ready, false] : worker.standIn(input);
};
