import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import type { Format } from '../keys/format.js';
import { keyReader } from '../keys/key-reader.js';
import type { Criterion } from '../ordering/criterion.js';

/** Many keys, field by field: an object for each would keep the garbage collector busy. */
export interface KeyList {
  classes: Uint8Array;
  numbers: Float64Array;
  /** The values that are not doubles. */
  others: unknown[];
}

export function* readKeys(
  values: readonly unknown[],
  criterion: Criterion,
  format: Format,
): Steps<KeyList> {
  const keyOf = keyReader(criterion, format);
  const classes = new Uint8Array(values.length);
  const numbers = new Float64Array(values.length);
  const others = new Array<unknown>(values.length);
  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      prefetch(values, i);
      const key = keyOf(values[i]);
      classes[i] = key.class;
      if (typeof key.value === 'number') numbers[i] = key.value;
      else others[i] = key.value;
    }
  });
  return { classes, numbers, others };
}
