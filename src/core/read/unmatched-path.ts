import type { Criterion } from '../ordering/criterion.js';
import { quote } from '../keys/warnings.js';
import { canReadEnv, warnOnce } from '../warn.js';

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

/** A tree may be endless, so one with more rows than this is taken to have the path. */
const MAX_DESCENDANTS = 10_000;

export type ChildrenOf = (row: unknown) => readonly unknown[];

function mayTreeHavePath(roots: readonly unknown[], path: string, childrenOf: ChildrenOf) {
  const rows = new Set(roots);
  for (const row of rows) {
    for (const child of childrenOf(row)) {
      if (mayHavePath(child, path) || rows.add(child).size > roots.length + MAX_DESCENDANTS)
        return true;
    }
  }
  return false;
}

/**
 * One row of the body, or one below it, must have the path: a total or a group may well lack it.
 */
export function unmatchedPathMessage(
  { value: path }: Criterion,
  body: readonly unknown[],
  childrenOf?: ChildrenOf,
): string | false {
  const sample = body.find((row) => row != null);
  return (
    typeof path === 'string' &&
    sample !== undefined &&
    !body.some((row) => mayHavePath(row, path)) &&
    !(childrenOf && mayTreeHavePath(body, path, childrenOf)) &&
    `reads the path "${path}", which matches no row. A row looks like ${quote(sample)}. ` +
      'Correct the path, or give a value accessor.'
  );
}

export function warnOfUnmatchedPath(
  criterion: Criterion,
  body: readonly unknown[],
  childrenOf?: ChildrenOf,
): void {
  if (canReadEnv() && process.env.NODE_ENV !== 'production') {
    warnOnce(criterion, 'path', () => unmatchedPathMessage(criterion, body, childrenOf));
  }
}
