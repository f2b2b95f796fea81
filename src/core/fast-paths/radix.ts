import type { Order } from '../pipeline/counting-sort.js';
import { scratch } from './scratch.js';

/** Up to this length, insertion beats setting up the passes. */
const MAX_INSERTION_LENGTH = 32;
/** Wider digits separate more values, but their counts fall out of the processor's cache. */
const MAX_DIGIT_BITS = 13;

const borrowSpare = scratch();
const borrowStarts = scratch();

function insertionSort(items: Order, start: number, end: number, numbers: Float64Array): void {
  for (let i = start + 1; i < end; i++) {
    const item = items[i];
    let at = i;
    for (; at > start && numbers[items[at - 1]] > numbers[item]; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}

/** Two stable passes, by the low digit of each item's key and then by the high one. */
function sortByKeys(items: Order, keys: Uint32Array, digitBits: number): void {
  const mask = (1 << digitBits) - 1;
  let from = items;
  let to = borrowSpare(items.length);
  for (const shift of [0, digitBits]) {
    const starts = borrowStarts(mask + 2);
    for (let i = 0; i < from.length; i++) starts[((keys[from[i]] >> shift) & mask) + 1]++;
    for (let digit = 0; digit < mask; digit++) starts[digit + 1] += starts[digit];
    for (let i = 0; i < from.length; i++) to[starts[(keys[from[i]] >> shift) & mask]++] = from[i];
    [from, to] = [to, from];
  }
}

/**
 * Sorts a range of items by their doubles, none of them NaN, using their entries in `keys` as
 * scratch. Each double is scaled to a small integer for a radix sort. Exact because scaling may merge
 * values but never swaps them, and items that it merged are sorted again on their own scale.
 */
export function radixSort(
  items: Order,
  start: number,
  end: number,
  numbers: Float64Array,
  keys: Uint32Array,
): void {
  if (end - start <= MAX_INSERTION_LENGTH) return insertionSort(items, start, end, numbers);

  let min = Infinity;
  let max = -Infinity;
  let rises = true;
  let falls = true;
  for (let i = start; i < end; i++) {
    const value = numbers[items[i]];
    if (value < max) rises = false;
    else max = value;
    if (value > min) falls = false;
    else min = value;
  }
  if (rises) return;

  const range = items.subarray(start, end);
  const digitBits = Math.min(MAX_DIGIT_BITS, 31 - Math.clz32(range.length));
  const scale = (4 ** digitBits - 1) / (max - min);
  if (falls) {
    range.reverse();
  } else if (!scale || scale === Infinity) {
    // The values span more, or less, than a double can scale.
    range.sort((a, b) => numbers[a] - numbers[b]);
  } else {
    for (let i = start; i < end; i++) keys[items[i]] = (numbers[items[i]] - min) * scale;
    sortByKeys(range, keys, digitBits);
    for (let from = start, to = start; from < end; from = to) {
      while (to < end && keys[items[to]] === keys[items[from]]) to++;
      if (to - from > 1) radixSort(items, from, to, numbers, keys);
    }
  }
}
