import { memoize } from '../memo.js';
import type { Criterion } from '../ordering/criterion.js';
import { isPlaceholder, PLACEHOLDER_START } from '../ordering/plain-value.js';
import { kindsFor, WORD_KINDS } from './kinds/index.js';
import { clueOf, infinityOf } from './reading.js';

export const wordKindsFor = (criterion: Criterion) =>
  kindsFor(criterion).filter((kind) => kind.wordStart);

/** One pattern that most words fail, which spares them a test for each thing that they could be. */
const specialStartIn = memoize((locale) => {
  const starts = WORD_KINDS.map((kind) => kind.wordStart?.(locale));
  return new RegExp(`^(?:[+∞]|inf|${[PLACEHOLDER_START, ...starts].join('|')})`, 'iu');
});

/** Says of a cell without a digit whether it is a blank, may be a value, or is only a word. */
export function wordSorter(criterion: Criterion): (word: string) => 'blank' | 'value' | 'word' {
  const specialStart = specialStartIn(criterion.locale);
  const kinds = wordKindsFor(criterion);
  return (word) => {
    if (!specialStart.test(word)) return 'word';
    if (isPlaceholder(word)) return 'blank';
    const mayRead =
      infinityOf(word) !== undefined ||
      kinds.some((kind) => clueOf(kind, word, criterion) !== undefined);
    return mayRead ? 'value' : 'word';
  };
}
