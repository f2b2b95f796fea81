import { bucketSort, type Pairs } from '../arrays/buckets.js';
import type { Order } from '../arrays/counting-sort.js';
import { inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import type { Ranking } from '../rank/ranking.js';

/** Adds to the first `length` pairs, and gives their new length. */
function pairUp(
  numbers: Float64Array,
  chosen: Order | undefined,
  { items, values }: Pairs,
  length: number,
  start: number,
  end: number,
): number {
  for (let i = start; i < end; i++) {
    const item = chosen ? chosen[i] : i;
    values[length] = numbers[item];
    if (!Number.isNaN(values[length])) items[length++] = item;
  }
  return length;
}

function appendPairs(ranking: Ranking, { items, values }: Pairs, start: number, end: number): void {
  const { ranks } = ranking;
  let { count } = ranking;
  for (let i = start; i < end; i++) {
    if (!i || values[i] !== values[i - 1]) count++;
    ranks[items[i]] = count - 1;
  }
  ranking.count = count;
}

/**
 * The chosen items, which are sorted in place, or all, in the order of their doubles. NaN is left
 * out.
 */
export function* sortByDoubles(numbers: Float64Array, chosen?: Order): Steps<Pairs> {
  const { length } = chosen ?? numbers;
  const pairs = { items: chosen ?? new Uint32Array(length), values: new Float64Array(length) };
  let paired = 0;
  yield* inSlices(length, LIGHT, (start, end) => {
    paired = pairUp(numbers, chosen, pairs, paired, start, end);
  });
  yield* bucketSort(pairs, paired);
  return { ...pairs, items: pairs.items.subarray(0, paired) };
}

/**
 * Gives the chosen items, or all, the next free ranks by their doubles; NaN keeps rank 0, the
 * blank's. Exact because keys of one numeric class compare as their doubles do.
 */
export function* appendNumbers(ranking: Ranking, numbers: Float64Array, chosen?: Order): Steps {
  const pairs = yield* sortByDoubles(numbers, chosen);
  yield* inSlices(pairs.items.length, LIGHT, (start, end) =>
    appendPairs(ranking, pairs, start, end),
  );
}
