/**
 * Whether all digits are the same, so that a sort by them can be skipped. Exact because a stable
 * sort leaves ties where they are. Any other list is given up on at its first difference.
 */
export function allAlike(digits: ArrayLike<number>): boolean {
  for (let i = 1; i < digits.length; i++) if (digits[i] !== digits[0]) return false;
  return true;
}
