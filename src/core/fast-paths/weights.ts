import type { CompareText } from '../ordering/collator.js';
import { scratch } from '../arrays/scratch.js';

export const ZERO = 48;
/** Longer runs of digits all weigh as this many. */
export const MAX_RUN = 12;

const borrowWeights = scratch();

/**
 * A weight for each character by its base letter, learnt from the collator, and a bound on them.
 * Characters that the collator passes over weigh 0. After `0` there is room for the ten digits at
 * each length of run.
 */
export function learnWeights(
  codes: number[],
  compare: CompareText,
): [weights: Uint32Array, base: number] {
  const weights = borrowWeights(2 ** 16);
  let weight = 0;
  let previous = '';
  for (const character of codes.map((code) => String.fromCharCode(code)).sort(compare)) {
    // Accents and case count only when all else ties, so a later letter outweighs them.
    const isNewLetter =
      compare(`${previous}b`, `${character}a`) < 0 ||
      (!weight && compare('a', `${character}b`) > 0);
    if (isNewLetter) weight += previous === '0' ? 10 * MAX_RUN : 1;
    weights[character.charCodeAt(0)] = weight;
    previous = character;
  }
  return [weights, weight + 10 * MAX_RUN];
}
