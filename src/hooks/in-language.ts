import { localeNames } from '../core/ordering/locale.js';
import type { Locale } from '../core/types/ordering.js';
import { announceInEnglish, ENGLISH_HINT, type AnnouncedKey } from './headers/announce.js';
import { TRANSLATIONS, type Translation } from './headers/translations.js';

export interface Language {
  locale: Locale | undefined;
  announce: (keys: AnnouncedKey[]) => string;
  hint: string;
}

function translationNameOf(name: string): string {
  const tag = name.trim().toLowerCase().replaceAll('_', '-');
  if (/^zh(?!-hans).*-(hant|tw|hk|mo)\b/.test(tag)) return 'zh-hant';
  return tag.split(/[-.@]/)[0].replace(/^n[on]$/, 'nb');
}

const announcerOf =
  ([sortedBy, thenBy, ascending, descending, unsorted]: Translation): Language['announce'] =>
  (keys) => {
    const parts = keys.map(({ label, direction }) =>
      (direction === 'asc' ? ascending : descending).replace('%', () => label),
    );
    return keys.length ? sortedBy + parts.join(thenBy) : unsorted;
  };

/**
 * Gives a hook's options for one language: its alphabet, how numbers and dates are read, and what
 * screen readers hear. They hear English if we have no words for the language.
 * @example
 * useSortedRows(files, ['name', 'size'], { ...inLanguage('de'), defaultSort: 'name' });
 */
export function inLanguage(locale: Locale | undefined): Language {
  const language = localeNames(locale)
    .map(translationNameOf)
    .find((language) => language === 'en' || Object.hasOwn(TRANSLATIONS, language));
  if (!language || language === 'en')
    return { locale, announce: announceInEnglish, hint: ENGLISH_HINT };
  const translation = TRANSLATIONS[language];
  return { locale, announce: announcerOf(translation), hint: translation[5] };
}
