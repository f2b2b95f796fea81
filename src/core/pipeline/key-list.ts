import { prefetch } from '../fast-paths/prefetch.js';
import type { Criterion } from '../ordering/criterion.js';
import { holdsDigit } from '../parsers/layout.js';
import { keyReader, TEXT, UNREADABLE, type Format, type Key } from './keys.js';

/** Many keys, field by field: an object for each would keep the garbage collector busy. */
export interface KeyList {
  kinds: Uint8Array;
  numbers: Float64Array;
  /** The values that are not doubles. */
  others: unknown[];
  misfits: number;
}

/** Whether a cell counts against the format that made its key. */
export const isMisfit = (key: Key): boolean =>
  key === UNREADABLE || (key.kind === TEXT && holdsDigit(key.value as string));

/** Stops early once the misfits pass `tolerance`. */
export function readKeys(
  values: readonly unknown[],
  criterion: Criterion,
  format: Format,
  tolerance = Infinity,
): KeyList {
  const keyOf = keyReader(criterion, format);
  const kinds = new Uint8Array(values.length);
  const numbers = new Float64Array(values.length);
  const others = format.parse ? [] : new Array<unknown>(values.length);
  let misfits = 0;
  for (let i = 0; i < values.length && misfits <= tolerance; i++) {
    prefetch(values, i);
    const key = keyOf(values[i]);
    kinds[i] = key.kind;
    if (typeof key.value === 'number') numbers[i] = key.value;
    else others[i] = key.value;
    if (format.parse && isMisfit(key)) misfits++;
  }
  return { kinds, numbers, others, misfits };
}
