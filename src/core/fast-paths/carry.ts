import type { MemoFor } from '../arrays/distinct.js';
import { inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import { isObject } from '../ordering/plain-value.js';
import type { Memos } from '../rank/engine.js';
import type { ColumnValues } from '../read/read.js';

/** The origin of a value that the earlier list did not have. */
export const NEW = -1;

/** How far from its expected place a value is looked for, after inserts and removals. */
const MAX_DRIFT = 128;
/** Past this much searching for each value, so much has changed that a full sort is quicker. */
const DRIFT_PER_VALUE = 1.5;

function findNear(expected: number, value: unknown, earlier: ColumnValues): number {
  for (let drift = 1; drift <= MAX_DRIFT; drift++) {
    const after = expected + drift;
    const before = expected - drift;
    if (after < earlier.length && Object.is(value, earlier[after])) return after;
    if (before >= 0 && before < earlier.length && Object.is(value, earlier[before])) return before;
  }
  return NEW;
}

/** Notes the origins of a run of unchanged values, and gives the index at which the run ends. */
function followRun(
  origins: Int32Array,
  values: ColumnValues,
  earlier: ColumnValues,
  shift: number,
  start: number,
  end: number,
): number {
  const last = Math.min(end, earlier.length - shift);
  let at = start;
  for (; at < last && Object.is(values[at], earlier[at + shift]); at++) origins[at] = at + shift;
  return at;
}

const withoutObjects = /* @__PURE__ */ new WeakSet<ColumnValues>();

/** The places of the objects in a list. With `origins`, only new values are looked at. */
function* objectsIn(values: ColumnValues, origins: Int32Array | undefined): Steps<number[]> {
  const found: number[] = [];
  yield* inSlices(values.length, LIGHT, (start, end) => {
    for (let at = start; at < end; at++)
      if ((!origins || origins[at] === NEW) && isObject(values[at])) found.push(at);
  });
  return found;
}

/** Where each value stood in the list's last version. Gives nothing if too much has changed. */
export function* originsOf(
  values: ColumnValues,
  earlier: ColumnValues,
): Steps<Int32Array | undefined> {
  if (Array.isArray(values) !== Array.isArray(earlier)) return undefined;
  const origins = new Int32Array(values.length);
  let driftLeft = DRIFT_PER_VALUE * values.length + 2 * MAX_DRIFT;
  /** How much later the values stood before, going by the last one that was found. */
  let shift = 0;
  yield* inSlices(values.length, LIGHT, (start, end) => {
    for (let at = start; driftLeft >= 0; at++) {
      at = followRun(origins, values, earlier, shift, at, end);
      if (at === end) break;
      const expected = at + shift;
      const origin = findNear(expected, values[at], earlier);
      origins[at] = origin;
      driftLeft -= origin === NEW ? MAX_DRIFT : Math.abs(origin - expected);
      if (origin !== NEW) shift = origin - at;
    }
    return driftLeft < 0;
  });
  if (driftLeft < 0) return undefined;
  // To look for objects fetches each value from memory, so that is done only once for a value.
  const objects = yield* objectsIn(values, withoutObjects.has(earlier) ? origins : undefined);
  if (objects.length === 0) withoutObjects.add(values);
  // An object may have changed inside.
  for (const at of objects) origins[at] = NEW;
  return objects.length * MAX_DRIFT <= driftLeft ? origins : undefined;
}

/** What was known of each earlier value, at that value's new place. New values get 0. */
function* carry(known: Uint32Array, origins: Int32Array): Steps<Uint32Array> {
  const carried = new Uint32Array(origins.length);
  yield* inSlices(origins.length, LIGHT, (start, end) => {
    for (let at = start; at < end; at++) if (origins[at] !== NEW) carried[at] = known[origins[at]];
  });
  return carried;
}

/** The memos of a list's new version. Only those that are asked for again are carried over. */
export function createMemos(length: number, earlier?: Memos, origins?: Int32Array) {
  const memos: Memos = new Map();
  const memoFor: MemoFor = function* (question) {
    const known = earlier?.get(question);
    const memo = known && origins ? yield* carry(known, origins) : new Uint32Array(length);
    memos.set(question, memo);
    return memo;
  };
  return { memos, memoFor };
}
