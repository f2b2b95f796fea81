import { memoize } from '../memo.js';
import type { Criterion } from '../ordering/criterion.js';
import { warnOnce } from '../warn.js';
import { quote, warnOfNaN } from './warnings.js';

/** A compare that is never negative shows it on any two values that differ, so a few pairs will do. */
const PAIRS_TO_SWAP = 32;

/** By a compare's text, because one that is written inline is a new function in each render. */
const trialOf = /* @__PURE__ */ memoize(() => ({ pairsLeft: PAIRS_TO_SWAP }));

/** Gives a function that warns of a user's compare, by its result for two values. */
export function checkerOfCompare(
  criterion: Criterion,
  compare: ((a: unknown, b: unknown) => unknown) | undefined,
) {
  const trial = trialOf(`${criterion.name} ${String(compare)}`);
  function warnOfBadResult(fault: string): void {
    warnOnce(
      criterion,
      'compare result',
      () =>
        `has a compare that ${fault}, so rows may be out of order. It must return a negative number when the first value comes first, a positive one when the second does, and 0 for a tie.`,
    );
  }

  return (order: unknown, a: unknown, b: unknown): void => {
    if (typeof order === 'boolean') return warnOfBadResult(`returned ${order}`);
    if (a === b) return;
    // Infinity less Infinity is NaN too, and rightly ties.
    if (Number.isNaN(order)) return warnOfNaN(criterion, a, b);
    if (Number(order) < 0) trial.pairsLeft = 0;
    if (trial.pairsLeft-- <= 0) return;
    const orders = [order, compare?.(b, a)].map(Number);
    if (Math.max(...orders) > 0 && Math.min(...orders) >= 0)
      warnOfBadResult(`is not negative for ${quote(a)} and ${quote(b)} in either order`);
  };
}
