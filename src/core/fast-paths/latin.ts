import { finish } from '../arrays/steps.js';
import { compareNatively, type CompareText } from '../ordering/collator.js';
import { learnWeights, type Weights } from './weights.js';

/** The end of Latin Extended-A. */
const CODE_LIMIT = 384;
/** The combining grapheme joiner: it has no weight, and keeps its neighbours from joining. */
const SEPARATOR = '\u034f';

const PLAIN = 1;
const SPECIAL = 2;

interface Latin {
  weights: Weights;
  /** Whether a character weighs just its own weight after another, or after 0 at the start. */
  isPlain(this: void, previous: number, code: number): boolean;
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
    const cannotJoin = compare === compareNatively || /\d\d/.test(pair);
    return cannotJoin || !compare(pair, pair[0] + SEPARATOR + pair[1]) ? PLAIN : SPECIAL;
  }

  const isPlain = (previous: number, code: number) =>
    code < CODE_LIMIT &&
    (verdicts[previous * CODE_LIMIT + code] ||= judge(previous, code)) === PLAIN;
  return { weights, isPlain };
}

export function latinOf(compare: CompareText): Latin {
  if (!learnt.has(compare)) learnt.set(compare, learnLatin(compare));
  return learnt.get(compare) as Latin;
}
