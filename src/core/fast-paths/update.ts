import type { Criterion } from '../ordering/criterion.js';
import { isObject } from '../ordering/plain-value.js';
import { countingSort } from '../pipeline/counting-sort.js';
import { keyComparator, keyReader, SLOT, type Format, type Key } from '../pipeline/keys.js';
import { appendByComparing, type Ranking } from '../pipeline/ranking.js';
import { prefetch } from './prefetch.js';

/** How far from its expected place a value is looked for, after inserts and removals. */
const MAX_DRIFT = 128;
/** Past this many looks a row, so much has changed that a full sort is quicker. */
const LOOKS_PER_ROW = 4;

/**
 * Each value's earlier rank, or `count` for a new value. An object may have changed inside, so it
 * is always new. Gives nothing if too much has changed.
 */
export function carryRanks(
  values: readonly unknown[],
  earlier: ArrayLike<unknown>,
  { ranks, count }: Ranking,
): Ranking | undefined {
  const carried = new Uint32Array(values.length).fill(count);
  let looksLeft = LOOKS_PER_ROW * (values.length + MAX_DRIFT);
  for (let row = 0, expected = 0; row < values.length; row++) {
    prefetch(values, row);
    const value = values[row];
    for (let drift = 0; drift <= MAX_DRIFT; drift = drift > 0 ? -drift : 1 - drift) {
      if (!looksLeft--) return undefined;
      const at = expected + drift;
      if (at >= 0 && at < earlier.length && value === earlier[at] && !isObject(value)) {
        carried[row] = ranks[at];
        expected = at + 1;
        break;
      }
    }
  }
  return { ranks: carried, count };
}

/**
 * Ranks values by sorting them from their earlier order, which the native sort finishes in about
 * one comparison a row. Those with an earlier rank below `trusted` compare by that rank: exact
 * because, under the same format, equal values have equal keys. All others use the real comparator.
 */
export function rankFromEarlier(
  values: readonly unknown[],
  criterion: Criterion,
  format: Format,
  { ranks, count }: Ranking,
  trusted: number,
): Ranking {
  const keyOf = keyReader(criterion, format);
  const compareKeys = keyComparator(criterion);
  const keys: Key[] = [];
  const keyAt = (row: number) => (keys[row] ??= keyOf(values[row]));
  const ranking = { ranks: new Uint32Array(values.length), count: criterion.slots.count };
  const items = countingSort(ranks, count + 1);
  // Slots are the lowest ranks, so a value's earlier rank tells whether it is in one.
  const slotOf = (row: number) => {
    if (ranks[row] < trusted) return ranks[row] < ranking.count ? ranks[row] : undefined;
    const { kind, value } = keyAt(row);
    return kind === SLOT ? (value as number) : undefined;
  };
  let kept = 0;
  for (let i = 0; i < items.length; i++) {
    const slot = slotOf(items[i]);
    if (slot === undefined) items[kept++] = items[i];
    else ranking.ranks[items[i]] = slot;
  }
  appendByComparing(ranking, items.subarray(0, kept), (a, b) =>
    ranks[a] < trusted && ranks[b] < trusted
      ? ranks[a] - ranks[b]
      : compareKeys(keyAt(a), keyAt(b)),
  );
  return ranking;
}
