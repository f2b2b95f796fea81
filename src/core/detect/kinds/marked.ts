import { numberParsers } from '../../parsers/number.js';
import type { Kind } from '../kind.js';

const MARKED = /^(?:([#\p{So}])\ufe0f?\s?)?(-?\d[\d.,\s]*?)(?:\s?\/\s?([1-9]\d{0,2}))?$/u;
/** `#2A6FB1` is a colour, and so are the numbers beside it. */
const COLOUR = /^#[\da-f]+$/i;

/** A cell's number, and the cell without it. */
function split(text: string) {
  const [, symbol = '', number, denominator = ''] = MARKED.exec(text) ?? [];
  return number ? { number, marks: `${symbol}/${denominator}` } : undefined;
}

/** Numbers that all have one symbol or denominator: `#1,200`, `⭐ 4.5`, `4.25/5`. */
export const marked: Kind<string> = {
  type: 'number',
  clueOf: (text) => split(text)?.marks ?? (COLOUR.test(text) ? 'colour' : undefined),
  parsersFor: (marks, { locale }) =>
    marks.size > 1
      ? []
      : numberParsers(locale, () => 1).map((parse) => (text) => parse(split(text)?.number ?? '')),
};
