import type { Order } from '../arrays/counting-sort.js';
import { mergeSort, type CompareItems } from '../arrays/merge-sort.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { tieTracker, type Ranking } from '../rank/ranking.js';

/**
 * Sorts items in place and gives them the next free ranks. `sort` must find ties through
 * `compare`.
 */
export function* appendSorted(
  ranking: Ranking,
  items: Order,
  compare: CompareItems,
  sort: (items: Order, compare: CompareItems) => Steps = mergeSort,
): Steps {
  const ties = tieTracker(ranking, compare);
  yield* sort(items, ties.compare);
  yield* inSlices(items.length, HEAVY, (start, end) => ties.append(items, start, end));
}
