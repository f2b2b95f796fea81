import { finish } from '../arrays/steps.js';
import type { CompareText } from '../ordering/collator.js';
import { learnWeights, type Weights } from './weights.js';

/** The end of Latin Extended-A. */
const CODE_LIMIT = 384;
/** Far below the 254 digits at which the collator splits a number. */
const MAX_PLAIN_LENGTH = 200;
/** The combining grapheme joiner: it has no weight, and keeps its neighbours from joining. */
const SEPARATOR = '\u034f';

const UNKNOWN = 0;
const PLAIN = 1;
const SPECIAL = 2;

export interface Latin {
  weights: Weights;
  /** Whether the collator orders this text by the weights of its characters, one at a time. */
  isPlain(this: void, text: string): boolean;
}

const learnt = new WeakMap<CompareText, Latin>();

function learnLatin(compare: CompareText): Latin {
  const isLatin = (code: number) => /[ -~]|\p{L}/u.test(String.fromCharCode(code));
  const weights = finish(learnWeights([...Array(CODE_LIMIT).keys()].filter(isLatin), compare));
  const verdicts = new Uint8Array(CODE_LIMIT * CODE_LIMIT);

  /** The collator is asked about each pair once: Czech joins `ch`, and Danish `aa`. */
  function judge(first: number, second: number): number {
    const pair = String.fromCharCode(first, second);
    // Breton `c'h` is the one joining of three that holds no joining of two.
    if (!isLatin(second) || weights.expansions.includes(second) || /'h/i.test(pair)) return SPECIAL;
    return /\d\d/.test(pair) || !compare(pair, pair[0] + SEPARATOR + pair[1]) ? PLAIN : SPECIAL;
  }

  function isPlain(text: string): boolean {
    if (text.length > MAX_PLAIN_LENGTH) return false;
    for (let at = 0, previous = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= CODE_LIMIT) return false;
      const pair = previous * CODE_LIMIT + code;
      if (verdicts[pair] === UNKNOWN) verdicts[pair] = judge(previous, code);
      if (verdicts[pair] === SPECIAL) return false;
      previous = code;
    }
    return true;
  }
  return { weights, isPlain };
}

export function latinOf(compare: CompareText): Latin {
  if (!learnt.has(compare)) learnt.set(compare, learnLatin(compare));
  return learnt.get(compare) as Latin;
}
