import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import type { Format } from '../keys/format.js';
import { keyReader } from '../keys/key-reader.js';
import { OTHER, TEXT, type Key } from '../keys/key.js';
import type { Criterion } from '../ordering/criterion.js';

/** Many keys, field by field: keeping an object for each would keep the garbage collector busy. */
export interface KeyList {
  classes: Uint8Array;
  /** How many keys each class has. */
  sizes: Uint32Array;
  /** For slots, numbers and dates, the nearest double. */
  doubles: Float64Array;
  texts: string[];
  /** The keys that neither a double nor a text stands for. */
  whole: Key[];
}

export function* readKeys(
  values: readonly unknown[],
  criterion: Criterion,
  format: Format,
): Steps<KeyList> {
  const keyOf = keyReader(criterion, format);
  const classes = new Uint8Array(values.length);
  const sizes = new Uint32Array(OTHER + 1);
  const doubles = new Float64Array(values.length);
  const texts = new Array<string>(values.length);
  let whole: Key[] = [];
  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      prefetch(values, i);
      const key = keyOf(values[i]);
      sizes[(classes[i] = key.class)]++;
      if (key.class === TEXT) texts[i] = key.value as string;
      else if (key.class < TEXT) doubles[i] = Number(key.value);
      if (key.class > TEXT || typeof key.value === 'bigint' || key.rest) {
        if (!whole.length) whole = new Array<Key>(values.length);
        whole[i] = key;
      }
    }
  });
  return { classes, sizes, doubles, texts, whole };
}
