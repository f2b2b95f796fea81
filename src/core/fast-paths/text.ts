import type { CompareText } from '../ordering/collator.js';
import { bucketSort } from '../arrays/buckets.js';
import type { Order } from '../arrays/counting-sort.js';
import { prefetch } from '../arrays/prefetch.js';
import { scratch } from '../arrays/scratch.js';
import { finish } from '../arrays/steps.js';
import { learnWeights, MAX_RUN, ZERO } from './weights.js';

/** Below this, learning the letters costs more comparisons than it saves. */
const MIN_LENGTH = 200;
/** The collator alone orders strings that agree this far. It fits a cursor of one byte. */
const MAX_DEPTH = 255;
const PROBES = 16;

const borrowSeen = scratch();

const isDigit = (code: number) => code >= ZERO && code < ZERO + 10;

/** Whether strings taken at even steps rise or fall, in which case the native sort needs no help. */
function looksSorted(items: Order, texts: string[], compare: CompareText): boolean {
  const probe = (step: number) => texts[items[Math.floor((step * (items.length - 1)) / PROBES)]];
  let rises = 0;
  for (let step = 0; step < PROBES; step++)
    rises += Math.sign(compare(probe(step + 1), probe(step)));
  return Math.abs(rises) === PROBES;
}

/** The distinct character codes of the strings, and always that of `0`. */
function codesIn(items: Order, texts: string[]): number[] {
  const seen = borrowSeen(2 ** 16);
  const codes = [ZERO];
  for (let i = 0; i < items.length; i++) {
    prefetch(texts, i, items);
    const text = texts[items[i]];
    for (let at = 0, end = Math.min(text.length, MAX_DEPTH); at < end; at++) {
      const code = text.charCodeAt(at);
      if (!seen[code]) codes.push(code);
      seen[code] = 1;
    }
  }
  return codes;
}

/**
 * Puts strings nearly in order by the weights of their characters. This is only a guess: the caller
 * finishes with the real collator, which makes the result exact and, on nearly sorted input, takes
 * little more than one comparison a string.
 */
export function presortText(items: Order, texts: string[], compare: CompareText): void {
  if (items.length < MIN_LENGTH || looksSorted(items, texts, compare)) return;
  const codes = codesIn(items, texts);
  if (codes.length > items.length / 2) return;

  const [weights, base] = learnWeights(codes, compare);
  const weightsPerKey = Math.floor(53 / Math.log2(base));
  const isNumeric = compare('2', '10') < 0;
  const keys = new Float64Array(items.length);
  const sortByKeys = (start: number, end: number) =>
    finish(bucketSort({ items: items.subarray(start), values: keys.subarray(start) }, end - start));
  const cursors = new Uint8Array(texts.length);

  /** Packs a string's next few weights into a key. */
  function advance(item: number): number {
    const text = texts[item];
    const end = Math.min(text.length, MAX_DEPTH);
    let at = cursors[item];
    let key = 0;
    for (let taken = 0; taken < weightsPerKey; taken++) {
      let weight = 0;
      for (; !weight && at < end; at++) {
        const code = text.charCodeAt(at);
        weight = weights[code];
        if (isNumeric && isDigit(code)) {
          let run = 1;
          while (run < MAX_RUN && at + run < end && isDigit(text.charCodeAt(at + run))) run++;
          weight = weights[ZERO] + 10 * (run - 1) + code - ZERO;
        }
      }
      key = key * base + weight;
    }
    cursors[item] = at;
    return key;
  }

  function sortRange(start: number, end: number): void {
    for (let i = start; i < end; i++) {
      prefetch(texts, i, items);
      keys[i] = advance(items[i]);
    }
    sortByKeys(start, end);
    for (let from = start, to = start; from < end; from = to) {
      const key = keys[from];
      while (to < end && keys[to] === key) to++;
      // A last weight of 0 means that the strings have run out.
      if (to - from > 1 && key % base) sortRange(from, to);
    }
  }
  sortRange(0, items.length);
}
