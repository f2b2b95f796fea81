import { memoize } from '../../memo.js';
import { unitOf, type Wording } from '../../parsers/number-layout.js';
import { numberLayoutOf } from '../../parsers/number.js';

/** No currency has a name this long, so such a cell needs no closer look. */
const STARTS_WITH_WORD = /^\P{N}*?[A-Za-z]{5}/u;
/** Addresses and titles each have a shape of their own, so their suffix is taken without one. */
const ENDS_WITH_WORDS = /^\d+ ((?:[\p{L}.'’-]+ )+[\p{L}.]+)$/u;

const wordingOfSuffix = memoize((suffix): Wording => ({
  words: `#${suffix}`,
  suffix,
  unit: unitOf(suffix),
}));

/** What stands around a cell's number, if it may be one. In English, no unit leads. */
export function wordingOf(text: string, mayLead = false): Wording | undefined {
  if (!mayLead && STARTS_WITH_WORD.test(text)) return undefined;
  const suffix = ENDS_WITH_WORDS.exec(text)?.[1];
  return suffix ? wordingOfSuffix(suffix) : numberLayoutOf(text);
}

/** The letter of `10a` and the street of `12 Elm St`, which may only look like units. */
export const isLabel = (unit: string): boolean => /^([a-fA-L]$|\p{Lu}\p{Ll}{2})/u.test(unit);
