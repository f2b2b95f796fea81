import { scale } from '../number.js';
import { amountIn, phraseOf } from '../phrase.js';
import type { UnitTable } from './table.js';

/** The worth of a text that is one amount in one of the table's units, and nothing else. */
export function measure(table: UnitTable, text: string, locale: string): number | undefined {
  const phrase = phraseOf(text);
  const unit = !phrase.more && table(phrase.words, locale);
  const worth = unit && !unit.rest ? scale(amountIn(phrase, locale), unit.factor) : NaN;
  return Number.isNaN(worth) ? undefined : worth;
}
