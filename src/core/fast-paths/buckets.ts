import { pick } from '../pipeline/arrange.js';
import { sourceOrder, type Order } from '../pipeline/counting-sort.js';
import { scratch } from './scratch.js';

/** Up to this length, insertion beats setting up buckets. */
const MAX_INSERTION_LENGTH = 24;
/** More buckets separate more values, but their counts fall out of the processor's cache. */
const MAX_BUCKETS = 2 ** 16;

const borrowItems = scratch();
const borrowStarts = scratch();

/** Items beside their doubles. Both move together, so that no pass looks a value up at random. */
interface Pairs {
  items: Order;
  values: Float64Array;
}

type Range = [start: number, end: number];

function insertionSort({ items, values }: Pairs, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const item = items[i];
    const value = values[i];
    let at = i;
    for (; at > start && values[at - 1] > value; at--) {
      items[at] = items[at - 1];
      values[at] = values[at - 1];
    }
    items[at] = item;
    values[at] = value;
  }
}

/** Deals a range into buckets of equal width, and lists those that are too long for insertion. */
function deal({ items, values }: Pairs, spare: Pairs, [start, end]: Range, crowded: Range[]): void {
  let min = Infinity;
  let max = -Infinity;
  let rises = true;
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (value < max) rises = false;
    else max = value;
    if (value < min) min = value;
  }
  if (rises) return;

  const buckets = Math.min(MAX_BUCKETS, end - start);
  const scale = (buckets - 1) / (max - min);
  if (!scale || scale === Infinity) {
    // The values span more, or less, than a double can scale.
    const order = sourceOrder(end - start).sort((a, b) => values[start + a] - values[start + b]);
    items.set(pick(items.subarray(start), order), start);
    values.subarray(start, end).sort();
    return;
  }

  const starts = borrowStarts(buckets);
  for (let i = start; i < end; i++) {
    spare.items[i] = items[i];
    spare.values[i] = values[i];
    starts[((values[i] - min) * scale) | 0]++;
  }
  for (let bucket = 0, at = start; bucket < buckets; bucket++) {
    const size = starts[bucket];
    if (size > MAX_INSERTION_LENGTH) crowded.push([at, at + size]);
    starts[bucket] = at;
    at += size;
  }
  for (let i = start; i < end; i++) {
    const at = starts[((spare.values[i] - min) * scale) | 0]++;
    items[at] = spare.items[i];
    values[at] = spare.values[i];
  }
}

/**
 * Gives a function that sorts a range of the pairs by their doubles, none of them NaN. Exact because
 * it ends with an insertion sort of the whole range: the buckets only leave that little to do.
 */
export function bucketSorter(pairs: Pairs): (start: number, end: number) => void {
  const { length } = pairs.items;
  let spare: Pairs | undefined;
  return (start, end) => {
    if (end - start > MAX_INSERTION_LENGTH) {
      spare ??= { items: borrowItems(length), values: new Float64Array(length) };
      const crowded: Range[] = [[start, end]];
      for (const range of crowded) deal(pairs, spare, range, crowded);
    }
    insertionSort(pairs, start, end);
  };
}
