import { memoize } from '../memo.js';
import { ENGLISH_NAMES } from './english-calendar.js';
import { askIntl, languageOf } from './intl.js';

export interface Meaning {
  /** From 1. */
  month?: number;
  /** 0 for AM, 12 for PM. */
  halfDay?: number;
  /** Hours east of UTC. */
  zone?: number;
  /** A weekday, or a word such as "at". Spanish `mar` is both this and a month. */
  isFiller?: boolean;
}

export interface DateWords {
  /** Finds each word, and tests for one at the start. */
  pattern: RegExp;
  start: RegExp;
  meaningOf: (word: string) => Meaning;
}

const FILLERS = 'ut utc gmt st nd rd th of at 年 月 日 時 时 分 秒 년 월 일';
/** The zone names of email dates, and Central Europe's. Most others mean several zones. */
const ZONES = {
  est: -5,
  edt: -4,
  cst: -6,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
  cet: 1,
  cest: 2,
};

const STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full', timeStyle: 'long', hour12: true },
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'medium', timeStyle: 'medium' },
  { month: 'long', year: 'numeric' },
  { month: 'short', year: 'numeric' },
  { month: 'short', day: 'numeric', year: 'numeric', weekday: 'short', hour: 'numeric' },
];

/** Between the parts of a word such as `a. m.`. A Unicode class would be slow to compile. */
const GAP = '[ -/’॰׳״․]*';

const lettersOf = (text: string) => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

/** The words that dates hold in English, and those that `Intl` prints in the locale. */
export const dateWordsOf = memoize((locale): DateWords => {
  const meanings = new Map<string, Meaning>();
  const spellings = new Set<string>();
  const learn = (phrase: string, meaning: Meaning) => {
    const letters = lettersOf(phrase);
    if (!letters.length) return;
    meanings.set(letters.join(''), { ...meanings.get(letters.join('')), ...meaning });
    spellings.add(letters.join(GAP));
  };

  for (const word of FILLERS.split(' ')) learn(word, { isFiller: true });
  for (const [word, zone] of Object.entries(ZONES)) learn(word, { zone });
  for (const name of ENGLISH_NAMES.weekday.flat()) learn(name, { isFiller: true });
  ENGLISH_NAMES.month.forEach((names, at) =>
    names.forEach((name) => learn(name, { month: at + 1 })),
  );
  learn('a.m.', { halfDay: 0 });
  learn('p.m.', { halfDay: 12 });

  askIntl(languageOf(locale), (locales) => {
    for (const style of STYLES) {
      const options = { ...style, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
      const format = new Intl.DateTimeFormat(locales, options);
      for (let month = 1; month <= 12; month++) {
        // These twelve dates cover every weekday, and every part of the day.
        const hour = 2 * (month - 1);
        for (const { type, value } of format.formatToParts(Date.UTC(2001, month - 1, 1, hour))) {
          if (type === 'month' && !/\d/.test(value)) learn(value, { month });
          else if (type === 'dayPeriod') learn(value, { halfDay: hour < 12 ? 0 : 12 });
          else for (const word of lettersOf(value)) learn(word, { isFiller: true });
        }
      }
    }
    // Thai dates name the era of their own calendar.
    const year = new Date(0).toLocaleDateString(locales, { year: 'numeric', timeZone: 'UTC' });
    learn(year, { isFiller: true });
  });

  const letterCount = (spelling: string) => spelling.replaceAll(GAP, '').length;
  const longestFirst = [...spellings].sort((a, b) => letterCount(b) - letterCount(a));
  const anyWord = longestFirst.join('|');
  return {
    pattern: new RegExp(anyWord, 'g'),
    start: new RegExp(`^(?:${anyWord})`),
    meaningOf: (word) => meanings.get(lettersOf(word).join('')) ?? {},
  };
});
