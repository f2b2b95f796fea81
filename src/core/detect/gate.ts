// Most columns of strings are text, and most kinds are hopeless for any one column. A sample shows
// both, however long the column is. What it lets through is then counted on every cell.

import { finish } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import type { Census } from './census.js';
import { kindsFor } from './kinds/index.js';
import { BOTH_WAYS, waysThatRead, type Way } from './phrases/ways.js';
import { settingsFor } from './plain-text.js';
import { bestReading, toBeat, type Hurdle } from './reading.js';
import { SAMPLE_ROWS } from './sample.js';

/**
 * Room for the error of sampling: the share of a sample that a reading may miss beyond its limit.
 * For a share of 64 rows, that is over five standard deviations.
 */
const MARGIN = 1 / 3;

/** The hurdle that a reading must pass on the sample, before it is tried on the column. */
export interface Gate extends Hurdle {
  /** The ways to pass over words that read more of the sample. */
  ways: Way[];
}

/** The gate for the cells with a digit. There is none if no reading could pass it. */
export function gateOf(sample: Census, criterion: Criterion, maxMisses: number): Gate | undefined {
  const { withDigits: cells, digitRows } = sample;
  const margin = MARGIN * digitRows;
  // A declared type takes whatever reads, so it needs the locale's words even among varied ones.
  const settings = criterion.type === 'auto' ? settingsFor(cells, criterion) : criterion;
  const hurdle = { cells, criterion: settings, maxMisses: maxMisses + margin };

  const plain = finish(bestReading(kindsFor(criterion), hurdle));
  // A sample that reads in full shows nothing of phrases, and a short column is quick to count.
  const isOpen = plain && (plain.misses === 0 || digitRows <= SAMPLE_ROWS);
  const ways = isOpen ? BOTH_WAYS : waysThatRead(toBeat(plain, hurdle));
  if (!plain && ways.length === 0 && criterion.type === 'auto') return undefined;
  return {
    cells,
    criterion,
    ways,
    maxMisses: Math.min(maxMisses, plain?.misses ?? Infinity) + margin,
  };
}
