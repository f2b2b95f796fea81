import { inSlices, LIGHT, type Steps } from './steps.js';

/** Row positions in some order. */
export type Order = Uint32Array;

/** A range of digits, and whether it is laid out backwards. */
export type Segment = [start: number, end: number, reversed?: boolean];

type Digits = Uint8Array | Uint32Array;

export function sourceOrder(length: number): Order {
  const order = new Uint32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}

function tally(digits: Digits, counts: Uint32Array, start: number, end: number): void {
  for (let row = start; row < end; row++) counts[digits[row]]++;
}

/** How often each digit below `base` occurs. */
export function* countsOf(digits: Digits, base: number): Steps<Uint32Array> {
  const counts = new Uint32Array(base);
  yield* inSlices(digits.length, LIGHT, (start, end) => tally(digits, counts, start, end));
  return counts;
}

function place(
  digits: Digits,
  starts: Uint32Array,
  order: Order | undefined,
  sorted: Order,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const row = order ? order[i] : i;
    sorted[starts[digits[row]]++] = row;
  }
}

/** Turns each digit's count into the place of its first row. */
export function countsToStarts(counts: Uint32Array, segments: Segment[]): void {
  let total = 0;
  for (const [start, end, reversed] of segments) {
    for (let i = start; i < end; i++) {
      const digit = reversed ? start + end - 1 - i : i;
      const count = counts[digit];
      counts[digit] = total;
      total += count;
    }
  }
}

/**
 * Orders rows by `digits[row]`, each below `base`, in linear time. Digits ascend, unless `segments`
 * lays them out otherwise. Ties stay as they are in `order`, or else in source order.
 */
export function* countingSort(
  digits: Digits,
  base: number,
  segments: Segment[] = [[0, base]],
  order?: Order,
): Steps<Order> {
  const { length } = digits;
  const starts = yield* countsOf(digits, base);
  countsToStarts(starts, segments);
  const sorted = new Uint32Array(length);
  yield* inSlices(length, LIGHT, (start, end) => place(digits, starts, order, sorted, start, end));
  return sorted;
}
