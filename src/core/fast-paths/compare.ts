import type { CompareItems } from '../arrays/merge-sort.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { tieTracker, type Ranking } from '../rank/ranking.js';

/** Gives the next free ranks to the items that `sort` puts in order with the comparison that it is given. */
export function* appendSorted(
  ranking: Ranking,
  compare: CompareItems,
  sort: (compare: CompareItems) => Steps<ArrayLike<number>>,
): Steps {
  const ties = tieTracker(ranking, compare);
  const sorted = yield* sort(ties.compare);
  yield* inSlices(sorted.length, HEAVY, (start, end) => ties.append(sorted, start, end));
}
