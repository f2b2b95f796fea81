import type { Order } from '../arrays/counting-sort.js';
import { merge, mergeSort, type CompareItems } from '../arrays/merge-sort.js';
import { prefetch } from '../arrays/prefetch.js';
import { radixSort } from '../arrays/radix-sort.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import type { CompareText } from '../ordering/collator.js';
import { latinOf } from './latin.js';
import { weightWriter, MAX_LENGTH } from './weight-writer.js';
import { learnWeights } from './weights.js';

/** Below this, learning the letters costs more comparisons than it saves. */
const MIN_LENGTH = 200;

/** The distinct character codes of the strings, and always that of `0`. */
function* codesIn(items: Order, texts: string[]): Steps<number[]> {
  const seen = new Uint8Array(2 ** 16);
  const codes = ['0'.charCodeAt(0)];
  yield* inSlices(items.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      prefetch(texts, i, items);
      const text = texts[items[i]];
      for (let at = 0; at < text.length && at < MAX_LENGTH; at++) {
        const code = text.charCodeAt(at);
        if (!seen[code]) codes.push(code);
        seen[code] = 1;
      }
    }
  });
  return codes;
}

/** Puts any strings nearly in order, so that the collator needs little more than a look at each. */
function* guessOrder(items: Order, texts: string[], collate: CompareText): Steps {
  if (items.length < MIN_LENGTH) return;
  const codes = yield* codesIn(items, texts);
  if (codes.length > items.length / 2) return;
  const { keys, write } = weightWriter(yield* learnWeights(codes, collate), items, texts);
  yield* inSlices(items.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) write(items[i]);
  });
  yield* radixSort(items, keys, () => 0);
}

/**
 * Sorts items by their texts. Plain Latin ones go by their weights, which is exact because the
 * collator has vouched for each pair of their letters, and settles their ties through `compare`.
 * It sorts all the others itself, and merges them in.
 */
export function* sortTexts(
  items: Order,
  texts: string[],
  collate: CompareText,
  compare: CompareItems,
): Steps {
  if (items.length < MIN_LENGTH) return yield* mergeSort(items, compare);

  const { weights, isPlain } = latinOf(collate);
  const { keys, write } = weightWriter(weights, items, texts, isPlain);
  const spare: number[] = [];
  let plainCount = 0;
  yield* inSlices(items.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      prefetch(texts, i, items);
      const item = items[i];
      if (texts[item].length < MAX_LENGTH && write(item)) items[plainCount++] = item;
      else spare.push(item);
    }
  });
  items.set(spare, plainCount);
  yield* radixSort(items.subarray(0, plainCount), keys, compare);
  if (!spare.length) return;
  const others = items.subarray(plainCount);
  yield* guessOrder(others, texts, collate);
  yield* mergeSort(others, compare);
  yield* merge(items, plainCount, compare);
}
