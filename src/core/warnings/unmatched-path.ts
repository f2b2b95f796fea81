import type { Criterion } from '../ordering/criterion.js';
import { quote, warnOnce } from './warn.js';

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

export function warnOfUnmatchedPath(criterion: Criterion, rows: readonly unknown[]): void {
  const path = criterion.value;
  if (typeof path !== 'string') return;
  warnOnce(criterion, 'path', () => {
    const sample = rows.find((row) => row != null);
    return (
      sample !== undefined &&
      !rows.some((row) => mayHavePath(row, path)) &&
      `reads the path "${path}", which matches no row. A row looks like ${quote(sample)}. ` +
        'Correct the path, or give a value accessor.'
    );
  });
}
