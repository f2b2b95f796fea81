import { numberParsers } from '../../parsers/number.js';
import type { Kind } from '../kind.js';

export const number: Kind = {
  type: 'number',
  parsersFor: ({ locale, type }) => numberParsers(locale, type !== 'auto'),
};
