import { sortRows, sortRowsAsync } from '../dist/esm/core/index.js';
import { median } from './measure.js';

const RUNS = 5;

/** The collector goes on sweeping after it returns. */
async function collectGarbage() {
  globalThis.gc();
  await new Promise((resolve) => setTimeout(resolve, 1000));
}

/** The total time, and the longest gap between two turns of the event loop. */
async function timeInBackground(rows, rule) {
  const start = performance.now();
  let last = start;
  let longest = 0;
  let isDone = false;
  function tick() {
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
    if (!isDone) setImmediate(tick);
  }
  setImmediate(tick);
  await sortRowsAsync(rows, rule);
  isDone = true;
  tick();
  return { total: last - start, longest };
}

/** Medians of runs in which `sortRows` and `sortRowsAsync` take turns. */
export async function measurePauses(rows, rule, count = RUNS) {
  const runs = [];
  while (runs.length < count) {
    await collectGarbage();
    const start = performance.now();
    sortRows(rows, rule);
    const atOnce = performance.now() - start;
    await collectGarbage();
    runs.push({ atOnce, ...(await timeInBackground(rows, rule)) });
  }
  return ['atOnce', 'total', 'longest'].map((field) => median(runs.map((run) => run[field])));
}
