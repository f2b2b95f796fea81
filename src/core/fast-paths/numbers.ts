import type { Order } from '../pipeline/counting-sort.js';
import type { Ranking } from '../pipeline/ranking.js';
import { radixSort } from './radix.js';
import { scratch } from './scratch.js';

const borrowItems = scratch();

/**
 * Gives the chosen items, or all, the next free ranks by their doubles; NaN keeps rank 0, the
 * blank's. Exact because keys of one numeric kind compare as their doubles do.
 */
export function appendNumbers(ranking: Ranking, numbers: Float64Array, chosen?: Order): void {
  const { ranks } = ranking;
  const items = chosen ?? borrowItems(numbers.length);
  let length = 0;
  for (let i = 0; i < items.length; i++) {
    const item = chosen ? chosen[i] : i;
    if (!Number.isNaN(numbers[item])) items[length++] = item;
  }
  radixSort(items, 0, length, numbers, ranks);
  let { count } = ranking;
  for (let i = 0; i < length; i++) {
    if (!i || numbers[items[i]] !== numbers[items[i - 1]]) count++;
    ranks[items[i]] = count - 1;
  }
  ranking.count = count;
}
