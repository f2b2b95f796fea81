// Finds the `$950` of `$950 or best offer`. A number takes any words after it for its unit, so here
// it may have only a unit that is known or short.

import { memoize } from '../../memo.js';
import type { Criterion } from '../../ordering/criterion.js';
import { calendarOf } from '../../parsers/calendar.js';
import { MAX_PARSED_LENGTH, UNSPACED } from '../../parsers/layout.js';
import { isWordOfRelativeTimes } from '../../parsers/loose-relative-time.js';
import { numberLayoutOf } from '../../parsers/number.js';
import { pattern } from '../../parsers/pattern.js';
import { splitRange } from '../../parsers/range.js';
import { magnitudes } from '../../parsers/units/magnitudes.js';
import { date } from '../kinds/date.js';
import { kindsFor } from '../kinds/index.js';
import { relativeTime } from '../kinds/relative-time.js';
import { byShape, knownUnitOf, readsAlone, readsAs } from './lone-value.js';
import { endsFor, holdsNumber, piecesOf } from './pieces.js';

/** A word of four letters or more, with the gap before it. Shorter ones may be anything: `to`, `zł`. */
const LONG_WORD = /[\s,;:(/–—-]*[\s,;:(/](?<word>[\p{L}\p{M}]{4,})/gu;
/** `lb`, `°C`, `円` */
const SHORT_UNIT = pattern('u')`^(?:[\p{Lu}\p{Ll}\p{So}]{1,3}|${UNSPACED})$`;

/** A value may stop reading for a piece or two before it reads again: `3 days`, `3 days from now`. */
const MAX_FAILURES = 2;

/** Unlike `memoize` it keeps every answer, since each word of a column is asked about again. */
function remembering(test: (word: string) => boolean) {
  const answers = new Map<string, boolean>();
  return (word: string) => {
    const answer = answers.get(word) ?? test(word);
    answers.set(word, answer);
    return answer;
  };
}

function isJustAValue(text: string, criterion: Criterion): boolean {
  const { locale } = criterion;
  const layout = numberLayoutOf(splitRange(text)?.[1] ?? text);
  if (!layout?.unit) return readsAlone(text, criterion);

  const { suffix, words, hasSymbol } = layout;
  // Only a magnitude can follow money: the `m` of `$5m` does, and the `a` of `$5 a day` does not.
  const known = hasSymbol ? magnitudes(words, locale) : knownUnitOf(words, locale);
  const isUnit = known ? known.rest === '' : !hasSymbol && SHORT_UNIT.test(suffix);
  if (isUnit && readsAlone(text, criterion)) return true;
  // These are laid out as numbers too: `3 March`, `3 days ago`.
  return kindsFor(criterion, [date, relativeTime]).some((kind) => readsAs(kind, text, criterion));
}

/** Makes a function that gives the length of the value that a text starts with, if it does. */
export function openingValueFinder(criterion: Criterion): (text: string) => number | undefined {
  const { locale } = criterion;
  const mayBeInValue = remembering(
    (word) =>
      knownUnitOf(`#${word}`, locale) !== undefined ||
      calendarOf(locale).meaningOf(word) !== undefined ||
      isWordOfRelativeTimes(word, locale),
  );

  /** Free text makes every cell a shape of its own, so it is taken off first. */
  function untilFreeText(text: string): string {
    LONG_WORD.lastIndex = text.search(/\d/);
    for (let match; (match = LONG_WORD.exec(text));) {
      if (!mayBeInValue(match.groups?.word ?? '')) return text.slice(0, match.index);
    }
    return text;
  }

  const isValue = memoize((text: string) => isJustAValue(text, criterion));
  const lengthOfValue = byShape((text) => {
    const pieces = piecesOf(text);
    let length: number | undefined;
    let failures = 0;
    for (const end of endsFor(pieces, pieces.findIndex(holdsNumber))) {
      if (isValue(text.slice(0, end))) {
        length = end;
        failures = 0;
      } else if (++failures > MAX_FAILURES) break;
    }
    return length;
  });

  return (text) => {
    const length = lengthOfValue(untilFreeText(text.slice(0, MAX_PARSED_LENGTH)));
    // A value that runs to the limit may have been shortened by it.
    return length === MAX_PARSED_LENGTH ? undefined : length;
  };
}
