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
const KINDS: Kind[] = [id, number, date, relativeTime, duration, amount, calendarName];

/** The kinds that one cell is enough to recognise. Only `id` may come before them. */
export const PLAIN_KINDS: Kind[] = [number, date];

export const WORD_KINDS = KINDS.filter((kind) => kind.wordStart);

export const kindsFor = ({ type }: Criterion): Kind[] =>
  KINDS.filter((kind) => type === 'auto' || type === kind.type);
