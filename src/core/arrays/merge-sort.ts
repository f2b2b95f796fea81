import { HEAVY, inSlices, type Steps } from './steps.js';

export type CompareItems = (a: number, b: number) => number;

/** The native sort cannot pause, so it gets runs of this length. */
const RUN_LENGTH = 2048;
/** After this many items in a row from one side, the rest of its streak is searched for. */
const MIN_STREAK = 5;

/** The first index from `start` on that fails a test which a prefix of the list passes. */
function gallop(list: ArrayLike<number>, start: number, passes: (item: number) => boolean): number {
  let end = start;
  for (let step = 1; end < list.length && passes(list[end]); step *= 2) {
    start = end + 1;
    end = Math.min(end + step, list.length);
  }
  while (start < end) {
    const middle = (start + end) >> 1;
    if (passes(list[middle])) start = middle + 1;
    else end = middle;
  }
  return start;
}

/** Two sorted lists as one. Of items that tie, the left one comes first. */
export function* merge(
  left: ArrayLike<number>,
  right: ArrayLike<number>,
  compare: CompareItems,
): Steps<number[]> {
  const merged = new Array<number>(left.length + right.length);
  let l = 0;
  let r = 0;
  // Counts up while the left side wins, and down while the right side does.
  let streak = 0;
  yield* inSlices(merged.length, HEAVY, (_, end) => {
    while (l + r < end) {
      let leftEnd = l;
      let rightEnd = r;
      if (r === right.length) leftEnd = end - r;
      else if (l === left.length) rightEnd = end - l;
      else if (Math.abs(streak) === MIN_STREAK) {
        if (streak > 0) leftEnd = gallop(left, l, (item) => compare(right[r], item) >= 0);
        else rightEnd = gallop(right, r, (item) => compare(item, left[l]) < 0);
        streak = 0;
      } else if (compare(right[r], left[l]) < 0) {
        rightEnd++;
        streak = Math.min(streak, 0) - 1;
      } else {
        leftEnd++;
        streak = Math.max(streak, 0) + 1;
      }
      for (; l < leftEnd; l++) merged[l + r] = left[l];
      for (; r < rightEnd; r++) merged[l + r] = right[r];
    }
  });
  return merged;
}

/** A stable sort that can pause. On items nearly in order it takes about one comparison each. */
export function* mergeSort(
  items: ArrayLike<number>,
  compare: CompareItems,
  start = 0,
  end = items.length,
): Steps<number[]> {
  if (end - start <= RUN_LENGTH) {
    // A plain array, because only its sort is quick on items that are nearly in order.
    const run = new Array<number>(end - start);
    for (let i = start; i < end; i++) run[i - start] = items[i];
    return run.sort(compare);
  }
  const middle = (start + end) >> 1;
  const left = yield* mergeSort(items, compare, start, middle);
  yield;
  return yield* merge(left, yield* mergeSort(items, compare, middle, end), compare);
}
