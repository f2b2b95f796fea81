import { memoize } from '../../memo.js';
import { withFallback } from '../../ordering/collator.js';
import type { Kind } from '../kind.js';

/** Written out, because `Intl` is slow to start and every column of words comes here. */
const MONTHS =
  'january february march april may june july august september,sept october november december';
const WEEKDAYS = 'monday tuesday,tues wednesday,weds thursday,thur,thurs friday saturday sunday';

const spellingOf = (name: string) => name.toLowerCase().replace(/\u0307|\.$/g, '');

/** A name's first letters, up to one whose capital is irregular, as that of Turkish `i` is. */
const startOf = (name: string) => /^(?:(?![iıςß])\p{L}){1,3}/u.exec(name)?.[0] ?? '[^a-hj-z]';

/** Each name's place. The first of January 2001 was a Monday. */
function placesOf(field: 'month' | 'weekday', english: string, locale: string) {
  const places = new Map<string, number>();
  const entries = english.split(' ');
  entries.forEach((names, place) => {
    for (const name of [...names.split(','), names.slice(0, 3)]) places.set(name, place);
  });
  if (locale === 'en') return places;
  for (const width of ['long', 'short']) {
    // Many languages inflect a name that stands beside a day.
    for (const day of [undefined, 'numeric'] as const) {
      const options = { [field]: width, day, timeZone: 'UTC', calendar: 'gregory' };
      const format = new Intl.DateTimeFormat(withFallback(locale), options);
      entries.forEach((_, place) => {
        const time = field === 'month' ? Date.UTC(2001, place) : Date.UTC(2001, 0, place + 1);
        const name = day
          ? format.formatToParts(time).find(({ type }) => type === field)?.value
          : format.format(time);
        if (name && /\p{L}/u.test(name)) places.set(spellingOf(name), place);
      });
    }
  }
  return places;
}

const namesOf = memoize((locale) => [
  placesOf('month', MONTHS, locale),
  placesOf('weekday', WEEKDAYS, locale),
]);

/** Months alone, or weekdays alone from Monday, in English or the locale. */
export const calendarName: Kind = {
  type: 'date',
  wordStart: (locale) =>
    namesOf(locale)
      .flatMap((places) => [...places.keys()].map(startOf))
      .join('|'),
  clueOf: (text, { locale }) =>
    namesOf(locale).some((places) => places.has(spellingOf(text))) ? '' : undefined,
  parsersFor: (_, { locale }) =>
    namesOf(locale).map((places) => (text) => places.get(spellingOf(text))),
};
