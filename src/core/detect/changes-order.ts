import type { Cell } from './cells.js';
import { valueReader } from './formats.js';
import { startOf } from './kind.js';
import type { PhrasedReading } from './phrases/phrases.js';
import type { Reading } from './reading.js';

/** Whether a reading changes the order of the cells of a sample that `plain` reads as they are. */
export function changesOrder(reading: PhrasedReading, plain: Reading, sample: Cell[]): boolean {
  const read = valueReader(reading, false);
  const values = sample.map(({ valueText }) => ({
    before: startOf(plain.parse(valueText)),
    after: Number(read(valueText)?.value),
  }));
  return values.some((a) => values.some((b) => a.before < b.before && a.after >= b.after));
}
