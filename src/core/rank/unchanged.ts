import { sameItems } from '../memo.js';
import { isObject } from '../ordering/plain-value.js';
import type { ColumnValues } from '../read/read.js';
import type { EarlierColumn } from './engine.js';

/**
 * Whether the earlier ranks still hold. In new data, an object may be the same one with new
 * contents.
 */
export function isUnchanged(values: ColumnValues, earlier: EarlierColumn): boolean {
  const { values: before, settingsAreSame, rowsAreSame } = earlier;
  if (!settingsAreSame || Array.isArray(values) !== Array.isArray(before)) return false;
  // Objects are looked for last, because that fetches each value from memory.
  return sameItems(values, before) && (rowsAreSame || !values.some(isObject));
}
