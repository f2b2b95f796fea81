import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { holdsDigit } from '../parsers/layout.js';
import type { Cell, Cells } from './cells.js';

/** Room for the months, the weekdays and a few more. */
const MAX_FIRST_WORDS = 24;
/** Words that share a bucket count as one, which only makes a column look less varied. */
const BUCKETS = 1024;
const LETTERS = 3;

/** A hash of the start of a text's first word, in either case. */
function bucketOf(text: string): number {
  let hash = 0;
  for (let at = 0, letters = 0; at < text.length && letters < LETTERS; at++) {
    const code = text.charCodeAt(at) | 32;
    if ((code > 96 && code < 123) || (code > 191 && !holdsDigit(text[at]))) {
      hash = (hash * 37 + code) % BUCKETS;
      letters++;
    } else if (letters) break;
  }
  return hash;
}

/**
 * Whether more than `allowed` rows start with other words than the commonest. Units, months and
 * the like are few, so such a column holds none, and no language need be learnt to know it.
 */
export function* isVaried(cells: Cells, allowed: number): Steps<boolean> {
  if (cells.length <= MAX_FIRST_WORDS) return false;
  const counts = new Uint32Array(BUCKETS);
  const reachedEnd = yield* inSlices(cells.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      const { bare, count } = cells.at(i) as Cell;
      counts[bucketOf(bare)] += count;
    }
    // The rows with a rarer word only grow in number, so a part of the column can prove it.
    const rarer = counts.slice().sort().subarray(0, -MAX_FIRST_WORDS);
    return rarer.reduce((sum, count) => sum + count) > allowed;
  });
  return !reachedEnd;
}
