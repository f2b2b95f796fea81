import { countingSort, sourceOrder, type Order, type Segment } from '../arrays/counting-sort.js';
import type { Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { segmentsOf } from '../ordering/slots.js';
import type { RankedColumn } from './engine.js';
import type { Ranking } from './ranking.js';

/** All that one key adds to the order: its ranks, and how they are laid out. */
type Pass = [ranking: Ranking, segments: Segment[]];

export const passOf = (criterion: Criterion, { ranking }: RankedColumn): Pass => [
  ranking,
  segmentsOf(criterion, ranking.count, ranking.strayStart),
];

/**
 * One stable pass per key, last key first, leaves ties to the keys after and then to the source.
 */
export function* arrange(length: number, passes: Pass[]): Steps<Order> {
  let order: Order | undefined;
  for (const [{ ranks, count }, segments] of [...passes].reverse()) {
    order = yield* countingSort(ranks, count, segments, order);
  }
  return order ?? sourceOrder(length);
}
