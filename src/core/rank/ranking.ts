import type { CompareItems } from '../arrays/merge-sort.js';
import { inSlices, LIGHT, type Steps } from '../arrays/steps.js';

/** An integer below `count` for each item: equal for ties, and rising with the order. */
export interface Ranking {
  ranks: Uint32Array;
  count: number;
  /** The first rank of the strays, which are ranked last. */
  strayStart?: number;
}

/** Gives each item the rank of its group. The ranks are written over `groupOf`. */
export function* spread(ofGroups: Ranking, groupOf: Uint32Array): Steps<Ranking> {
  const { ranks } = ofGroups;
  yield* inSlices(groupOf.length, LIGHT, (start, end) => {
    for (let item = start; item < end; item++) groupOf[item] = ranks[groupOf[item]];
  });
  return { ...ofGroups, ranks: groupOf };
}

/**
 * Gives sorted items the next free ranks. If an item has equals, any sort must compare it with one
 * of them. So only neighbours that were both seen to tie need comparing again.
 */
export function tieTracker(ranking: Ranking, compare: CompareItems) {
  const tied = new Uint8Array(ranking.ranks.length);
  return {
    /** The comparison to sort with. */
    compare(this: void, a: number, b: number): number {
      const order = compare(a, b);
      if (!order) tied[a] = tied[b] = 1;
      return order;
    },
    append(sorted: ArrayLike<number>, start: number, end: number): void {
      for (let i = start; i < end; i++) {
        const item = sorted[i];
        const ties = i && tied[item] && tied[sorted[i - 1]] && !compare(sorted[i - 1], item);
        if (!ties) ranking.count++;
        ranking.ranks[item] = ranking.count - 1;
      }
    },
  };
}
