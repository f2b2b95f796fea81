/** Each lender keeps at most a megabyte. */
const MAX_KEPT_LENGTH = 2 ** 18;

/**
 * Lends one zeroed array again and again, because fresh memory can cost more than a pass over it.
 * Safe where the borrower runs none of the user's code and nothing borrowed outlives its sort.
 */
export function scratch(): (length: number) => Uint32Array {
  let kept = new Uint32Array();
  return (length) => {
    if (length > MAX_KEPT_LENGTH) return new Uint32Array(length);
    if (length > kept.length) kept = new Uint32Array(length);
    return kept.subarray(0, length).fill(0);
  };
}
