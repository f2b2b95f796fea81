import { memoize } from '../../memo.js';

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

export interface Family {
  english: [spelling: RegExp, worth: number | ((match: string[]) => Worth | undefined)][];
}

const mayEndAt = (words: string, end: number) => !/\p{L}/u.test(words.charAt(end));

function inEnglish({ english }: Family, words: string): Worth | undefined {
  for (const [spelling, worth] of english) {
    const match = spelling.exec(words);
    if (match) return typeof worth === 'number' ? { factor: worth } : worth(match);
  }
  return undefined;
}

/** A table that finds the longest unit at the start of some words. */
export function unitTable(family: Family): UnitTable {
  const tableIn = memoize(() =>
    memoize((words): Unit | undefined => {
      for (let end = words.length; end > words.indexOf('#'); end--) {
        if (!mayEndAt(words, end)) continue;
        const start = words.slice(0, end);
        const worth = inEnglish(family, start);
        if (worth) return { ...worth, rest: words.slice(end).replace(/^\./, '') };
      }
      return undefined;
    }),
  );
  return (words, locale) => (words === '#' ? undefined : tableIn(locale)(words));
}
