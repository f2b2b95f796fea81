import { inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import type { Ranking } from '../rank/ranking.js';

/** With values further apart than this on average, most of the work is skipping empty words. */
const MAX_SPAN_PER_ROW = 256;

function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function boundsOf(numbers: Float64Array): [min: number, max: number] {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < numbers.length; i++) {
    if (numbers[i] < min) min = numbers[i];
    if (numbers[i] > max) max = numbers[i];
  }
  return [min, max];
}

/**
 * Ranks numbers that lie whole steps apart, without sorting: each sets one bit, and its rank counts
 * the bits below. NaN keeps rank 0, the blank's. Exact because it gives up, returning false, unless
 * every number can be rebuilt from its step.
 */
export function* appendIntegers(ranking: Ranking, numbers: Float64Array): Steps<boolean> {
  const { length } = numbers;
  const [min, max] = boundsOf(numbers);
  const span = max - min;
  if (!(span >= 0 && span <= MAX_SPAN_PER_ROW * length)) return false;

  const words = new Int32Array(span / 32 + 1);
  const areWholeSteps = yield* inSlices(length, LIGHT, (start, end) => {
    for (let i = start; i < end; i++) {
      const step = (numbers[i] - min) >>> 0;
      if (min + step === numbers[i]) words[step >>> 5] |= 1 << step;
      else if (!Number.isNaN(numbers[i])) return true;
    }
    return false;
  });
  if (!areWholeSteps) return false;

  const firstRanks = new Uint32Array(words.length);
  yield* inSlices(words.length, LIGHT, (start, end) => {
    for (let at = start; at < end; at++) {
      if (!words[at]) continue;
      firstRanks[at] = ranking.count;
      ranking.count += countBits(words[at]);
    }
  });
  const { ranks } = ranking;
  return yield* inSlices(length, LIGHT, (start, end) => {
    for (let i = start; i < end; i++) {
      if (Number.isNaN(numbers[i])) continue;
      const step = (numbers[i] - min) >>> 0;
      ranks[i] = firstRanks[step >>> 5] + countBits(words[step >>> 5] & ~(-1 << step));
    }
  });
}
