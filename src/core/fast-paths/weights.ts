import { mergeSort } from '../arrays/merge-sort.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import type { CompareText } from '../ordering/collator.js';

/** Sorts after every letter, and joins with none. */
const LAST = '\uffff';

/** The order of some characters by their base letters, as a collator has it. */
export interface Weights {
  /** By character code, from 1. A character that the collator passes over weighs 0. */
  byCode: Uint16Array;
  heaviest: number;
  /** The characters that stand for several letters, as `ß` does. Their weight is only a guess. */
  expansions: number[];
  /** Whether runs of digits sort by value. */
  isNumeric: boolean;
}

export function* learnWeights(codes: number[], compare: CompareText): Steps<Weights> {
  const sorted = Uint32Array.from(codes);
  yield* mergeSort(sorted, (a, b) => compare(String.fromCharCode(a), String.fromCharCode(b)));
  // Accents and case count only when all else ties, so a later letter outweighs them.
  const precedes = (a: string, b: string) => compare(`${a}${LAST}b`, `${b}${LAST}a`) < 0;
  const byCode = new Uint16Array(codes.reduce((a, b) => Math.max(a, b)) + 1);
  const expansions: number[] = [];
  let letter = '';
  let weight = 0;
  yield* inSlices(sorted.length, HEAVY, (start, end) => {
    for (const code of sorted.slice(start, end)) {
      const character = String.fromCharCode(code);
      // What starts with a letter and goes on comes before that letter and `LAST`.
      const goesOn = precedes(character, letter);
      // The first character that the collator does not pass over goes on from the empty letter.
      const isNewLetter = weight === 0 ? goesOn : precedes(letter, character);
      if (isNewLetter) {
        letter = character;
        weight++;
      } else if (goesOn) {
        expansions.push(code);
      }
      byCode[code] = weight;
    }
  });
  return { byCode, heaviest: weight, expansions, isNumeric: compare('2', '10') < 0 };
}
