import { countingSort } from '../arrays/counting-sort.js';
import type { Steps } from '../arrays/steps.js';
import { keyComparator } from '../keys/compare-keys.js';
import { OTHER, SLOT, TEXT } from '../keys/key.js';
import type { Criterion } from '../ordering/criterion.js';
import type { Ranking } from '../rank/ranking.js';
import { appendByComparing } from './compare.js';
import type { KeyList } from './key-list.js';
import { appendNumbers } from './numbers.js';
import { presortText } from './text.js';

/** Ranks each class of key in turn, in the quickest way that it allows. */
export function* rankKeys(
  { classes, numbers, others }: KeyList,
  criterion: Criterion,
): Steps<Ranking> {
  const { compareText, slots } = criterion;
  const ranking = { ranks: new Uint32Array(classes.length), count: slots.count };
  const compareKeys = keyComparator(criterion);
  const keyAt = (i: number) => ({ class: classes[i], value: others[i] ?? numbers[i] });
  const texts = others as string[];
  const byClass = yield* countingSort(classes, OTHER + 1);
  for (let start = 0, end = 0; start < classes.length; start = end) {
    const keyClass = classes[byClass[start]];
    let allDoubles = true;
    for (; end < classes.length && classes[byClass[end]] === keyClass; end++) {
      allDoubles &&= others[byClass[end]] === undefined;
    }
    const items = byClass.subarray(start, end);
    if (keyClass === SLOT) {
      for (const item of items) ranking.ranks[item] = numbers[item];
    } else if (keyClass === TEXT) {
      presortText(items, texts, compareText);
      yield* appendByComparing(ranking, items, (a, b) => compareText(texts[a], texts[b]));
    } else if (keyClass < TEXT && allDoubles) {
      yield* appendNumbers(ranking, numbers, items);
    } else {
      yield* appendByComparing(ranking, items, (a, b) => compareKeys(keyAt(a), keyAt(b)));
    }
  }
  return ranking;
}
