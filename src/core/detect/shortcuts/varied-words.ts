import type { Criterion } from '../../ordering/criterion.js';
import { ENGLISH_NAMES } from '../../parsers/calendar.js';
import { holdsDigit } from '../../parsers/layout.js';
import { countRarer, find, type Cell, type Cells } from '../cells.js';
import { MAY_BE_ENGLISH } from '../kinds/relative-time.js';

export type Shortcut = typeof haveVariedWords;

/** In no language have the words of one kind more starts than this, as a test holds. */
const MAX_STARTS = { alone: 24, besideDigits: 32 };
const FIRST_LETTER = 65;

/** A hash of three letters, from the four bits that most capitals share with their small letters. */
function hashOf(word: string): number {
  let hash = 1;
  for (let at = 0; at < 3; at++)
    hash = 16 * hash + (word.charCodeAt(at) >= FIRST_LETTER ? word.charCodeAt(at) & 15 : 0);
  return hash;
}

/** English dates, times and sizes read in every locale, so they do not count. */
const ENGLISH_STARTS = /* @__PURE__ */ ENGLISH_NAMES.split(' ').map(hashOf);

function startOf(word: string | undefined, cell: string): number | undefined {
  const start = word ? hashOf(word) : undefined;
  return !start || ENGLISH_STARTS.includes(start) || MAY_BE_ENGLISH.test(cell) ? undefined : start;
}

const alone = ({ bare }: Cell) =>
  startOf(/^[\p{L}\p{M}]{2}/u.test(bare) && !holdsDigit(bare) ? bare : '', bare);

/** A shorter word may be a currency or an abbreviation, and an id has any letters up to `f`. */
const besideDigits = ({ bare }: Cell) =>
  /byte|[a-f]{4}/i.test(bare) ? undefined : startOf(/[\p{L}\p{M}]{5}/u.exec(bare)?.[0], bare);

/**
 * Tells that more than `allowed` rows cannot read as one kind, with no language learnt: months and
 * units are few, so all but the commonest words of a column are none of them.
 */
export function* haveVariedWords(
  withDigits: Cells,
  words: Cells,
  { locale }: Criterion,
  allowed: number,
) {
  const left = allowed - (yield* countRarer(words, alone, MAX_STARTS.alone, allowed));
  if (left < 0) return true;
  const areVaried =
    (yield* countRarer(withDigits, besideDigits, MAX_STARTS.besideDigits, left)) > left;
  // The names of currencies are many, and are read where a number has a separator.
  const hasMarks = ({ bare }: Cell) => /\p{Nd}\P{Nd}\p{Nd}/u.test(bare);
  return areVaried && (locale === 'en' || !(yield* find(withDigits, hasMarks)));
}
