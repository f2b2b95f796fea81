/** An integer below `count` for each item: equal for ties, and rising with the order. */
export interface Ranking {
  ranks: Uint32Array;
  count: number;
}

/**
 * Sorts items and gives them the next free ranks. A sort cannot place an item without comparing it
 * to one of its ties, so only neighbours that were both seen to tie need comparing again.
 */
export function appendByComparing(
  ranking: Ranking,
  items: ArrayLike<number>,
  compare: (a: number, b: number) => number,
): void {
  const tied = new Uint8Array(ranking.ranks.length);
  // A plain array, because only its sort is quick on items that are nearly in order.
  const sorted = new Array<number>(items.length);
  for (let i = 0; i < items.length; i++) sorted[i] = items[i];
  sorted.sort((a, b) => {
    const order = compare(a, b);
    if (!order) tied[a] = tied[b] = 1;
    return order;
  });
  for (let i = 0; i < sorted.length; i++) {
    const item = sorted[i];
    if (!i || !tied[item] || !tied[sorted[i - 1]] || compare(sorted[i - 1], item)) ranking.count++;
    ranking.ranks[item] = ranking.count - 1;
  }
}
