import { sourceOrder } from './counting-sort.js';
import { pick } from './pick.js';
import { prefetch } from './prefetch.js';
import { HEAVY, inSlices, type Steps } from './steps.js';

/** Unpredictable, so that no data can be built to collide. The order never depends on it. */
const SEED = Math.random() * 2 ** 32;
/** Longer strings seldom repeat, and are slow to hash. */
const MAX_HASHED_LENGTH = 128;

/**
 * Gives a place to keep one answer for each value of a list, where 0 is none yet. After an edit it
 * still has the answers for the values that stayed, so a question must say all that they depend on.
 */
export type MemoFor = (question: string) => Steps<Uint32Array>;

/** A list without its repeated strings, so that each is parsed and ranked once. */
export interface Distinct {
  values: unknown[];
  /** For each item of the list, the index of its value. */
  indices: Uint32Array;
  memoFor?: MemoFor | undefined;
}

function hashOf(text: string): number {
  let hash = SEED | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x9e3779b1);
  return hash;
}

/** A typed table is used because a growing `Map` costs more than the parsing that this saves. */
export function* distinctValues(values: readonly unknown[]): Steps<Distinct> {
  const { length } = values;
  const indices = new Uint32Array(length);
  const firstRows = new Uint32Array(length);
  const shift = Math.clz32(length * 1.3 + 1);
  const mask = -1 >>> shift;
  // An entry's low bits hold a row, counted from 1; the others, spare bits of its hash.
  const table = new Uint32Array(mask + 1);
  let count = 0;
  yield* inSlices(length, HEAVY, (start, end) => {
    for (let row = start; row < end; row++) {
      prefetch(values, row);
      const value = values[row];
      let twin = row && value === values[row - 1] ? row : 0;
      if (!twin && typeof value === 'string' && value.length <= MAX_HASHED_LENGTH) {
        const hash = hashOf(value);
        const tag = hash << (32 - shift);
        let at = hash >>> shift;
        while (
          (twin = table[at] & mask) &&
          ((table[at] & ~mask) !== tag || values[twin - 1] !== value)
        ) {
          at = (at + 1) & mask;
        }
        table[at] ||= tag | (row + 1);
      }
      if (!twin) firstRows[count++] = row;
      indices[row] = twin ? indices[twin - 1] : count - 1;
    }
  });
  return { values: yield* pick(values, firstRows.subarray(0, count)), indices };
}

/** The list with its repeats left in. */
export const everyValue = (values: unknown[]): Distinct => ({
  values,
  indices: sourceOrder(values.length),
});

const SAMPLE_SIZE = 512;
const MIN_STRIDE = 8;
/** A sample has more than this when the list has fewer than about 20,000 distinct strings. */
const MAX_SAMPLE_REPEATS = 6;

/** A guess at whether removing repeats is worth its pass. It decides speed, and never a result. */
export function oftenRepeats(values: unknown[]): boolean {
  const stride = Math.max(MIN_STRIDE, Math.ceil(values.length / SAMPLE_SIZE));
  const sample = [];
  for (let i = 0; i < values.length; i += stride) if (values[i]) sample.push(values[i]);
  return sample.length - new Set(sample).size > MAX_SAMPLE_REPEATS;
}
