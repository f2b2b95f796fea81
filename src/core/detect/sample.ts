// A few dozen rows are enough to see that a kind is hopeless, however long the column is. They are
// taken at even steps from the rows in the order of a fixed hash, so every function draws the same
// ones, in any order of the rows, and a text is drawn as often as its share of them deserves.

import { filter, forEach } from '../arrays/loops.js';
import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { compareNatively } from '../ordering/collator.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { mostCommon, type Tally } from './tally.js';

export const SAMPLE_ROWS = 64;

/** How many of some rows each draw from them stands for. */
export const rowsPerDraw = (rows: number): number => Math.max(1, rows / SAMPLE_ROWS);

/** Rows are counted by the first bits of their hash, so that only a few need sorting. */
const MAX_BUCKET_BITS = 12;
/** In a memo of hashes, whose last bits play no part. All others end in `DRAWN_FROM`. */
const LEFT_OUT = 1;
const DRAWN_FROM = 2;

/** Some of a column's values, and how many rows hold each. */
export interface Counted {
  values: readonly unknown[];
  counts: ArrayLike<number>;
}

/** The values that have one key. */
interface Group {
  value: unknown;
  key: string;
  hash: number;
  bucket: number;
  rows: number;
}

function hashOf(key: string): number {
  const end = Math.min(key.length, MAX_PARSED_LENGTH);
  let hash = key.length;
  for (let i = 0; i < end; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x9e3779b1);
  return hash >>> 0;
}

/**
 * The counts of a sample add up to the rows that it stands for. `keyOf` is equal for values that are
 * alike, and gives nothing for one to leave out. It is not asked of those that `hashes` has already.
 */
export function* drawSample(
  { values, counts }: Counted,
  hashes: Uint32Array,
  keyOf: (value: unknown) => string | undefined,
): Steps<{ values: unknown[]; counts: number[] }> {
  const shift = Math.max(32 - MAX_BUCKET_BITS, Math.clz32(values.length + 1));
  const rowsIn = new Uint32Array(2 ** (32 - shift));
  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      if (hashes[i] === 0) {
        prefetch(values, i);
        const key = keyOf(values[i]);
        hashes[i] = key === undefined ? LEFT_OUT : hashOf(key) | DRAWN_FROM;
      }
      if (hashes[i] !== LEFT_OUT) rowsIn[hashes[i] >>> shift] += counts[i];
    }
  });

  const firstRows = new Uint32Array(rowsIn.length);
  let total = 0;
  for (let bucket = 0; bucket < rowsIn.length; bucket++) {
    firstRows[bucket] = total;
    total += rowsIn[bucket];
  }
  if (total === 0) return { values: [], counts: [] };
  const step = rowsPerDraw(total);
  const drawsBefore = (row: number) => Math.floor(row / step);
  const drawsIn = (first: number, rows: number) => drawsBefore(first + rows) - drawsBefore(first);
  const drawsInBucket = rowsIn.map((rows, bucket) => drawsIn(firstRows[bucket], rows));

  const groups = new Map<string, Group>();
  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      const bucket = hashes[i] >>> shift;
      if (hashes[i] === LEFT_OUT || drawsInBucket[bucket] === 0) continue;
      const key = keyOf(values[i]) as string;
      const group = groups.get(key);
      if (group) group.rows += counts[i];
      else groups.set(key, { value: values[i], key, hash: hashOf(key), bucket, rows: counts[i] });
    }
  });

  const sample = { values: [] as unknown[], counts: [] as number[] };
  const inOrder = [...groups.values()].sort(
    (a, b) => a.hash - b.hash || compareNatively(a.key, b.key),
  );
  for (const { value, bucket, rows } of inOrder) {
    const draws = drawsIn(firstRows[bucket], rows);
    firstRows[bucket] += rows;
    if (draws === 0) continue;
    sample.values.push(value);
    sample.counts.push(draws * step);
  }
  return sample;
}

/** The cells with the shortest few texts. Values are short, and sentences are slow to rule out. */
export function* shortestOf<Item extends { valueText: string }>(cells: Item[]): Steps<Item[]> {
  if (cells.length <= SAMPLE_ROWS) return cells;
  const brevity: Tally = new Map();
  yield* forEach(cells, ({ valueText }) => brevity.set(valueText, -valueText.length));
  const shortest = new Map(mostCommon(brevity, SAMPLE_ROWS));
  return yield* filter(cells, ({ valueText }) => shortest.has(valueText));
}
