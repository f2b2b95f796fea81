import type { Criterion } from '../../ordering/criterion.js';
import type { Kind } from '../kind.js';
import { amount } from './amount.js';
import { calendarName } from './calendar-name.js';
import { date } from './date.js';
import { duration } from './duration.js';
import { id } from './id.js';
import { number } from './number.js';
import { withRanges } from './range.js';
import { relativeTime } from './relative-time.js';

/** The kind that reads most of a column's cells is the column's. Of equals, the first here. */
export const SINGLE_KINDS: Kind[] = [
  id,
  number,
  date,
  duration,
  relativeTime,
  amount,
  calendarName,
];

export const RANGE_KINDS = [number, date, duration, amount].map(withRanges);

/** Ranges come last, so that `10-2031` is a month. */
const KINDS = [...SINGLE_KINDS, ...RANGE_KINDS];

/** The kinds that one cell is enough to recognise. Only `id` may come before them. */
export const PLAIN_KINDS: Kind[] = [number, date];

/** The kinds that a column can be with few digits or none. */
export const WORD_KINDS: Kind[] = [date, relativeTime, calendarName];

/** The kinds that have a word for some amounts, as Arabic has for two days. */
export const UNIT_KINDS: Kind[] = [duration, relativeTime, amount];

export const kindsFor = ({ type }: Criterion, kinds = KINDS): Kind[] =>
  kinds.filter((kind) => type === 'auto' || type === kind.type);
