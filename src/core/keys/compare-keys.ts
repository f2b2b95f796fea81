import { compareNatively } from '../ordering/collator.js';
import { compareLists } from '../ordering/compare-lists.js';
import type { Criterion } from '../ordering/criterion.js';
import { ARRAY, CUSTOM, SLOT, TEXT, type Key } from './key.js';

/** Orders keys by rank: slots first, then each class. `placesOf` turns ranks into places. */
export function keyComparator({
  compare,
  compareText,
  type,
}: Criterion): (a: Key, b: Key) => number {
  const compareCustom =
    compare ?? (typeof type === 'object' ? type.compare?.bind(type) : undefined);

  // Inside an array the only slot is the blank, which follows every value.
  const compareItems = (a: Key, b: Key) =>
    Number(a.class === SLOT) - Number(b.class === SLOT) || compareKeys(a, b);

  function compareKeys(a: Key, b: Key): number {
    if (a.class !== b.class) return a.class - b.class;
    if (a.class === TEXT) return compareText(a.value as string, b.value as string);
    if (a.class === ARRAY) return compareLists(a.value as Key[], b.value as Key[], compareItems);
    if (a.class === CUSTOM) return compareCustom?.(a.value, b.value) || 0;
    return (
      compareNatively(a.value, b.value) ||
      (a.side ?? 0) - (b.side ?? 0) ||
      compareNatively(a.end ?? a.value, b.end ?? b.value) ||
      (a.rest === b.rest ? 0 : compareText(a.rest ?? '', b.rest ?? ''))
    );
  }

  return compareKeys;
}
