import { countingSort } from '../arrays/counting-sort.js';
import type { Steps } from '../arrays/steps.js';
import { keyComparator } from '../keys/compare-keys.js';
import type { Format } from '../keys/format.js';
import { CODE, FIRST_STRAY_CLASS, SLOT, TEXT } from '../keys/key.js';
import { compareNatively } from '../ordering/collator.js';
import type { Criterion } from '../ordering/criterion.js';
import type { Ranking } from '../rank/ranking.js';
import { appendSorted } from './compare.js';
import type { KeyList } from './key-list.js';
import { appendNumbers, sortByDoubles } from './numbers.js';
import { sortTexts } from './text.js';

/** Ranks each class of key in turn, in the quickest way that it allows. */
export function* rankKeys(
  { classes, sizes, doubles, texts, whole }: KeyList,
  criterion: Criterion,
  { hasStrays }: Format,
): Steps<Ranking> {
  const { compareText, slots } = criterion;
  const ranking: Ranking = { ranks: new Uint32Array(classes.length), count: slots.count };
  const compareKeys = keyComparator(criterion);
  const keyAt = (i: number) => whole[i] ?? { class: classes[i], value: doubles[i] };
  const compareWhole = (a: number, b: number) => compareKeys(keyAt(a), keyAt(b));
  const byClass = yield* countingSort(classes, sizes.length);

  for (let keyClass = 0, start = 0; keyClass < sizes.length; start += sizes[keyClass++]) {
    if (hasStrays && keyClass === FIRST_STRAY_CLASS) ranking.strayStart = ranking.count;
    if (!sizes[keyClass]) continue;
    const items = byClass.subarray(start, start + sizes[keyClass]);
    if (keyClass === SLOT) {
      for (const item of items) ranking.ranks[item] = doubles[item];
    } else if (keyClass === TEXT || keyClass === CODE) {
      const collate = keyClass === TEXT ? compareText : compareNatively;
      const compareTexts = (a: number, b: number) =>
        texts[a] === texts[b] ? 0 : collate(texts[a], texts[b]);
      yield* appendSorted(ranking, items, compareTexts, (items, compare) =>
        sortTexts(items, texts, collate, compare),
      );
    } else if (keyClass > TEXT) {
      yield* appendSorted(ranking, items, compareWhole);
    } else if (whole.length) {
      // The doubles leave only notes and the last digits of long integers to compare.
      yield* sortByDoubles(doubles, items);
      yield* appendSorted(ranking, items, (a, b) => doubles[a] - doubles[b] || compareWhole(a, b));
    } else {
      yield* appendNumbers(ranking, doubles, items);
    }
  }
  return ranking;
}
