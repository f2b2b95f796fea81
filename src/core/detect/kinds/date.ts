import { dateParsers } from '../../parsers/date.js';
import type { Kind } from '../kind.js';

export const date: Kind = {
  type: 'date',
  parsersFor: ({ locale, dateOrder, type }) => dateParsers(locale, dateOrder, type !== 'auto'),
};
