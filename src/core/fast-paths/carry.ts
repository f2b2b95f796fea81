import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { isObject } from '../ordering/plain-value.js';
import type { RankedColumn } from '../rank/engine.js';

/** How far from its expected place a value is looked for, after inserts and removals. */
const MAX_DRIFT = 128;
/** Past this many looks a row, so much has changed that a full sort is quicker. */
const LOOKS_PER_ROW = 4;

/**
 * Each value's earlier rank, or the count of ranks for a new value. An object may have changed
 * inside, so it is always new. Gives nothing if too much has changed.
 */
export function* carryRanks(
  values: readonly unknown[],
  { values: earlier, ranking: { ranks, count } }: RankedColumn,
): Steps<Uint32Array | undefined> {
  const carried = new Uint32Array(values.length).fill(count);
  let looksLeft = LOOKS_PER_ROW * (values.length + MAX_DRIFT);
  let expected = 0;
  const isSmallChange = yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let row = start; row < end; row++) {
      prefetch(values, row);
      const value = values[row];
      for (let drift = 0; drift <= MAX_DRIFT; drift = drift > 0 ? -drift : 1 - drift) {
        looksLeft--;
        const at = expected + drift;
        if (at >= 0 && at < earlier.length && value === earlier[at] && !isObject(value)) {
          carried[row] = ranks[at];
          expected = at + 1;
          break;
        }
      }
    }
    return looksLeft < 0;
  });
  return isSmallChange ? carried : undefined;
}
