import { memoize } from '../../memo.js';
import { byLooseSpelling, withoutAccents } from '../accents.js';
import { unitOf } from '../affixes.js';
import { askIntl } from '../intl.js';
import { amountIn, firstPartOf, sumParts } from '../parts.js';

/** What a unit is worth. */
export interface Worth {
  factor: number;
  /** What it counts, in a family that counts several things: metres or grams. */
  base?: string | undefined;
}

export interface Unit extends Worth {
  /** The words after the unit: ` views` in `1.2M views`. */
  rest: string;
}

/** Looks up a cell's words, with `#` where its number stands: `#kg`, `vor#Tagen`, `gestern`. */
export type UnitTable = (words: string, locale: string) => Unit | undefined;

/** Takes a text that `Intl` printed for an amount of some unit. */
export type Learn = (text: string, amount: number, worth: Worth) => void;

interface Family {
  english: [spelling: RegExp, worth: number | ((match: string[]) => Worth | undefined)][];
  /** Prints samples of the family's units in a locale. */
  print(locales: string[], learn: Learn): void;
}

/** Between them, these take every plural form of every language. */
export const AMOUNTS = [1, 2, 3, 6, 7, 11, 21, 100, 1.5, 0];
/** Where two spellings clash, the longer width's stands. */
export const WIDTHS = ['long', 'short', 'narrow'] as const;

/** Prints some of the units of `Intl.NumberFormat`, each with its factor. */
export const printUnits =
  (factors: Record<string, number>, base?: string) => (locales: string[], learn: Learn) => {
    for (const unitDisplay of WIDTHS) {
      for (const [unit, factor] of Object.entries(factors)) {
        const { format } = new Intl.NumberFormat(locales, { style: 'unit', unit, unitDisplay });
        for (const amount of AMOUNTS) learn(format(amount), amount, { factor, base });
      }
    }
  };

/** A character that ends a word. Chinese, Japanese and Korean put no space after a unit: `万円`. */
const LAST_OF_A_WORD = /[\u2e80-\uffff]|.(?!\.?[\p{L}\p{M}])/gu;

/** Where a unit may end in some words, the latest first. */
function endsIn(words: string): number[] {
  const ends = [];
  LAST_OF_A_WORD.lastIndex = Math.max(0, words.indexOf('#'));
  while (LAST_OF_A_WORD.test(words)) ends.unshift(LAST_OF_A_WORD.lastIndex);
  return ends;
}

/**
 * The form that all spellings of a unit share. In the shortest, case and a dot tell units apart:
 * Russian has `м` for metres and `м.` for months.
 */
const keyOf = (words: string) =>
  /^#([a-z]{1,2}|м)\.?$/i.test(words)
    ? words
    : unitOf(words.toLowerCase().replace(/[\s.'’]|\u0307/g, ''));

/** A key without its case and accents. One letter keeps both, or German `M` would take `5m`. */
const loosened = (key: string) =>
  /^#.\.?$/.test(key) ? key : keyOf(withoutAccents(key.toLowerCase()));

function learnWords(family: Family, locale: string): Map<string, Worth> {
  const learnt = new Map<string, Worth>();
  const learn: Learn = (text, amount, worth) => {
    const part = firstPartOf(text);
    const key = keyOf(part.words);
    if (learnt.has(key) || !/\p{L}/u.test(key)) return;
    if (!part.number) learnt.set(key, { ...worth, factor: amount * worth.factor });
    // A sample with another number than was asked for is nonsense.
    else if (amountIn(part, locale) === amount) learnt.set(key, worth);
  };
  askIntl(locale, (locales) => family.print(locales, learn));
  return learnt;
}

function inEnglish({ english }: Family, words: string): Worth | undefined {
  for (const [spelling, worth] of english) {
    const match = spelling.exec(words);
    if (match) return typeof worth === 'number' ? { factor: worth } : worth(match);
  }
  return undefined;
}

/**
 * A table that finds the longest unit at the start of some words. A locale's words are learnt at
 * its first look-up. They win over English, unless they match only without their case or accents.
 */
export function unitTable(family: Family): UnitTable {
  const tableIn = memoize((locale) => {
    const learnt = learnWords(family, locale);
    const loose = byLooseSpelling(learnt, loosened);
    function worthOf(words: string): Worth | undefined {
      if (learnt.size === 0) return inEnglish(family, words);
      const key = keyOf(words);
      return learnt.get(key) ?? inEnglish(family, words) ?? loose.get(loosened(key));
    }
    return memoize((words): Unit | undefined => {
      for (const end of endsIn(words)) {
        const start = words.slice(0, end);
        const worth = worthOf(start);
        if (worth)
          return { ...worth, rest: words.slice(start.trimEnd().length).replace(/^\./, '') };
      }
      return undefined;
    });
  });
  return (words, locale) => (words === '#' ? undefined : tableIn(locale)(words));
}

/** The worth of a text that holds amounts in the table's units, and nothing else. */
export const measure = (table: UnitTable, text: string, locale: string): number | undefined =>
  sumParts(text, locale, ({ words }) => {
    const unit = table(words, locale);
    return unit?.rest ? undefined : unit?.factor;
  });
