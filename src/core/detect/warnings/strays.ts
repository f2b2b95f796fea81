import { find } from '../../arrays/loops.js';
import { finish } from '../../arrays/steps.js';
import { quote } from '../../keys/warnings.js';
import type { Format } from '../../keys/format.js';
import type { Criterion } from '../../ordering/criterion.js';
import { rowsOf, type Cell } from '../cells.js';
import type { Census } from '../census.js';
import { SINGLE_KINDS } from '../kinds/index.js';
import { giveawayOf } from '../look-alikes.js';
import { placeholdersAmong, repeatsOf } from '../placeholders.js';
import { settingsFor } from '../plain-text.js';
import { bestReading, isMissedBy, type Reading } from '../reading.js';
import { excerptOf } from './excerpt.js';
import { orderBy, orderByNumber, reorders } from './orders.js';

export const pluralOf = ({ kind }: Reading): string => `${kind.type ?? 'id'}s`;

const fixFor = ({ kind }: Reading) =>
  `Correct that cell, list it in tail, or set type: '${kind.type ?? 'binary'}' (or 'text').`;

export function* strayMessage(reading: Reading, { withDigits }: Census) {
  const isMissed = isMissedBy(reading);
  const stray = yield* find(withDigits, (cell) => !cell.isNative && isMissed(cell));
  if (!stray) return undefined;
  return `sorts as ${pluralOf(reading)}, but ${quote(stray.text)} is not written like the rest. It goes by the value that it starts with, or else with the strays. ${fixFor(reading)}`;
}

/** The reading that some cells come nearest to. Scores are half ranges, and sort right as text. */
export const nearestReading = (cells: Cell[], criterion: Criterion, maxMisses: number) =>
  finish(bestReading(SINGLE_KINDS, { cells, criterion: settingsFor(cells, criterion), maxMisses }));

/** For a column of which between a half and two thirds read. */
export function nearMissMessage(sample: Census, criterion: Criterion) {
  const { withDigits, words, digitRows } = sample;
  const filledRows = sample.filledRows - finish(repeatsOf(words));
  // One cell that reads is no sign of anything, and neither are a few among words.
  const maxMisses = digitRows - Math.max(2, filledRows / 2);
  const reading = nearestReading(withDigits, criterion, maxMisses);
  if (!reading || reading.misses === 0) return undefined;
  // Versions and the like are text on purpose, however many of them read.
  if (finish(giveawayOf(reading, withDigits)) && reading.misses <= digitRows / 3) return undefined;
  return `sorts as text: half or more of its cells are ${pluralOf(reading)}, but too many are not, such as ${quote(withDigits.find(isMissedBy(reading))?.text)}. ${fixFor(reading)}`;
}

/** A placeholder with a digit, such as `Call 555-0100`, counts in every row and outvotes values. */
export function* repeatedCellMessage(census: Census, criterion: Criterion, format: Format) {
  const repeated = yield* placeholdersAmong(census.withDigits);
  if (rowsOf(repeated) <= census.digitRows / 3) return undefined;
  const different = new Set([...excerptOf(census.withDigits), ...repeated]);
  const cells = [...different].map((cell) => ({ ...cell, count: 1 }));
  const reading = nearestReading(cells, criterion, cells.length / 3);
  if (!reading?.kind.type || finish(giveawayOf(reading, cells))) return undefined;

  const isMissed = isMissedBy(reading);
  const placeholders = repeated.filter(isMissed).sort((a, b) => b.count - a.count);
  const values = cells.filter((cell) => !cell.isNative && !isMissed(cell));
  const byValue = orderByNumber(({ valueText }) => reading.parse(valueText));
  if (rowsOf(placeholders) <= census.digitRows / 3 || values.length < census.words.length)
    return undefined;
  if (!reorders(values, orderBy(criterion, format), byValue)) return undefined;
  return `has ${pluralOf(reading)} such as ${quote(values[0].text)}, but sorts as text because so many rows hold ${quote(placeholders[0].text)}. List that cell in tail, or set type: 'text'.`;
}
