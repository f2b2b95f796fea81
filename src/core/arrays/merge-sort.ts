import type { Order } from './counting-sort.js';
import { HEAVY, inSlices, type Steps } from './steps.js';

export type CompareItems = (a: number, b: number) => number;

/** The native sort cannot pause, so it gets runs of this length. */
const RUN_LENGTH = 2048;

/**
 * Where an item goes in a sorted list, after its ties. The search starts at `low`, in growing
 * strides.
 */
function gallop(
  list: Order,
  item: number,
  low: number,
  stride: number,
  compare: CompareItems,
): number {
  let high = low + stride - 1;
  for (; high < list.length && compare(item, list[high]) >= 0; stride *= 2) {
    low = high + 1;
    high += stride;
  }
  for (high = Math.min(high, list.length); low < high;) {
    const middle = (low + high) >> 1;
    if (compare(item, list[middle]) >= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Merges the two sorted parts of `items` in place. Ties keep their order. */
export function* merge(items: Order, leftLength: number, compare: CompareItems): Steps {
  const left = items.slice(0, leftLength);
  const rightLength = items.length - leftLength;
  const stride = Math.ceil(leftLength / rightLength / 2) || 1;
  let taken = 0;
  yield* inSlices(rightLength, HEAVY, (start, end) => {
    let l = taken;
    for (let r = start; r < end; r++) {
      const item = items[leftLength + r];
      for (const place = gallop(left, item, l, stride, compare); l < place; l++)
        items[l + r] = left[l];
      items[l + r] = item;
    }
    taken = l;
  });
  items.set(left.subarray(taken), taken + rightLength);
}

/**
 * A stable sort in place that can pause. On items nearly in order it takes about one comparison
 * each.
 */
export function* mergeSort(items: Order, compare: CompareItems): Steps {
  if (items.length <= RUN_LENGTH) {
    // A plain array, because only its sort is quick on items that are nearly in order.
    const run = new Array<number>(items.length);
    for (let i = 0; i < items.length; i++) run[i] = items[i];
    return items.set(run.sort(compare));
  }
  const middle = items.length >> 1;
  yield* mergeSort(items.subarray(0, middle), compare);
  yield;
  yield* mergeSort(items.subarray(middle), compare);
  if (compare(items[middle], items[middle - 1]) < 0) yield* merge(items, middle, compare);
}
