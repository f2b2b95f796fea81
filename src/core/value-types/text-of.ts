import { plainValue } from '../ordering/plain-value.js';

/** A cell as text, unless it is an object that has none. */
export function textOf(value: unknown): string | undefined {
  const plain = plainValue(value);
  return typeof plain === 'object' ? undefined : String(plain);
}
