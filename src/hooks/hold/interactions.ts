// A sort that was asked for moves rows in spite of a hold. One that runs in the background ends some
// time later, and by then the visitor may have pressed, entered a field or opened a menu.

import type { Watch } from './watches.js';

/** Of all tables in the page, because a table is told only `hold`, and not which `useHold` gave it. */
const underWay = /* @__PURE__ */ new Set<Watch>();

/**
 * Marks what a background sort must wait for. Hovering does not count, because the mouse often
 * drifts onto the rows after a click on a header.
 */
export const asInteraction =
  (watch: Watch): Watch =>
  (onEnd) => {
    underWay.add(watch);
    const stop = watch(onEnd);
    return () => {
      underWay.delete(watch);
      stop();
    };
  };

/** Gives a test of whether the visitor is busy with something that they begin after now. */
export function watchForInteraction(): () => boolean {
  const earlier = new Set(underWay);
  return () => [...underWay].some((watch) => !earlier.has(watch));
}
