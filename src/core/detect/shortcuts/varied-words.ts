import { isPlaceholder } from '../../ordering/plain-value.js';
import { ENGLISH_NAMES } from '../../parsers/calendar.js';
import { holdsDigit } from '../../parsers/layout.js';
import { bareOf } from '../../parsers/notes.js';
import { areManyRarer, find, groupOfWord, type Cell, type Cells } from '../cells.js';
import { MAY_BE_ENGLISH } from '../kinds/relative-time.js';

// Months and units are few, so all but a column's commonest words are none of them. In no language
// have the words of one kind more starts than these, as a test holds.
const MAX_STARTS_ALONE = 24;
const MAX_STARTS_BESIDE_DIGITS = 32;
const ENGLISH_STARTS = ENGLISH_NAMES.split(' ').map(groupOfWord);

/** English dates and times read in every locale, so they do not count. */
function startOf(written: string | false | undefined, cell: string) {
  const word = written && !MAY_BE_ENGLISH.test(cell) ? written.toLowerCase() : '';
  const start = groupOfWord(word);
  return !(ENGLISH_STARTS.includes(start) && ENGLISH_NAMES.includes(word.split(/\W/)[0])) && start;
}

/** Whether more than `limit` rows are words that no one kind reads. */
export function areVariedAlone(cells: Cells, limit: number) {
  const wordOf = (text: string) =>
    /^[\p{L}\p{M}]{2}/u.test(text) && !holdsDigit(text) && !isPlaceholder(text) && text;
  return areManyRarer(cells, ({ text }) => startOf(wordOf(text), text), MAX_STARTS_ALONE, limit);
}

/** The same beside digits, past the words that cells may share: `Ticket 12 about Lisbon`. */
export function* areVariedBesideDigits(cells: Cells, few: string[], locale: string, limit: number) {
  // A shorter word may be a currency or an abbreviation, and an id has any letters up to `f`.
  const wordOf = (bare: string) =>
    holdsDigit(bare) &&
    !/byte|[a-f]{4}|\u2063/i.test(bare) &&
    bare.match(/[\p{L}\p{M}]{5,}/gu)?.find((word) => !few[0].includes(word));
  const groupOf = ({ text }: Cell) => startOf(wordOf(bareOf(text)), text);
  // The names of currencies are many, and are read where a number has a separator.
  const hasMarks = ({ text }: Cell) => /\p{Nd}\P{Nd}\p{Nd}/u.test(text);
  const areVaried =
    few.some(wordOf) && (yield* areManyRarer(cells, groupOf, MAX_STARTS_BESIDE_DIGITS, limit));
  return areVaried && (locale === 'en' || !(yield* find(cells, hasMarks)));
}
