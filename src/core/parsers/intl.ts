import { withFallback } from '../ordering/collator.js';

/** English is written out, because `Intl` is slow to start and some engines lack parts of it. */
export const languageOf = (locale: string): string => (/^en\b/i.test(locale) ? 'en' : locale);

/**
 * Asks `Intl` about a locale. It gives nothing for American English, which is written out, and
 * where the engine lacks what was asked for.
 */
export function askIntl<Answer>(locale: string, ask: (locales: string[]) => Answer) {
  try {
    return /^en(-US)?$/i.test(locale) ? undefined : ask(withFallback(locale));
  } catch {
    return undefined;
  }
}

/** Dates as they are read: with no zone, in one calendar, and in ASCII digits. */
export const PLAINLY = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
