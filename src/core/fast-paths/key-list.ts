import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import type { Detected } from '../keys/format.js';
import { keyReader } from '../keys/key-reader.js';
import { CODE, OTHER, TEXT, type Key } from '../keys/key.js';
import type { Criterion } from '../ordering/criterion.js';
import { sortsAsText } from './read-column.js';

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
  { format, doubles: parsed, stringsAreIds }: Detected,
): Steps<KeyList> {
  const keyOf = keyReader(criterion, format);
  const stringsAreText = stringsAreIds || (!format.read && sortsAsText(criterion));
  const classes = new Uint8Array(values.length);
  const sizes = new Uint32Array(OTHER + 1);
  let doubles = parsed ?? new Float64Array();
  const parsedClass =
    parsed && keyOf(values[doubles.findIndex((value) => !Number.isNaN(value))]).class;
  // Most strings are their own text, so the values are copied only when one is not.
  let texts = values as string[];
  function setText(i: number, text: string): void {
    if (text === values[i]) return;
    if (texts === values) texts = texts.slice();
    texts[i] = text;
  }
  let whole: Key[] = [];
  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      if (parsedClass && !Number.isNaN(doubles[i])) {
        sizes[(classes[i] = parsedClass)]++;
        continue;
      }
      prefetch(values, i);
      const value = values[i];
      const text = stringsAreText && typeof value === 'string' && value.trim();
      if (text) {
        sizes[(classes[i] = stringsAreIds ? CODE : TEXT)]++;
        setText(i, text);
        continue;
      }
      const key = keyOf(value);
      sizes[(classes[i] = key.class)]++;
      if (key.class === TEXT || key.class === CODE) setText(i, key.value as string);
      else if (key.class < TEXT) {
        if (!doubles.length) doubles = new Float64Array(values.length);
        doubles[i] = Number(key.value);
      }
      if (key.class > TEXT || typeof key.value === 'bigint' || key.rest || key.end !== undefined) {
        if (!whole.length) whole = new Array<Key>(values.length);
        whole[i] = key;
      }
    }
  });
  return { classes, sizes, doubles, texts, whole };
}
