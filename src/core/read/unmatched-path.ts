import type { Criterion } from '../ordering/criterion.js';
import { canReadEnv } from '../warnings/env.js';
import { quote, warnOnce } from '../warnings/warn.js';

/** Whether a row has the path, or stops short of it at a null that may stand for an object. */
function mayHavePath(row: unknown, path: string): boolean {
  if (row == null) return false;
  if (path in Object(row)) return true;
  let value: unknown = row;
  for (const step of path.split('.')) {
    if (value === null) return true;
    if (!(step in Object(value))) return false;
    value = (value as Record<string, unknown>)[step];
  }
  return true;
}

/** Only the body must have the path: a totals row or a leaf may well lack a field. */
export function warnOfUnmatchedPath(criterion: Criterion, body: readonly unknown[]): void {
  const path = criterion.value;
  if (canReadEnv && process.env.NODE_ENV !== 'production' && typeof path === 'string') {
    warnOnce(criterion, 'path', () => {
      const sample = body.find((row) => row != null);
      return (
        sample !== undefined &&
        !body.some((row) => mayHavePath(row, path)) &&
        `reads the path "${path}", which matches no row. A row looks like ${quote(sample)}. ` +
          'Correct the path, or give a value accessor.'
      );
    });
  }
}
