// The only shortcut in detection. The rules take the first reading that misses no cell, and a
// reading that misses one of a few cells misses one of the column. So if the first to miss none of
// a few parses the whole column, it is the column's, and the pass that proves it has its values.

import { find } from '../arrays/loops.js';
import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import type { Detected } from '../keys/format.js';
import { holdsDigit, inAscii } from '../parsers/layout.js';
import { IN_BRACKETS } from './brackets.js';
import { MAX_ODD_ROWS, rowsOf } from './cells.js';
import { memoOf, standsForBlank, takeCensus, type Census, type Column } from './census.js';
import { declaredFormatOf, formatOf } from './formats.js';
import { id } from './kinds/id.js';
import { kindsFor, PLAIN_KINDS } from './kinds/index.js';
import { number } from './kinds/number.js';
import { mayBeGivenAway } from './look-alikes.js';
import { hasManyNeverValues, settingsFor } from './plain-text.js';
import { bestReading, rulesOutRivals, type Reading } from './reading.js';
import { mayHaveAmountsInWords } from './rules.js';
import { SAMPLE_ROWS } from './sample.js';
import { commonest } from './tally.js';

/** Some evenly spaced cells. Unlike a sample they take no pass to find, and they decide nothing. */
function* glanceAt({ values, counts, criterion }: Column): Steps<Census> {
  const few = { values: [] as unknown[], counts: [] as number[] };
  for (let at = 0; at < values.length; at += Math.ceil(values.length / SAMPLE_ROWS)) {
    few.values.push(values[at]);
    few.counts.push(counts[at]);
  }
  return yield* takeCensus(few, criterion);
}

/** What a memo says of a cell. */
const [VALUE, WORD, BLANK] = [1, 2, 3];

/**
 * Gives nothing if some cell is neither a value, a blank nor a word. Those two stay NaN. Cells that
 * `seen` has are not parsed again, and then there are no doubles.
 */
function* parseAll({ values, counts }: Column, { parse }: Reading, seen: Uint32Array) {
  const hasSeenAny = seen.includes(VALUE);
  const doubles = hasSeenAny ? undefined : new Float64Array(values.length).fill(NaN);
  function look(at: number): number {
    prefetch(values, at);
    const value = values[at];
    if (value == null) return BLANK;
    if (typeof value !== 'string') return 0;
    const text = value.trim();
    const parsed = parse(text);
    if (typeof parsed === 'number') {
      if (doubles) doubles[at] = parsed;
      return VALUE;
    }
    if (standsForBlank(text)) return BLANK;
    return holdsDigit(text) ? 0 : WORD;
  }

  let valueRows = 0;
  let wordRows = 0;
  const areAllRead = yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      seen[i] ||= look(i);
      if (seen[i] === VALUE) valueRows += counts[i];
      else if (seen[i] === WORD) wordRows += counts[i];
      else if (seen[i] !== BLANK) return true;
    }
    return false;
  });
  return areAllRead ? { doubles, valueRows, wordRows } : undefined;
}

/** Of its clues, each of the kinds that are read here goes by the commonest alone. */
const nameOf = ({ kind, clues, decimalMark, dateOrder }: Reading) =>
  JSON.stringify([kind.type, commonest(clues), decimalMark, dateOrder]);

function* areAllIds({ values }: Column, { parse }: Reading): Steps<boolean> {
  const isOdd = (value: unknown) =>
    typeof value === 'string' ? parse(value) === undefined : value != null;
  return (yield* find(values, isOdd)) === undefined;
}

/** Reads a column of like ids, numbers or dates, perhaps with some words. None may be listed. */
export function* readInOnePass(column: Column): Steps<Detected | undefined> {
  const { criterion } = column;
  const { withDigits: cells, digitRows, nativeRows, filledRows } = yield* glanceAt(column);
  if (digitRows < filledRows / 2 || nativeRows > 0 || hasManyNeverValues(cells)) return undefined;
  // Only a count can tell what brackets mean, where all but zeros and a few may have them.
  const bare = cells.filter(
    ({ valueText }) => !IN_BRACKETS.test(valueText) && /[1-9]/.test(inAscii(valueText)),
  );
  if (rowsOf(bare) <= MAX_ODD_ROWS) return undefined;
  // What may well be text must not start the learning of a locale's words. Ids need none.
  const mayLearn = settingsFor(cells, criterion) === criterion;
  const kinds = kindsFor(criterion, mayLearn ? [id, ...PLAIN_KINDS] : [id]);
  const reading = yield* bestReading(kinds, { cells, criterion, maxMisses: 0 });
  if (!reading || mayBeGivenAway(reading.kind, cells)) return undefined;

  const name = nameOf(reading);
  const isAuto = criterion.type === 'auto';
  const format = { ...(isAuto ? formatOf(reading) : declaredFormatOf(reading, true)), name };
  if (reading.kind === id) {
    return (yield* areAllIds(column, reading)) ? { format, stringsAreIds: true } : undefined;
  }
  const parsed = yield* parseAll(column, reading, yield* memoOf(column, name));
  if (!parsed) return undefined;
  const { doubles, valueRows, wordRows } = parsed;
  const hasWords = wordRows > 0;
  if (valueRows < wordRows) return undefined;
  if (hasWords && mayHaveAmountsInWords(reading, criterion)) return undefined;
  // A column that mixes the marks, or has too few cells to show the other one, needs the count.
  if (reading.kind === number && !reading.decimalMark) return undefined;
  if (!(yield* rulesOutRivals(reading, cells, valueRows))) return undefined;
  return { format, doubles, hasWords };
}
