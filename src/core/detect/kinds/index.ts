import type { Criterion } from '../../ordering/criterion.js';
import type { Kind } from '../kind.js';
import { amount } from './amount.js';
import { calendarName } from './calendar-name.js';
import { date } from './date.js';
import { duration } from './duration.js';
import { id } from './id.js';
import { number } from './number.js';
import { relativeTime } from './relative-time.js';

/** The kind that reads most of a column's cells is the column's. Of equals, the first here. */
const KINDS = [number, date, id, relativeTime, duration, amount, calendarName];

/** The kinds that one cell is enough to recognise. They must stay at the head of the list. */
export const PLAIN_KINDS = [number, date];

export const kindsFor = ({ type }: Criterion): Kind[] =>
  KINDS.filter((kind) => type === 'auto' || type === kind.type);
