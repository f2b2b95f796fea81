import { allAlike } from '../fast-paths/alike.js';
import { scratch } from '../fast-paths/scratch.js';

/** Row positions in some order. */
export type Order = Uint32Array;

/** A range of digits, and whether it is laid out backwards. */
export type Segment = [start: number, end: number, reversed?: boolean];

const borrowStarts = scratch();

export function sourceOrder(length: number): Order {
  const order = new Uint32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}

/**
 * Orders rows by `digits[row]`, each below `base`, in linear time. Digits ascend, unless `segments`
 * lays them out otherwise. Ties stay as they are in `order`, or else in source order.
 */
export function countingSort(
  digits: Uint8Array | Uint32Array,
  base: number,
  segments: Segment[] = [[0, base]],
  order?: Order,
): Order {
  const { length } = digits;
  if (allAlike(digits)) return order ?? sourceOrder(length);

  const starts = borrowStarts(base);
  for (let row = 0; row < length; row++) starts[digits[row]]++;
  let total = 0;
  for (const [start, end, reversed] of segments) {
    for (let i = start; i < end; i++) {
      const digit = reversed ? start + end - 1 - i : i;
      const count = starts[digit];
      starts[digit] = total;
      total += count;
    }
  }
  const sorted = new Uint32Array(length);
  for (let i = 0; i < length; i++) {
    const row = order ? order[i] : i;
    sorted[starts[digits[row]]++] = row;
  }
  return sorted;
}
