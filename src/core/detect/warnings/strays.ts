import { finish } from '../../arrays/steps.js';
import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { find, type Cell } from '../cells.js';
import type { Census } from '../census.js';
import { SINGLE_KINDS } from '../kinds/index.js';
import { areNoValues } from '../look-alikes.js';
import { bestReading, isMissedBy, type Reading } from '../reading.js';
import { areVariedBesideDigits } from '../shortcuts/varied-words.js';
import { rowsOf, sampleOf } from './sample.js';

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
export const nearestReading = (criterion: Criterion, cells: Cell[], allowed: number) =>
  finish(bestReading(SINGLE_KINDS, cells, criterion, allowed));

/** For a column of which between a half and two thirds read. */
export function* nearMissMessage(criterion: Criterion, census: Census) {
  const { digitCount, filledCount } = census;
  const cells = sampleOf(census.withDigits);
  const rows = rowsOf(cells);
  // One cell that reads is no sign of anything, and neither are a few among words.
  const allowed = rows - Math.max(2, (rows * filledCount) / digitCount / 2);
  if (!(allowed > rows / 3)) return undefined;
  // No language is learnt for a column that was text without it.
  const texts = cells.map(({ text }) => text);
  const isText =
    (yield* areNoValues(cells, rows / 3)) ||
    (yield* areVariedBesideDigits(cells, texts, criterion.locale, rows / 3));
  const locale = isText ? 'en' : criterion.locale;
  const reading = nearestReading({ ...criterion, locale }, cells, allowed);
  if (!reading || reading.misses <= rows / 3) return undefined;
  return `sorts as text: half or more of its cells are ${pluralOf(reading)}, but too many are not, such as ${quote(cells.find(isMissedBy(reading))?.text)}. ${fixFor(reading)}`;
}
