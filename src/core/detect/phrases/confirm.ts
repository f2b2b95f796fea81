// A search finds the words around a few cells. These are the tests that make them a column's phrases.

import { filter, map, some } from '../../arrays/loops.js';
import type { Steps } from '../../arrays/steps.js';
import type { Criterion } from '../../ordering/criterion.js';
import { numberLayoutOf } from '../../parsers/number.js';
import { splitRange } from '../../parsers/range.js';
import { oddRowsAmong, rowsOf, type Cell } from '../cells.js';
import { shortestOf } from '../sample.js';
import { commonest, mostCommon, tallyOf } from '../tally.js';
import { byShape, readsAlone, isClearValue } from './lone-value.js';
import { tailOf } from './search.js';
import { withoutLeadOrTrail, type Phrases, type Words } from './split.js';
import { freeTextPhrases, repeatedPhrases } from './splitters.js';

const MAX_PHRASES = 3;
/** `#7`, `★ 4.5`. Unlike a word, a sign before a number does not make it a name. */
const SIGN = /^[#\p{So}]\ufe0f?$/u;
/** The `rc1` of `1.10 rc1`. `m2` and `ft2` are units. */
const PRE_RELEASE = /^[a-z]*[^\W\dmt]\d/i;
/** Any word after a number but the letter of `3a`. */
const ENDS_WITH_UNIT = /\d ?(?![a-fA-L]$)[^\d\s]\D*$/;
/** An unknown word after a decimal is likelier a version's: `18.10 LTS`, `1.10節`. */
const MAY_BE_VERSION = /\d\.\d+ ?(?![a-z]{1,3}\b)\p{L}/u;
/** `/4` beside `/2`, or `/year` beside nothing, changes what a value is worth. */
const CHANGES_VALUE = /[\d/]/;

/** A cell with its words taken off. */
interface Parted {
  lead: string;
  valueText: string;
  trail: string;
  count: number;
}

type Test = (valueText: string) => boolean | undefined;

const part = (cells: Cell[], words: Words): Steps<Parted[]> =>
  map(cells, (cell) => {
    const { lead, valueText, trail } = withoutLeadOrTrail(cell.valueText, words);
    return { lead, valueText, trail, count: cell.count };
  });

type Side = 'lead' | 'trail';

const NUMBER_OR_SIGN = /\d+|[#\p{So}]\ufe0f?/gu;
const formOf = (text: string) =>
  text.replace(NUMBER_OR_SIGN, (found) => (/\d/.test(found) ? '<number>' : '<sign>'));

/** The rows that have another number or sign in a phrase's place: `/2` for `/4`, or `☆` for `★`. */
function* rivalRowsOf(phrase: string, side: Side, cells: Parted[]): Steps<number> {
  const form = formOf(phrase);
  if (form === phrase) return 0;
  const hasForm = ({ lead, valueText, trail }: Parted) =>
    side === 'lead'
      ? formOf(lead || valueText).startsWith(form)
      : formOf(trail || valueText).endsWith(form);
  return rowsOf(yield* filter(cells, (cell) => cell[side] !== phrase && hasForm(cell)));
}

/**
 * Words are a column's phrase in either of two ways:
 * - two thirds of the rows have them, and few have a rival;
 * - some value has no phrase, and they are among the three commonest. If a fourth is as common, the
 *   column just has varied words.
 */
function* ownPhrases(cells: Parted[], side: Side, isValue: Test) {
  const tally = yield* tallyOf(cells, (cell) => cell[side] || undefined);
  if (tally.size === 0) return { phrases: [], isInEveryCell: false };
  const rows = rowsOf(cells);
  const bare = yield* shortestOf(yield* filter(cells, (cell) => !cell[side]));
  const someHaveNone = rowsOf(bare.filter((cell) => isValue(cell.valueText))) > oddRowsAmong(rows);
  const ranked = mostCommon(tally, MAX_PHRASES + 1);
  const [, rowsOfFourth = 0] = ranked[MAX_PHRASES] ?? [];

  const phrases: string[] = [];
  for (const [phrase, itsRows] of ranked) {
    const isMajority =
      itsRows >= (2 * rows) / 3 && (yield* rivalRowsOf(phrase, side, cells)) <= rows / 10;
    const isOneOfFew = someHaveNone && itsRows > rowsOfFourth && !CHANGES_VALUE.test(phrase);
    if (isMajority || isOneOfFew) phrases.push(phrase);
  }
  return { phrases, isInEveryCell: !someHaveNone };
}

/** After a lead, some value must be clear, or the cells are names: `Room 3`, `Section 1.10`. */
function* leadsOfClearValues(leads: string[], cells: Parted[], isClear: Test): Steps<string[]> {
  const kept: string[] = [];
  for (const lead of leads) {
    const isBeforeClearValue = (cell: Parted) =>
      cell.lead === lead && isClear(cell.valueText) === true;
    if (SIGN.test(lead) || (yield* some(cells, isBeforeClearValue))) kept.push(lead);
  }
  return kept;
}

function hasSomeUnit(value: string): boolean {
  const end = splitRange(value)?.[1] ?? value;
  return !!numberLayoutOf(end)?.unit && ENDS_WITH_UNIT.test(value) && !MAY_BE_VERSION.test(value);
}

/** Those of the words that are the column's phrases, if any are. The cells must be condensed. */
export function* confirmPhrases(
  words: Words,
  cells: Cell[],
  criterion: Criterion,
): Steps<Phrases | undefined> {
  const trails = words.trails.filter((trail) => !PRE_RELEASE.test(trail));
  const parted = yield* part(cells, { ...words, trails });
  const isValue = byShape((text) => readsAlone(text, criterion));
  const before = yield* ownPhrases(parted, 'lead', isValue);
  const after = yield* ownPhrases(parted, 'trail', isValue);

  // Among numbers without units, an unknown unit shows nothing: `Total of 75 teams`.
  const hasUnits = commonest(yield* tallyOf(cells, ({ valueText }) => tailOf(valueText))) !== '';
  const isClear = byShape(
    (value) => isClearValue(value, criterion) || (hasUnits && hasSomeUnit(value)),
  );
  const leads = yield* leadsOfClearValues(before.phrases, parted, isClear);
  if (leads.length + after.phrases.length === 0) return undefined;
  const inEveryCell = { lead: before.isInEveryCell, trail: after.isInEveryCell };
  return repeatedPhrases({ leads, trails: after.phrases }, inEveryCell);
}

/** The same where anything may follow a value, so that only the leads need confirming. */
export function* confirmFreeText(
  foundLeads: string[],
  cells: Cell[],
  criterion: Criterion,
): Steps<Phrases> {
  const anyWords = freeTextPhrases(foundLeads, criterion);
  const openingOf = (text: string) => anyWords.split(text).valueText;
  const parted = yield* part(cells, anyWords);
  const isValue = (text: string) => anyWords.split(text).rest !== undefined;
  const { phrases } = yield* ownPhrases(parted, 'lead', isValue);
  const isClear = byShape((value) => isClearValue(value, criterion));
  const leads = yield* leadsOfClearValues(phrases, parted, (text) => isClear(openingOf(text)));
  return freeTextPhrases(leads, criterion);
}
