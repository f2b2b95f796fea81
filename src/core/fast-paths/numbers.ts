import { bucketSort, type Pairs } from '../arrays/buckets.js';
import type { Order } from '../arrays/counting-sort.js';
import { scratch } from '../arrays/scratch.js';
import { inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import type { Ranking } from '../rank/ranking.js';

const borrowItems = scratch();

/** The chosen items, which are sorted in place, or all, in the order of their doubles. NaN is left out. */
export function* sortByDoubles(numbers: Float64Array, chosen?: Order): Steps<Pairs> {
  const items = chosen ?? borrowItems(numbers.length);
  const values = new Float64Array(items.length);
  let length = 0;
  yield* inSlices(items.length, LIGHT, (start, end) => {
    let at = length;
    for (let i = start; i < end; i++) {
      const item = chosen ? chosen[i] : i;
      values[at] = numbers[item];
      if (!Number.isNaN(values[at])) items[at++] = item;
    }
    length = at;
  });
  yield* bucketSort({ items, values }, length);
  return { items: items.subarray(0, length), values };
}

/**
 * Gives the chosen items, or all, the next free ranks by their doubles; NaN keeps rank 0, the
 * blank's. Exact because keys of one numeric class compare as their doubles do.
 */
export function* appendNumbers(ranking: Ranking, numbers: Float64Array, chosen?: Order): Steps {
  const { items, values } = yield* sortByDoubles(numbers, chosen);
  yield* inSlices(items.length, LIGHT, (start, end) => {
    const { ranks } = ranking;
    let { count } = ranking;
    for (let i = start; i < end; i++) {
      if (!i || values[i] !== values[i - 1]) count++;
      ranks[items[i]] = count - 1;
    }
    ranking.count = count;
  });
}
