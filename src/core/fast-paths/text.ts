import type { CompareText } from '../ordering/collator.js';
import type { Order } from '../pipeline/counting-sort.js';
import { prefetch } from './prefetch.js';
import { radixSort } from './radix.js';
import { scratch } from './scratch.js';
import { learnWeights, MAX_RUN, ZERO } from './weights.js';

/** Below this, learning the letters costs more comparisons than it saves. */
const MIN_LENGTH = 200;
/** The collator alone orders strings that agree this far. */
const MAX_DEPTH = 256;
const PROBES = 16;

const borrowSeen = scratch();

/** Whether strings taken at even steps rise or fall, in which case the native sort needs no help. */
function looksSorted(items: Order, texts: string[], compare: CompareText): boolean {
  const probe = (step: number) => texts[items[Math.floor((step * (items.length - 1)) / PROBES)]];
  let rises = 0;
  for (let step = 0; step < PROBES; step++)
    rises += Math.sign(compare(probe(step + 1), probe(step)));
  return Math.abs(rises) === PROBES;
}

/** Copies the strings side by side, so that later passes need not fetch them from all over the heap. */
function copyUnits(items: Order, texts: string[]) {
  const cursors = new Uint32Array(texts.length);
  const ends = new Uint32Array(texts.length);
  let total = 0;
  for (let i = 0; i < items.length; i++) {
    cursors[items[i]] = total;
    ends[items[i]] = total += Math.min(texts[items[i]].length, MAX_DEPTH);
  }
  const units = new Uint16Array(total);
  const seen = borrowSeen(2 ** 16);
  const codes = [ZERO];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    prefetch(texts, item);
    const text = texts[item];
    for (let start = cursors[item], end = ends[item], at = start; at < end; at++) {
      const code = (units[at] = text.charCodeAt(at - start));
      if (!seen[code]) codes.push(code);
      seen[code] = 1;
    }
  }
  return { units, cursors, ends, codes };
}

/**
 * Puts strings nearly in order by the weights of their characters. This is only a guess: the caller
 * finishes with the real collator, which makes the result exact and, on nearly sorted input, takes
 * little more than one comparison a string.
 */
export function presortText(items: Order, texts: string[], compare: CompareText): void {
  if (items.length < MIN_LENGTH || looksSorted(items, texts, compare)) return;
  const { units, cursors, ends, codes } = copyUnits(items, texts);
  if (codes.length > items.length / 2) return;

  const [weights, base] = learnWeights(codes, compare);
  const weightsPerKey = Math.floor(53 / Math.log2(base));
  const isNumeric = compare('2', '10') < 0;
  const isDigit = (at: number) => units[at] >= ZERO && units[at] < ZERO + 10;
  const keys = new Float64Array(texts.length);
  const radixKeys = new Uint32Array(texts.length);

  /** Packs a string's next few weights into its key. */
  function advance(item: number): void {
    const end = ends[item];
    let at = cursors[item];
    let key = 0;
    for (let taken = 0; taken < weightsPerKey; taken++) {
      let weight = 0;
      for (; !weight && at < end; at++) {
        weight = weights[units[at]];
        if (isNumeric && isDigit(at)) {
          let run = 1;
          while (run < MAX_RUN && at + run < end && isDigit(at + run)) run++;
          weight = weights[ZERO] + 10 * (run - 1) + units[at] - ZERO;
        }
      }
      key = key * base + weight;
    }
    cursors[item] = at;
    keys[item] = key;
  }

  function sortRange(start: number, end: number): void {
    for (let i = start; i < end; i++) advance(items[i]);
    radixSort(items, start, end, keys, radixKeys);
    for (let from = start, to = start; from < end; from = to) {
      const key = keys[items[from]];
      while (to < end && keys[items[to]] === key) to++;
      // A key of 0 means that the strings have run out.
      if (key && to - from > 1) sortRange(from, to);
    }
  }
  sortRange(0, items.length);
}
