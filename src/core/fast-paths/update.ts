import { countingSort } from '../arrays/counting-sort.js';
import { everyValue } from '../arrays/distinct.js';
import { merge, mergeSort } from '../arrays/merge-sort.js';
import { HEAVY, inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import { keyComparator } from '../keys/compare-keys.js';
import type { Detection } from '../keys/format.js';
import { keyReader } from '../keys/key-reader.js';
import { SLOT, type Key } from '../keys/key.js';
import type { Criterion } from '../ordering/criterion.js';
import { isObject } from '../ordering/plain-value.js';
import type { ColumnInput, EarlierColumn, RankedColumn } from '../rank/engine.js';
import type { Ranking } from '../rank/ranking.js';
import { carryRanks } from './carry.js';
import { appendSorted } from './compare.js';

/** A likely rank for each value. Those below `trusted` are known to be in the right order. */
interface Hints {
  ranks: Uint32Array;
  trusted: number;
}

function* hintsFrom(
  earlier: EarlierColumn,
  values: unknown[],
  { compare }: Criterion,
): Steps<Hints | undefined> {
  const carried = earlier.settingsAreSame && (yield* carryRanks(values, earlier));
  if (carried) return { ranks: carried, trusted: earlier.ranking.count };
  // An inline `compare`, or an accessor that builds objects, is new on every render, and nearly
  // always gives the order that it gave before.
  const mayBeInOrder = earlier.rowsAreSame && (compare || values.some(isObject));
  return mayBeInOrder ? { ranks: earlier.ranking.ranks, trusted: 0 } : undefined;
}

/**
 * Sorts the untrusted values from their hinted order, and merges them with the rest. Exact because
 * trusted ranks were made from equal keys, and all other pairs go to the real comparator.
 */
function* rankFromHints(
  values: unknown[],
  criterion: Criterion,
  earlier: EarlierColumn,
  { ranks, trusted }: Hints,
): Steps<Ranking> {
  const keyOf = keyReader(criterion, earlier.format);
  const compareKeys = keyComparator(criterion);
  const keys: Key[] = trusted ? [] : new Array<Key>(values.length);
  const keyAt = (row: number) => (keys[row] ??= keyOf(values[row]));
  const ranking = { ranks: new Uint32Array(values.length), count: criterion.slots.count };
  // Slots are the lowest ranks, so a trusted rank tells whether its value is in one.
  const slotOf = (row: number) => {
    if (ranks[row] < trusted) return ranks[row] < ranking.count ? ranks[row] : undefined;
    const key = keyAt(row);
    return key.class === SLOT ? (key.value as number) : undefined;
  };

  const items = yield* countingSort(ranks, earlier.ranking.count + 1);
  let kept = 0;
  let known = 0;
  yield* inSlices(items.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      const row = items[i];
      const slot = slotOf(row);
      if (slot !== undefined) ranking.ranks[row] = slot;
      else {
        items[kept++] = row;
        if (ranks[row] < trusted) known++;
      }
    }
  });
  const compareRows = (a: number, b: number) =>
    ranks[a] < trusted && ranks[b] < trusted
      ? ranks[a] - ranks[b]
      : compareKeys(keyAt(a), keyAt(b));
  yield* appendSorted(ranking, items.subarray(0, kept), compareRows, function* (items, compare) {
    // The trusted rows are in order already. Comparing them tells which of them tie.
    yield* inSlices(known - 1, LIGHT, (start, end) => {
      for (let i = start; i < end; i++) compare(items[i], items[i + 1]);
    });
    yield* mergeSort(items.subarray(known), compare);
    yield* merge(items, known, compare);
  });
  return ranking;
}

/** Ranks values with the help of their column's last version, where that beats a full sort. */
export function* rerank(
  detection: Detection,
  { criterion, inherited }: ColumnInput,
  values: unknown[],
  earlier: EarlierColumn,
): Steps<RankedColumn | undefined> {
  // Numbers and dates are quicker to sort again than to update.
  if (earlier.format.read) return undefined;
  const hints = yield* hintsFrom(earlier, values, criterion);
  if (!hints) return undefined;
  const format = yield* detection.detect(everyValue(values), criterion, inherited);
  if (format !== earlier.format) return undefined;
  return { values, format, ranking: yield* rankFromHints(values, criterion, earlier, hints) };
}
