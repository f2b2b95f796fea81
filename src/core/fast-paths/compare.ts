import { mergeSort, type CompareItems } from '../arrays/merge-sort.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { tieTracker, type Ranking } from '../rank/ranking.js';

/** Sorts items and gives them the next free ranks. Quick when they are nearly in order. */
export function* appendByComparing(
  ranking: Ranking,
  items: ArrayLike<number>,
  compare: CompareItems,
): Steps {
  const ties = tieTracker(ranking, compare);
  const sorted = yield* mergeSort(items, ties.compare);
  yield* inSlices(sorted.length, HEAVY, (start, end) => ties.append(sorted, start, end));
}
