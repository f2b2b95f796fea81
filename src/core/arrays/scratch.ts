/** Each lender keeps at most a megabyte. */
const MAX_KEPT_LENGTH = 2 ** 18;

let kept = new Map<unknown, Uint32Array>();

/**
 * Lends one zeroed array again and again, because fresh memory can cost more than a pass over it.
 * Safe where the borrower runs none of the user's code and nothing borrowed outlives its sort.
 */
export function scratch(): (length: number) => Uint32Array {
  return function borrow(length) {
    if (length > MAX_KEPT_LENGTH) return new Uint32Array(length);
    let array = kept.get(borrow);
    if (!array || array.length < length) kept.set(borrow, (array = new Uint32Array(length)));
    return array.subarray(0, length).fill(0);
  };
}

/** Lets a sort that is pausing keep what it has borrowed, since others may run meanwhile. */
export function giveAwayScratch(): void {
  kept = new Map();
}
