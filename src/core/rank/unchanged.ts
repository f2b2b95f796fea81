import { inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import { isObject } from '../ordering/plain-value.js';
import type { ColumnValues } from '../read/read.js';
import type { EarlierColumn } from './engine.js';

/**
 * Whether the earlier ranks still hold. In new data, an object may be the same one with new
 * contents.
 */
export function* isUnchanged(values: ColumnValues, earlier: EarlierColumn): Steps<boolean> {
  const { values: before, settingsAreSame, rowsAreSame } = earlier;
  const isAlike =
    Array.isArray(values) === Array.isArray(before) && values.length === before.length;
  if (!settingsAreSame || !isAlike) return false;
  return yield* inSlices(values.length, LIGHT, (start, end) => {
    for (let row = start; row < end; row++) {
      const value = values[row];
      if (!Object.is(value, before[row]) || (!rowsAreSame && isObject(value))) return true;
    }
    return false;
  });
}
