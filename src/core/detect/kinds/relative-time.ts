import { parseDuration } from '../../parsers/duration.js';
import { languageOf } from '../../parsers/intl.js';
import { relativeTimes } from '../../parsers/units/relative-times.js';
import { measure } from '../../parsers/units/table.js';
import type { Kind } from '../kind.js';

export const MAY_BE_ENGLISH = /^(?:in |last |next |this |to[dm]|yest)|(?:ago|now)$/i;
const AHEAD_OR_BEHIND = /^in (.+)|(.+) from now$|(.+) ago$/i;
/** Words for a little less, a little more, and neither. */
const HEDGE = /^(?:(almost |less than |< ?)|(over |more than |> ?)|about )?(.*)/i;

/** A hedge moves a time by one millisecond, which is enough to give it its place. */
function parseEnglish(text: string): number | undefined {
  const [, ahead, fromNow, behind] = AHEAD_OR_BEHIND.exec(text) ?? [];
  const [, less, more, length] = HEDGE.exec(ahead ?? fromNow ?? behind ?? '') as string[];
  const inDigits = length
    .replace(/^a few\b/i, '3')
    .replace(/^half an?\b/i, '0.5')
    .replace(/^(an?|one)\b/i, '1');
  const size = parseDuration(inDigits, 'en');
  if (size === undefined) return undefined;
  // `less than a minute` stands for any number of seconds, so it takes the middle.
  const hedged = less ? (inDigits === length || /^a/i.test(less) ? size - 1 : size / 2) : size;
  return (behind ? -1 : 1) * (more ? size + 1 : hedged);
}

function parse(text: string, locale: string): number | undefined {
  const language = languageOf(locale);
  if (language === 'en' && !MAY_BE_ENGLISH.test(text)) return undefined;
  // The narrow form of French, `-3 j`, is a duration with a sign.
  if (/^[-−+]/.test(text)) return parseDuration(text, locale);
  return measure(relativeTimes, text, language) ?? parseEnglish(text);
}

/** `a year ago`, `gestern`, `in 2 days`, as milliseconds from now, which need no clock. */
export const relativeTime: Kind = {
  type: 'date',
  clueOf: (text, { locale }) => parse(text, locale) !== undefined || undefined,
  parsersFor: (_, { locale }) => [(text) => parse(text, locale)],
};
