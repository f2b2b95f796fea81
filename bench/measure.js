import { Bench } from 'tinybench';
import { HAND_WRITTEN, OURS } from './works.js';

/** To keep the run short, a peer is timed only once if it takes over a second, or cannot win. */
const isSlow = (time, handWritten) => time > 1000 || (time > 100 && time > 4 * handWritten);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timeOnce(sort) {
  const start = performance.now();
  const rows = sort();
  return { rows, time: performance.now() - start };
}

/** The libraries take turns in short rounds, so that a slow spell of the machine hits them all. */
export function timeInRounds(sorts, rounds) {
  const results = Array.from({ length: rounds }, (_, round) => {
    const bench = new Bench({
      iterations: 3,
      time: 40,
      warmup: round === 0,
      warmupIterations: 1,
      throws: true,
    });
    for (const [library, sort] of sorts) bench.add(library, sort, { async: false });
    return bench.runSync().map((task) => task.result.latency.p50);
  });
  return sorts.map(([library], index) => [library, median(results.map((times) => times[index]))]);
}

/** Median milliseconds for each sort that gives the right order; `null` for the others. */
export function measure({ name, sorts }, rounds = 7) {
  const expected = timeOnce(sorts[HAND_WRITTEN]);
  const times = {};
  for (const [library, sort] of Object.entries(sorts)) {
    const { rows, time } = library === HAND_WRITTEN ? expected : timeOnce(sort);
    const isRight =
      rows.length === expected.rows.length && rows.every((row, i) => row === expected.rows[i]);
    if (!isRight && library === OURS) throw new Error(`Wrong order in "${name}".`);
    times[library] = isRight ? time : null;
  }
  const contenders = Object.entries(sorts).filter(
    ([library]) =>
      library === OURS || (times[library] !== null && !isSlow(times[library], expected.time)),
  );
  Object.assign(times, Object.fromEntries(timeInRounds(contenders, rounds)));

  const [[fastestPeer, peerTime]] = Object.entries(times)
    .filter(([library, time]) => library !== OURS && time !== null)
    .sort(([, a], [, b]) => a - b);
  return { name, times, fastestPeer, ratio: peerTime / times[OURS] };
}
