/** About as many fetches as a processor has under way at once. Longer blocks were slower. */
const BLOCK = 16;

/** Only written to, so that the optimiser cannot drop the loop. */
const touched = { count: 0 };

/**
 * Call with each index of a loop that reads objects or strings. They lie all over the heap, and the
 * loop would wait for each in turn; touching a block at once lets the processor fetch them together.
 * It reads nothing but their types, so it cannot affect a result. Pass `order` if the loop reads
 * `items[order[index]]`.
 */
export function prefetch(
  items: ArrayLike<unknown>,
  index: number,
  order?: ArrayLike<number>,
): void {
  if (index % BLOCK) return;
  const end = Math.min(index + BLOCK, (order ?? items).length);
  for (let i = index; i < end; i++)
    if (typeof items[order ? order[i] : i] === 'symbol') touched.count++;
}
