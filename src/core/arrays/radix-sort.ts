import type { Order } from './counting-sort.js';
import { mergeSort, type CompareItems } from './merge-sort.js';
import { HEAVY, inSlices, LIGHT, type Steps } from './steps.js';

/** Up to this length, insertion beats counting. */
const MAX_INSERTION_LENGTH = 16;
/** How many items are dealt or inserted between pauses. */
const WORK_PER_STEP = 4096;

/** The keys of many items, end to end. Each starts at `starts[item]`, and ends with a 0. */
export interface KeyBuffer {
  digits: Uint8Array | Uint16Array;
  starts: Uint32Array;
}

/** Sorts items by their keys, first digit first, and those with equal keys by `compareTies`. */
export function* radixSort(
  items: Order,
  { digits, starts }: KeyBuffer,
  compareTies: CompareItems,
): Steps {
  const spare = new Uint32Array(items.length);
  const dealt = new Uint16Array(items.length);
  /** Ranges still to sort, each as its start, its end, and the number of digits that it shares. */
  const ranges = [0, items.length, 0];
  const places: number[] = [];

  function follows(a: number, b: number, depth: number): boolean {
    for (let i = starts[a] + depth, j = starts[b] + depth; ; i++, j++) {
      if (digits[i] !== digits[j]) return digits[i] > digits[j];
      if (!digits[i]) return compareTies(a, b) > 0;
    }
  }

  function insert(first: number, last: number, depth: number): void {
    for (let i = first + 1; i < last; i++) {
      const item = items[i];
      let at = i;
      for (; at > first && follows(items[at - 1], item, depth); at--) items[at] = items[at - 1];
      items[at] = item;
    }
  }

  function count(start: number, end: number, depth: number): void {
    for (let i = start; i < end; i++) {
      const digit = (dealt[i] = digits[starts[(spare[i] = items[i])] + depth]);
      while (places.length <= digit) places.push(0);
      places[digit]++;
    }
  }

  /** Up to which depth a range's keys are alike. Order numbers share most of their start. */
  function* sharedDepth(first: number, last: number, depth: number): Steps<number> {
    const model = starts[items[first]];
    let shared = Infinity;
    yield* inSlices(last - first, HEAVY, (start, end) => {
      for (let i = first + start; i < first + end && shared > depth; i++) {
        const key = starts[items[i]];
        let at = depth;
        while (at < shared && digits[key + at] && digits[key + at] === digits[model + at]) at++;
        shared = at;
      }
      return shared === depth;
    });
    return shared;
  }

  function* deal(first: number, last: number, depth: number): Steps {
    depth = yield* sharedDepth(first, last, depth);
    places.fill(0);
    yield* inSlices(last - first, LIGHT, (start, end) => count(first + start, first + end, depth));
    const ended = places[0];
    for (let digit = 0, at = first; at < last; digit++) {
      const size = places[digit];
      if (digit && size > 1) ranges.push(at, at + size, depth + 1);
      places[digit] = at;
      at += size;
    }
    yield* inSlices(last - first, LIGHT, (start, end) => {
      for (let i = first + start; i < first + end; i++) items[places[dealt[i]]++] = spare[i];
    });
    if (ended > 1) yield* mergeSort(items.subarray(first, first + ended), compareTies);
  }

  /** Inserts short ranges until it meets a long one, or has done enough for one step. */
  function nextLongRange(): number[] | undefined {
    for (let work = 0; ranges.length && work < WORK_PER_STEP;) {
      const depth = ranges.pop() as number;
      const last = ranges.pop() as number;
      const first = ranges.pop() as number;
      // Counting costs more in a large alphabet, such as Chinese.
      if (last - first > MAX_INSERTION_LENGTH + places.length / 128) return [first, last, depth];
      insert(first, last, depth);
      work += last - first;
    }
    return undefined;
  }

  const isSorted = yield* inSlices(items.length - 1, HEAVY, (start, end) => {
    while (start < end && !follows(items[start], items[start + 1], 0)) start++;
    return start < end;
  });
  while (!isSorted && ranges.length) {
    const range = nextLongRange();
    if (range) yield* deal(range[0], range[1], range[2]);
    yield;
  }
}
