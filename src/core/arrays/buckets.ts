import type { Order } from './counting-sort.js';
import { mergeSort } from './merge-sort.js';
import { pick } from './pick.js';
import { inSlices, LIGHT, type Steps } from './steps.js';

/** Up to this length, insertion beats setting up buckets. */
const MAX_INSERTION_LENGTH = 24;
/** More buckets separate more values, but their counts fall out of the processor's cache. */
const MAX_BUCKETS = 2 ** 16;

/** Items beside their doubles. Both move together, so that no pass looks a value up at random. */
export interface Pairs {
  items: Order;
  values: Float64Array;
}

interface Buckets {
  min: number;
  scale: number;
  starts: Uint32Array;
}

type Range = [start: number, end: number];

/** Moves each pair from `start` to `end` back to its place among those before it. */
function insert({ items, values }: Pairs, start: number, end: number): void {
  for (let i = start; i < end; i++) {
    const item = items[i];
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) {
      items[at] = items[at - 1];
      values[at] = values[at - 1];
    }
    items[at] = item;
    values[at] = value;
  }
}

/** The least and greatest of a range, or nothing if it is in order already. */
function boundsOf(values: Float64Array, [start, end]: Range) {
  let min = Infinity;
  let max = -Infinity;
  let rises = true;
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (value < max) rises = false;
    else max = value;
    if (value < min) min = value;
  }
  return rises ? undefined : { min, max };
}

function* sortByComparing({ items, values }: Pairs, [start, end]: Range): Steps {
  const order = items.subarray(start, end).map((_, i) => start + i);
  yield* mergeSort(order, (a, b) => values[a] - values[b] || 0);
  items.set(yield* pick(items, order), start);
  values.set(yield* pick(values, order), start);
}

/** Turns each bucket's size into its start, and lists those that are too long for insertion. */
function sizesToStarts(sizes: Uint32Array, at: number, crowded: Range[]): void {
  for (let bucket = 0; bucket < sizes.length; bucket++) {
    const size = sizes[bucket];
    if (size > MAX_INSERTION_LENGTH) crowded.push([at, at + size]);
    sizes[bucket] = at;
    at += size;
  }
}

/** Copies pairs, and counts them into their buckets. */
function setAside(
  { items, values }: Pairs,
  spare: Pairs,
  { min, scale, starts }: Buckets,
  start: number,
  end: number,
) {
  for (let i = start; i < end; i++) {
    spare.items[i] = items[i];
    spare.values[i] = values[i];
    starts[((values[i] - min) * scale) | 0]++;
  }
}

function putBack(
  spare: Pairs,
  { items, values }: Pairs,
  { min, scale, starts }: Buckets,
  start: number,
  end: number,
) {
  for (let i = start; i < end; i++) {
    const at = starts[((spare.values[i] - min) * scale) | 0]++;
    items[at] = spare.items[i];
    values[at] = spare.values[i];
  }
}

/** Deals a range into buckets of equal width. */
function* deal(pairs: Pairs, spare: Pairs, range: Range, crowded: Range[]): Steps {
  const bounds = boundsOf(pairs.values, range);
  if (!bounds) return;
  const [first, last] = range;
  const buckets = Math.min(MAX_BUCKETS, last - first);
  const scale = (buckets - 1) / (bounds.max - bounds.min);
  // The values may span more, or less, than a double can scale.
  if (!scale || scale === Infinity) return yield* sortByComparing(pairs, range);

  const table = { min: bounds.min, scale, starts: new Uint32Array(buckets) };
  yield* inSlices(last - first, LIGHT, (start, end) =>
    setAside(pairs, spare, table, first + start, first + end),
  );
  sizesToStarts(table.starts, first, crowded);
  yield* inSlices(last - first, LIGHT, (start, end) =>
    putBack(spare, pairs, table, first + start, first + end),
  );
}

/**
 * Sorts the first `length` pairs by their doubles, none of them NaN. Exact because it ends with an
 * insertion sort of them all: the buckets only leave that little to do.
 */
export function* bucketSort(pairs: Pairs, length: number): Steps {
  if (length > MAX_INSERTION_LENGTH) {
    const spare = { items: new Uint32Array(length), values: new Float64Array(length) };
    const crowded: Range[] = [[0, length]];
    let dealt = 0;
    for (const range of crowded) {
      yield* deal(pairs, spare, range, crowded);
      dealt += range[1] - range[0];
      if (dealt < LIGHT) continue;
      dealt = 0;
      yield;
    }
  }
  yield* inSlices(length, LIGHT, (start, end) => insert(pairs, start, end));
}
