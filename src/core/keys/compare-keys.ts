import { compareNatively } from '../ordering/collator.js';
import { compareLists } from '../ordering/compare-lists.js';
import type { Criterion } from '../ordering/criterion.js';
import { canReadEnv } from '../warn.js';
import { checkerOfCompare } from './compare-check.js';
import { ARRAY, CUSTOM, SLOT, TEXT, type Key } from './key.js';
import { checkerOfItems } from './read-as-text.js';

/** What development looks out for while keys are compared. */
function slipWarnings(criterion: Criterion, compare: Criterion['compare']) {
  const checkItems = checkerOfItems(criterion);
  return {
    ofResult: checkerOfCompare(criterion, compare),
    ofItems(a: Key, b: Key): void {
      if (a.class === TEXT && b.class === TEXT) checkItems(a.value, b.value);
    },
  };
}

/** Orders keys by rank: slots first, then each class. `placesOf` turns ranks into places. */
export function keyComparator(criterion: Criterion): (a: Key, b: Key) => number {
  const { compare, compareText, type } = criterion;
  const compareCustom =
    compare ?? (typeof type === 'object' ? type.compare?.bind(type) : undefined);

  // Asked once, because reading `process.env` is slow in Node.
  const warns =
    canReadEnv() && process.env.NODE_ENV !== 'production'
      ? slipWarnings(criterion, compareCustom)
      : undefined;

  function compareByUser(a: unknown, b: unknown): number {
    const order = compareCustom?.(a, b);
    warns?.ofResult(order, a, b);
    return order || 0;
  }

  function compareItems(a: Key, b: Key): number {
    warns?.ofItems(a, b);
    // Inside an array the only slot is the blank, which follows every value.
    return Number(a.class === SLOT) - Number(b.class === SLOT) || compareKeys(a, b);
  }

  function compareKeys(a: Key, b: Key): number {
    if (a.class !== b.class) return a.class - b.class;
    if (a.class === TEXT) return compareText(a.value as string, b.value as string);
    if (a.class === ARRAY) return compareLists(a.value as Key[], b.value as Key[], compareItems);
    if (a.class === CUSTOM) return compareByUser(a.value, b.value);
    return (
      compareNatively(a.value, b.value) ||
      (a.side ?? 0) - (b.side ?? 0) ||
      compareNatively(a.end ?? a.value, b.end ?? b.value) ||
      (a.rest === b.rest ? 0 : compareText(a.rest ?? '', b.rest ?? ''))
    );
  }

  return compareKeys;
}
