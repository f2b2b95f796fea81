import { memoize } from '../../memo.js';
import { ENGLISH_NAMES } from '../../parsers/english-calendar.js';
import { askIntl, languageOf } from '../../parsers/intl.js';
import type { Kind } from '../kind.js';

const spellingOf = (name: string) => name.toLowerCase().replace(/\u0307|\.$/g, '');

/** Each name's place. The first of January 2001 was a Monday. */
function placesOf(field: 'month' | 'weekday', locale: string) {
  const english = ENGLISH_NAMES[field];
  const places = new Map(english.flatMap((names, place) => names.map((name) => [name, place])));
  askIntl(languageOf(locale), (locales) => {
    // Many languages inflect a name that stands beside a day.
    for (const day of [undefined, 'numeric'] as const) {
      for (const width of ['long', 'short']) {
        const options = { [field]: width, day, timeZone: 'UTC', calendar: 'gregory' };
        const format = new Intl.DateTimeFormat(locales, options);
        english.forEach((_, place) => {
          const time = field === 'month' ? Date.UTC(2001, place) : Date.UTC(2001, 0, place + 1);
          const name = day
            ? format.formatToParts(time).find(({ type }) => type === field)?.value
            : format.format(time);
          if (name && /\p{L}/u.test(name)) places.set(spellingOf(name), place);
        });
      }
    }
  });
  return places;
}

const namesOf = memoize((locale) => [placesOf('month', locale), placesOf('weekday', locale)]);

/** Months alone, or weekdays alone from Monday, in English or the locale. */
export const calendarName: Kind = {
  type: 'date',
  clueOf(text, { locale }) {
    const spelling = spellingOf(text);
    return namesOf(locale).some((places) => places.has(spelling)) || undefined;
  },
  parsersFor: (_, { locale }) =>
    namesOf(locale).map((places) => (text) => places.get(spellingOf(text))),
};
