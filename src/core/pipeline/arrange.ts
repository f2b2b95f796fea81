import type { Criterion } from '../ordering/criterion.js';
import { segmentsOf } from '../ordering/slots.js';
import { countingSort, sourceOrder, type Order } from './counting-sort.js';
import type { Ranking } from './ranking.js';

/** One stable pass per key, last key first, leaves ties to the keys after and then to the source. */
export function arrange(length: number, criteria: Criterion[], rankings: Ranking[]): Order {
  let order: Order | undefined;
  for (let key = criteria.length - 1; key >= 0; key--) {
    const { ranks, count } = rankings[key];
    order = countingSort(ranks, count, segmentsOf(criteria[key], count), order);
  }
  return order ?? sourceOrder(length);
}

export function pick<Item>(items: ArrayLike<Item>, order: ArrayLike<number>): Item[] {
  const picked = new Array<Item>(order.length);
  for (let i = 0; i < order.length; i++) picked[i] = items[order[i]];
  return picked;
}
