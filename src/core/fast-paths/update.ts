// Ranks a list's new version from its last. Values that stayed keep their order among themselves, so
// only the others go to the comparator, which makes this exact.

import { countingSort, sourceOrder, type Order } from '../arrays/counting-sort.js';
import { merge, mergeSort } from '../arrays/merge-sort.js';
import { HEAVY, inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import { keyComparator } from '../keys/compare-keys.js';
import type { Format } from '../keys/format.js';
import { keyReader } from '../keys/key-reader.js';
import { FIRST_STRAY_CLASS, SLOT, type Key } from '../keys/key.js';
import type { Criterion } from '../ordering/criterion.js';
import { spread, type Ranking } from '../rank/ranking.js';
import type { ColumnValues } from '../read/read.js';
import { NEW } from './carry.js';
import { appendSorted } from './compare.js';

/** A list of values, and how they are read. */
export interface ListToRank {
  values: ColumnValues;
  criterion: Criterion;
  format: Format;
}

const NO_ITEMS = /* @__PURE__ */ new Uint32Array();
const NO_MEMBER = -1;

/** The first of some sorted items that passes a test, which all after it pass too. */
function firstWhere(items: Order, passes: (item: number) => boolean): number | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return items[low];
}

/** Ranks `sorted`, which are in order with no ties, together with `others`. */
function* mergeIn(
  ranking: Ranking,
  { criterion, format }: ListToRank,
  valueOf: (item: number) => unknown,
  sorted: Order,
  others: ArrayLike<number>,
): Steps {
  const keyOf = keyReader(criterion, format);
  const compareKeys = keyComparator(criterion);
  const keys: Key[] = sorted.length > others.length ? [] : new Array<Key>(ranking.ranks.length);
  const keyAt = (item: number) => (keys[item] ??= keyOf(valueOf(item)));

  const room = new Uint32Array(sorted.length + others.length);
  room.set(sorted);
  let length = sorted.length;
  yield* inSlices(others.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      const key = keyAt(others[i]);
      if (key.class === SLOT) ranking.ranks[others[i]] = key.value as number;
      else room[length++] = others[i];
    }
  });

  const items = room.subarray(0, length);
  const compareItems = (a: number, b: number) => compareKeys(keyAt(a), keyAt(b));
  yield* appendSorted(ranking, items, compareItems, function* (items, compare) {
    yield* mergeSort(items.subarray(sorted.length), compare);
    yield* merge(items, sorted.length, compare);
  });

  const isStray = (item: number) => keyAt(item).class >= FIRST_STRAY_CLASS;
  const firstStray = format.hasStrays ? firstWhere(items, isStray) : undefined;
  if (firstStray !== undefined) ranking.strayStart = ranking.ranks[firstStray];
}

/**
 * For a list of which most values are as they were, and are read as they were. It ranks groups of
 * values: one for each earlier rank, numbered as that rank, and then one for each new value.
 */
export function* rankAfterEdit(
  list: ListToRank,
  earlier: Ranking,
  origins: Int32Array,
): Steps<Ranking> {
  const slotCount = list.criterion.slots.count;
  const groupOf = new Uint32Array(origins.length);
  const memberOf = new Int32Array(earlier.count).fill(NO_MEMBER);
  const added: number[] = [];
  yield* inSlices(origins.length, LIGHT, (start, end) => {
    for (let item = start; item < end; item++) {
      if (origins[item] === NEW) {
        groupOf[item] = earlier.count + added.length;
        added.push(item);
      } else {
        groupOf[item] = earlier.ranks[origins[item]];
        memberOf[groupOf[item]] = item;
      }
    }
  });
  const kept = new Uint32Array(earlier.count);
  let keptCount = 0;
  for (let group = slotCount; group < earlier.count; group++)
    if (memberOf[group] !== NO_MEMBER) kept[keptCount++] = group;

  const ofGroups = { ranks: new Uint32Array(earlier.count + added.length), count: slotCount };
  // A slot's rank never changes.
  ofGroups.ranks.set(sourceOrder(slotCount));
  const valueOf = (group: number) =>
    list.values[group < earlier.count ? memberOf[group] : added[group - earlier.count]];
  const newGroups = added.map((item) => groupOf[item]);
  yield* mergeIn(ofGroups, list, valueOf, kept.subarray(0, keptCount), newGroups);
  return yield* spread(ofGroups, groupOf);
}

/** For a list whose order is probably what it was, which takes about one comparison a value. */
export function* rankInLikelyOrder(list: ListToRank, earlier: Ranking): Steps<Ranking> {
  const ranking = { ranks: new Uint32Array(list.values.length), count: list.criterion.slots.count };
  const likelyOrder = yield* countingSort(earlier.ranks, earlier.count);
  yield* mergeIn(ranking, list, (item) => list.values[item], NO_ITEMS, likelyOrder);
  return ranking;
}
