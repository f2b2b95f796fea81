// Signs of text that need no parser, and none of a locale's words.

import { finish } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { pattern } from '../parsers/pattern.js';
import { rowsOf, type Cell } from './cells.js';
import { SAMPLE_ROWS } from './sample.js';
import { mostCommon, tallyOf } from './tally.js';

/** `ann7@example.com` */
const EMAIL = /\S+@\S+\.\w+/;
/** `ORD-2031-48213`, `KXB-48213-T` */
const LONG_CODE = /[A-Z]+-(?:\d+-\d{5,}|\d{5,}-[A-Z\d]+)/;
/** A number up to 31 may be a day. */
const HOUSE_NUMBER = /[4-9]\d|3[2-9]|\d{3,}/;
/** `140 Elm St`, but not `40 Days Ago`. */
const STREET = pattern()`${HOUSE_NUMBER} [A-Z][a-z]{2}\D* (?!Ago|Now)(?<ending>[A-Z][a-z]+)\.?`;
const NEVER_VALUE = pattern()`^(?:${EMAIL}|${LONG_CODE}|${STREET})$`;

/** The start of a cell's first word, which its plural and its short form share. */
const FIRST_WORD = /[\p{L}\p{M}]{1,3}/u;
const HAS_SEPARATOR = /\p{Nd}[.,]\p{Nd}/u;
/** The months and weekdays of a language, or its units, have about this many starts. */
const STARTS_OF_A_KIND = 24;

/** The rows that are no value in any language, whatever stands beside them. */
function neverValueRows(cells: Cell[]): number {
  const matchOf = ({ text }: Cell) =>
    text.length > MAX_PARSED_LENGTH ? null : NEVER_VALUE.exec(text);
  const matching = cells.filter(matchOf);
  // The commonest ending may be what the column counts, as in `140 Million Views`.
  const endings = finish(tallyOf(matching, (cell) => matchOf(cell)?.groups?.ending?.slice(0, 3)));
  const [, rowsOfCommonest = 0] = mostCommon(endings, 1)[0] ?? [];
  return rowsOf(matching) - rowsOfCommonest;
}

/** The rows whose first word is one too many for months or units, which have only a few. */
export function variedWordRows(cells: Cell[]): number {
  // The names of currencies are many, and are read where a number has a separator.
  const startOf = ({ valueText }: Cell) => {
    const text = valueText.slice(0, MAX_PARSED_LENGTH);
    return HAS_SEPARATOR.test(text) ? undefined : FIRST_WORD.exec(text)?.[0].toLowerCase();
  };
  const starts = mostCommon(finish(tallyOf(cells, startOf)), cells.length);
  return starts.slice(STARTS_OF_A_KIND).reduce((total, [, rows]) => total + rows, 0);
}

/** The rules allow a third of the rows to be no values. A sample may by chance have more. */
function areTooMany(rows: number, sample: Cell[]): boolean {
  const total = rowsOf(sample);
  return rows > (total > SAMPLE_ROWS ? 2 / 5 : 1 / 3) * total;
}

export const hasManyNeverValues = (sample: Cell[]): boolean =>
  areTooMany(neverValueRows(sample), sample);

export const hasVariedWords = (sample: Cell[]): boolean =>
  areTooMany(variedWordRows(sample), sample);

/**
 * The settings to try a sample with. A locale's words take tens of milliseconds to learn, so they
 * are left out where too many rows could not be such words.
 */
export function settingsFor(sample: Cell[], criterion: Criterion): Criterion {
  if (criterion.locale === 'en') return criterion;
  const needsNoWords = hasManyNeverValues(sample) || hasVariedWords(sample);
  return needsNoWords ? { ...criterion, locale: 'en' } : criterion;
}
