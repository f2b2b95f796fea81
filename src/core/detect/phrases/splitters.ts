import type { Criterion } from '../../ordering/criterion.js';
import { openingValueFinder } from './opening-value.js';
import { normalised, withoutLeadOrTrail, type Phrases, type Words } from './split.js';

const YEAR = /\d{4}/;
/** What joins the days of `June 9 and 11, 2031`, whose first has no year of its own. */
const ANOTHER_DAY = /^\S{0,5} ?\d\d?\b/;

/** Which of a column's phrases every one of its cells has. Those say nothing about any one cell. */
interface Universal {
  lead?: boolean;
  trail?: boolean;
}

/** Passes over the words that a column repeats. */
export function repeatedPhrases(words: Words, inEveryCell: Universal = {}): Phrases {
  function split(text: string) {
    const { lead, valueText, trail } = withoutLeadOrTrail(normalised(text), words);
    if (!lead && !trail) return { valueText: text };
    return { valueText, phrase: (inEveryCell.lead ? '' : lead) + (inEveryCell.trail ? '' : trail) };
  }
  return { ...words, hasFreeText: false, split };
}

/** Passes over the leading words that a column repeats, and whatever follows a value. */
export function freeTextPhrases(leads: string[], criterion: Criterion): Phrases {
  const words = { leads, trails: [] };
  const lengthOfValue = openingValueFinder(criterion);

  function split(cell: string) {
    const text = withoutLeadOrTrail(normalised(cell), words).valueText;
    const length = lengthOfValue(text);
    if (length === undefined) return { valueText: text };
    const valueText = text.slice(0, length);
    const rest = text.slice(length).trim();
    const lacksItsYear = ANOTHER_DAY.test(rest) && YEAR.test(rest) && /\p{L}{3}/u.test(valueText);
    if (lacksItsYear && !YEAR.test(valueText)) return { valueText: text };
    return { valueText, rest };
  }
  return { ...words, hasFreeText: true, split };
}
