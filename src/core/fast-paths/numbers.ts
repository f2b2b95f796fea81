import type { Order } from '../pipeline/counting-sort.js';
import type { Ranking } from '../pipeline/ranking.js';
import { bucketSorter } from './buckets.js';
import { scratch } from './scratch.js';

const borrowItems = scratch();

/**
 * Gives the chosen items, or all, the next free ranks by their doubles; NaN keeps rank 0, the
 * blank's. Exact because keys of one numeric kind compare as their doubles do.
 */
export function appendNumbers(ranking: Ranking, numbers: Float64Array, chosen?: Order): void {
  const { ranks } = ranking;
  const items = chosen ?? borrowItems(numbers.length);
  const values = new Float64Array(items.length);
  let length = 0;
  for (let i = 0; i < items.length; i++) {
    const item = chosen ? chosen[i] : i;
    values[length] = numbers[item];
    if (!Number.isNaN(values[length])) items[length++] = item;
  }
  bucketSorter({ items, values })(0, length);
  let { count } = ranking;
  for (let i = 0; i < length; i++) {
    if (!i || values[i] !== values[i - 1]) count++;
    ranks[items[i]] = count - 1;
  }
  ranking.count = count;
}
