import { memoize } from '../memo.js';
import type { Locale } from '../types/ordering.js';

/** Whether `Intl` has data for a tag, or `undefined` if it is no tag at all. */
const isSupported = memoize((tag): boolean | undefined => {
  try {
    return Intl.Collator.supportedLocalesOf(tag).length > 0;
  } catch {
    return undefined;
  }
});

/** What was given, as a list of names. `''` and `[]` give none. */
export const localeNames = (locale: Locale | undefined): string[] =>
  locale ? [locale].flat().filter(Boolean).map(String) : [];

/** The first name that `Intl` knows, else the first that is well formed. POSIX names count too. */
export function tagOf(names: string[]): string | undefined {
  const tags = names.map((name) =>
    name
      .trim()
      .replace(/[.@].*/, '')
      .replaceAll('_', '-'),
  );
  return tags.find(isSupported) ?? tags.find((tag) => isSupported(tag) === false);
}
