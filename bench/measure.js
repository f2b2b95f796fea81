import { Bench } from 'tinybench';
import { HAND_WRITTEN, OURS } from './works.js';

/** To keep the run short, a peer is timed only once if it takes over a second, or cannot win. */
const isSlow = (time, handWritten) => time > 1000 || (time > 100 && time > 4 * handWritten);

function timeOnce(sort) {
  const start = performance.now();
  const rows = sort();
  return { rows, time: performance.now() - start };
}

/** Median milliseconds for each sort that gives the right order; `null` for the others. */
export function measure({ name, sorts }, iterations = 11) {
  const expected = timeOnce(sorts[HAND_WRITTEN]);
  const bench = new Bench({
    iterations,
    time: 200,
    warmupIterations: 3,
    warmupTime: 100,
    throws: true,
  });
  const times = {};
  for (const [library, sort] of Object.entries(sorts)) {
    const { rows, time } = timeOnce(sort);
    const isRight =
      rows.length === expected.rows.length && rows.every((row, i) => row === expected.rows[i]);
    if (!isRight && library === OURS) throw new Error(`Wrong order in "${name}".`);
    times[library] = isRight ? time : null;
    if (!isRight || (library !== OURS && isSlow(time, expected.time))) continue;
    bench.add(library, sort, { async: false, beforeAll: () => globalThis.gc?.() });
  }
  for (const task of bench.runSync()) times[task.name] = task.result.latency.p50;

  const [[fastestPeer, peerTime]] = Object.entries(times)
    .filter(([library, time]) => library !== OURS && time !== null)
    .sort(([, a], [, b]) => a - b);
  return { name, times, fastestPeer, ratio: peerTime / times[OURS] };
}
