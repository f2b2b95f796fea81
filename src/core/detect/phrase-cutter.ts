import type { Criterion } from '../ordering/criterion.js';
import { NEXT_LINE } from '../ordering/element-text.js';
import { inAscii, layoutParser, MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { decimalMarkOf, numberLayoutOf } from '../parsers/number.js';
import { splitRange } from '../parsers/range.js';
import { durations } from '../parsers/units/durations.js';
import { tidy } from '../parsers/wording.js';
import { commonest, type Clues, type Kind } from './kind.js';
import { kindsFor, SINGLE_KINDS } from './kinds/index.js';
import { tablesFor } from './kinds/scale.js';
import { readingsOfCell } from './reading.js';

/** `isShown` tells whether the cell shows that it holds a value, and no name such as `Room 3`. */
export type Cut = [lead: string, value: string, trail: string, isShown: boolean];

/** A phrase never cuts a number, a word, or what a hyphen or a dot joins to one: `3.9-slim`. */
const PIECE =
  /(?:\/\s*)?(?:[\p{Lu}\p{Ll}]*\d+(?:[.,:'’\s]\d+)*|[\p{Lu}\p{Ll}]+|\S\p{M}*)(?:[-._@][\p{L}\d]+)*/gu;
const MAX_PIECES = 20;
/** Around the `\0` of a value: a symbol at most before it, and no `rc1` after it. `m2` is a unit. */
const NAMES_NOTHING = /^([#\p{So}]\ufe0f?\s*)?\0(?!\s*[a-z]*[^\W\dmt]\d)/iu;
/** Any word but the letter of `3a`. */
const ENDS_WITH_UNIT = /\d ?(?![a-fA-L]$)[^\d\s]\D*$/;
/** Unless it is a known unit, such a word is likelier a version's: `18.10 LTS`, `1.10節`. */
const MAY_BE_VERSION = /\d\.\d+ ?(?![a-z]{1,3}\b)\p{L}/u;

export const tailOf = (text: string) => inAscii(text).replace(/.*\d/s, '');

function readsAlone(text: string, criterion: Criterion): boolean {
  const readsAs = (kind: Kind) =>
    readingsOfCell(kind, text, criterion).some(({ parse }) => parse(text) !== undefined);
  if (kindsFor(criterion, SINGLE_KINDS).some(readsAs)) return true;
  return !!splitRange(text)?.every((end) => readsAlone(end, criterion));
}

/** A currency, a unit, grouped thousands, or more than a number, as a date is. */
function showsValue(text: string, locale: string, hasUnits: boolean): boolean {
  const { unit, hasSymbol, words = '' } = numberLayoutOf(splitRange(text)?.[1] ?? text) ?? {};
  const mark = /\d(\D)\d{3}(?!\d)/.exec(text)?.[1];
  const isGrouped = !!mark && mark !== decimalMarkOf(locale);
  if (unit === undefined || hasSymbol || isGrouped) return true;
  const isKnown = () => [...tablesFor([]), durations].some((table) => table(words, locale));
  return hasUnits && ENDS_WITH_UNIT.test(text) && (!MAY_BE_VERSION.test(text) || isKnown());
}

/** Where a value may start and end. Beside the unit `年`, that of `10年以上` ends there too. */
function spansIn(text: string, units: Clues<string>): number[][] {
  const pieces = [...text.matchAll(PIECE)].slice(0, MAX_PIECES);
  const ends = pieces.map(({ index, 0: piece }) => index + piece.length);
  const tailStart = text.length - tailOf(text).length;
  const last = ends.findIndex((end) => end > tailStart && units.has(text.slice(tailStart, end)));
  const lastFirst = ends.slice(0, last + 1 || undefined).reverse();
  return pieces.flatMap(({ index }) => lastFirst.map((end) => [index, end]));
}

/** Makes a function that finds the first or last part of a cell that reads by itself. */
export function phraseCutter(criterion: Criterion, units: Clues<string>, prefersLast: boolean) {
  // Among bare numbers, a unit shows nothing: `Total of 75 teams`.
  const hasUnits = commonest(units) !== '';
  const cut = layoutParser((shape) => {
    const text = shape.replaceAll('9', '1');
    const spans = spansIn(text, units).filter((span) => /\d/.test(text.slice(...span)));
    if (prefersLast) spans.sort((a, b) => b[1] - a[1]);
    const [start, end] = spans.find((span) => readsAlone(text.slice(...span), criterion)) ?? [];
    if (!end) return undefined;
    const isShown =
      NAMES_NOTHING.test(`${text.slice(0, start)}\0${text.slice(end)}`) ||
      showsValue(text.slice(start, end), criterion.locale, hasUnits);
    return { start, end, isShown };
  })((text, { start, end, isShown }): Cut => {
    const [lead, trail] = [text.slice(0, start), text.slice(end)].map(tidy);
    return [lead, text.slice(start, end), trail.replace('/ ', '/'), isShown];
  });
  return (text: string) => {
    // Whatever an element has under its value counts as one phrase.
    const [line, below] = text.split(NEXT_LINE);
    const found = line.length > MAX_PARSED_LENGTH ? undefined : cut(line);
    if (found && below) found[2] += '…';
    return found;
  };
}
