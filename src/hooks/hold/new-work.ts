// A sort that was asked for moves rows in spite of a hold. One that runs in the background ends some
// time later, and by then the visitor may have pressed, entered a field or opened a menu.

import type { Watch } from './watches.js';

const underWay = /* @__PURE__ */ new Set<Watch>();

/** Marks what a background sort must wait for. The mouse is not, as it comes from a header's click. */
export const asWork =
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
export function watchForNewWork(): () => boolean {
  const earlier = new Set(underWay);
  return () => [...underWay].some((work) => !earlier.has(work));
}
