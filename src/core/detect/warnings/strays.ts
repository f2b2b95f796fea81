import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { find } from '../cells.js';
import type { Census } from '../census.js';
import { SINGLE_KINDS } from '../kinds/index.js';
import { bestReading, isMissedBy, type Reading } from '../reading.js';

export const pluralOf = ({ kind }: Reading): string => `${kind.type ?? 'id'}s`;

const fixFor = ({ kind }: Reading) =>
  `Correct that cell, list it in tail, or set type: '${kind.type ?? 'binary'}' (or 'text').`;

export function* strayMessage(reading: Reading, { withDigits }: Census) {
  const isMissed = isMissedBy(reading);
  const stray = yield* find(withDigits, (cell) => !cell.isNative && isMissed(cell));
  return (
    stray &&
    `sorts as ${pluralOf(reading)}, but ${quote(stray.text)} is not written like the rest. It goes by the value that it starts with, or else with the strays. ${fixFor(reading)}`
  );
}

/** The reading that a column of text comes nearest to, if it misses at most `allowed` rows. */
export const nearestReading = (criterion: Criterion, { withDigits }: Census, allowed: number) =>
  // Scores are half ranges, and sort right as text.
  bestReading(SINGLE_KINDS, withDigits, criterion, allowed);

/** For a column of which between a half and two thirds read. */
export function* nearMissMessage(criterion: Criterion, census: Census) {
  const { withDigits, digitCount, filledCount } = census;
  // One cell that reads is no sign of anything, and neither are a few among words.
  const allowed = digitCount - Math.max(2, filledCount / 2);
  if (allowed <= digitCount / 3) return undefined;
  const reading = yield* nearestReading(criterion, census, allowed);
  if (!reading || reading.misses <= digitCount / 3) return undefined;
  const sample = yield* find(withDigits, isMissedBy(reading));
  return `sorts as text: half or more of its cells are ${pluralOf(reading)}, but too many are not, such as ${quote(sample?.text)}. ${fixFor(reading)}`;
}
