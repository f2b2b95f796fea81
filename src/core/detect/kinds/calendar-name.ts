import { calendarOf } from '../../parsers/calendar.js';
import type { Kind } from '../kind.js';

/** Months alone, or weekdays alone from Monday, in English or the locale. */
export const calendarName: Kind = {
  type: 'date',
  clueOf: (text, { locale }) => calendarOf(locale).meaningOf(text) && true,
  parsersFor: (_, { locale }) =>
    (['month', 'weekday'] as const).map((field) => (text) => {
      const place = calendarOf(locale).meaningOf(text)?.[field];
      return place && place - 1;
    }),
};
