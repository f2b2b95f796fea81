import { sourceOrder } from '../pipeline/counting-sort.js';
import type { Ranking } from '../pipeline/ranking.js';
import { radixSort } from './radix.js';

/**
 * Gives items the next free ranks by their doubles; NaN keeps rank 0, the blank's. Exact because
 * keys of one numeric kind compare as their doubles do.
 */
export function appendNumbers(
  ranking: Ranking,
  numbers: Float64Array,
  items = sourceOrder(numbers.length),
): void {
  const { ranks } = ranking;
  let length = 0;
  for (let i = 0; i < items.length; i++) {
    if (!Number.isNaN(numbers[items[i]])) items[length++] = items[i];
  }
  radixSort(items, 0, length, numbers, ranks);
  let { count } = ranking;
  for (let i = 0; i < length; i++) {
    if (!i || numbers[items[i]] !== numbers[items[i - 1]]) count++;
    ranks[items[i]] = count - 1;
  }
  ranking.count = count;
}
