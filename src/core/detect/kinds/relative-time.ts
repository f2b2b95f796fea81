import { parseDuration } from '../../parsers/duration.js';
import { measure } from '../../parsers/units/measure.js';
import { relativeTimes } from '../../parsers/units/relative-times.js';
import type { Kind } from '../kind.js';

const MAY_BE_RELATIVE = /^(?:in |last |next |this |to[dm]|yest)|(?:ago|now)$/i;

/** Other ways to say `in …` and `… ago`. */
const REPHRASINGS: [phrase: RegExp, plain: string][] = [
  [/(.+) from now$/, 'in $1'],
  [/\b(about|almost|over) /, ''],
  [/less than an?/, '0.5'],
  [/\ba few\b/, '3'],
  [/\b(an?|one)\b/, '1'],
];

/** Milliseconds from now, which need no clock. */
function parse(cell: string): number | undefined {
  if (!MAY_BE_RELATIVE.test(cell)) return undefined;
  const text = REPHRASINGS.reduce((text, rule) => text.replace(...rule), cell.toLowerCase());
  const [, ahead, behind] = /^in (.+)|(.+) ago$/.exec(text) ?? [];
  return measure(relativeTimes, cell, 'en') ?? parseDuration(ahead ?? `-${behind}`, 'en');
}

/** `a year ago`, `yesterday`, `in 2 days`, in English. */
export const relativeTime: Kind = {
  type: 'date',
  wordStart: () =>
    '(?:in|an?|one|last|next|this|about|almost|over|less|just|right) |to[dm]|yest|now|moment|second',
  clueOf: (text) => (MAY_BE_RELATIVE.test(text) ? '' : undefined),
  parsersFor: () => [parse],
};
