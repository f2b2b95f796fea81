/**
 * Work that may be paused wherever it yields. `finish` runs it straight through. A step may yield
 * the number of rows that it is about to read, so that a caller can put long work off.
 */
export type Steps<Result = void> = Generator<number | undefined, Result, void>;

/** Slice lengths, for a pass that only moves numbers and for one that reads or compares cells. */
export const LIGHT = 16_384;
export const HEAVY = 1024;

/**
 * One pass over a list, with a chance to pause after each slice. `work` returns true to give up,
 * and the result is whether the pass reached the end. The tightest loops are functions of their
 * own, because arguments are quicker to reach than a closure's variables.
 */
export function* inSlices(
  length: number,
  sliceLength: number,
  work: (start: number, end: number) => boolean | void,
): Steps<boolean> {
  for (let start = 0; start < length; start += sliceLength) {
    if (work(start, Math.min(start + sliceLength, length))) return false;
    if (length > sliceLength) yield;
  }
  return true;
}

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
