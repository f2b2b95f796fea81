import type { Criterion } from '../../ordering/criterion.js';
import { startsEnglishName } from '../../parsers/calendar.js';
import { countRarer, find, type Cell, type Cells } from '../cells.js';
import { MAY_BE_ENGLISH } from '../kinds/relative-time.js';

export type Shortcut = typeof haveVariedWords;

/** In no language have the words of one kind more starts than this, as a test holds. */
const MAX_STARTS = { alone: 24, besideDigits: 32 };
/** Beside a digit, a shorter word may be a currency, or one of many abbreviations. */
const LONG_WORD = /[\p{L}\p{M}]{5}/u;

/** English dates, times and sizes read in every locale, and ids have any words, so none count. */
function startOf(word: string | undefined, cell: string): string | undefined {
  const start = word?.slice(0, 3).toLowerCase();
  const isExempt = !start || startsEnglishName(start) || /[a-fx][a-f]{2}/.test(start);
  return isExempt || MAY_BE_ENGLISH.test(cell) || /byte/i.test(cell) ? undefined : start;
}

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
  const alone = ({ bare }: Cell) => startOf(/[\p{L}\p{M}]+/u.exec(bare)?.[0], bare);
  const besideDigits = ({ bare }: Cell) => startOf(LONG_WORD.exec(bare)?.[0], bare);
  const left = allowed - (yield* countRarer(words, alone, MAX_STARTS.alone, allowed));
  if (left < 0) return true;
  const areVaried =
    (yield* countRarer(withDigits, besideDigits, MAX_STARTS.besideDigits, left)) > left;
  // The names of currencies are many, and are read where a number has a separator.
  const hasMarks = ({ bare }: Cell) => /\p{Nd}\P{Nd}\p{Nd}/u.test(bare);
  return areVaried && (locale === 'en' || !(yield* find(withDigits, hasMarks)));
}
