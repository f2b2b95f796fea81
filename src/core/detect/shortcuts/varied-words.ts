import type { Criterion } from '../../ordering/criterion.js';
import { isPlaceholder } from '../../ordering/plain-value.js';
import { ENGLISH_NAMES } from '../../parsers/calendar.js';
import { holdsDigit } from '../../parsers/layout.js';
import { bareOf } from '../../parsers/notes.js';
import { areManyRarer, find, type Cell, type Cells } from '../cells.js';
import { MAY_BE_ENGLISH } from '../kinds/relative-time.js';

// Months and units are few, so all but a column's commonest words are none of them. In no language
// have the words of one kind more starts than these, as a test holds.
const MAX_STARTS_ALONE = 24;
const MAX_STARTS_BESIDE_DIGITS = 32;

/** A hash of the first three letters. Words that share one only make a column look less varied. */
function hashOf(word: string): number {
  let hash = 0;
  for (let at = 0; at < 3 && word[at] >= 'a'; at++) hash = 31 * hash + word.charCodeAt(at);
  return hash;
}

const ENGLISH_STARTS = ENGLISH_NAMES.split(' ').map(hashOf);

/** English dates and times read in every locale, so they do not count. */
function startOf(word: string | false | undefined, cell: string): number | undefined {
  const start = word && hashOf(word.toLowerCase());
  return !start || ENGLISH_STARTS.includes(start) || MAY_BE_ENGLISH.test(cell) ? undefined : start;
}

/** Whether more than `allowed` rows are words that no one kind reads. */
export function areVariedAlone(cells: Cells, allowed: number) {
  const groupOf = ({ text }: Cell) =>
    startOf(
      /^[\p{L}\p{M}]{2}/u.test(text) && !holdsDigit(text) && !isPlaceholder(text) && text,
      text,
    );
  return areManyRarer(cells, groupOf, MAX_STARTS_ALONE, allowed);
}

/** The same for words beside digits. */
export function* areVariedBesideDigits(cells: Cells, { locale }: Criterion, allowed: number) {
  // A shorter word may be a currency or an abbreviation, and an id has any letters up to `f`.
  const wordOf = (bare: string) =>
    holdsDigit(bare) && !/byte|[a-f]{4}|\u2063/i.test(bare) && /[\p{L}\p{M}]{5}/u.exec(bare)?.[0];
  const groupOf = ({ text }: Cell) => startOf(wordOf(bareOf(text)), text);
  const areVaried = yield* areManyRarer(cells, groupOf, MAX_STARTS_BESIDE_DIGITS, allowed);
  // The names of currencies are many, and are read where a number has a separator.
  const hasMarks = ({ text }: Cell) => /\p{Nd}\P{Nd}\p{Nd}/u.test(text);
  return areVaried && (locale === 'en' || !(yield* find(cells, hasMarks)));
}
