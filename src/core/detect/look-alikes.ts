import type { Steps } from '../arrays/steps.js';
import { countRows } from './cells.js';
import type { Census } from './census.js';
import { isMissedBy, type CountedReading } from './reading.js';

/** A cell that does not read, and the cells that it shows to be no values either. */
const GIVEAWAYS: [odd: RegExp, beside: RegExp][] = [
  // Versions: `1.2.3` beside `1.10`. A dotted date is only a slip.
  [/^v?\d+\.\d+\.(?!(19|20)\d\d$)\d/, /^\d+\.\d+(?![.\d])/],
  // Scores and verses: `3:5` beside `3:16`.
  [/^\d+:(\d|[6-9]\d|\d{3})$/, /^\d+:\d\d$/],
  // Wins, losses and draws: `7-5-0` beside `9-3-10`.
  [/^\d+-\d+-\d$/, /^\d+-\d+-\d\d$/],
];

/** `CAD-101` could be money and `MAR-10` a month. A spreadsheet writes the month as `Mar-10`. */
export const looksLikeCode = (text: string): boolean =>
  /^(?![A-Z][a-z]{2}-\d\d$)[A-Za-z]+-?\d+$/.test(text);

/** A score, a season or a phone number shows that the ranges beside it are none. */
const isPair = (text: string) => /^\d+ ?[-–—] ?\d+$/.test(text);

/** Whether the cells that read only look like values. */
export function* isLookAlike(
  reading: CountedReading,
  { withDigits: cells, digitCount, nativeCount }: Census,
  allowed: number,
): Steps<boolean> {
  const isMissed = isMissedBy(reading);
  const codes = yield* countRows(cells, (cell) => looksLikeCode(cell.bare) && !isMissed(cell));
  // Codes are values only where other strings say so, and nothing says otherwise.
  if (!reading.misses) return codes > 0 && codes === digitCount - nativeCount;
  if (codes + reading.misses > allowed) return true;
  if (
    reading.kind.ofEnds &&
    (yield* countRows(cells, (cell) => isPair(cell.bare) && isMissed(cell), 0))
  )
    return true;
  for (const [odd, beside] of GIVEAWAYS) {
    const hasOdd = yield* countRows(cells, (cell) => odd.test(cell.bare) && isMissed(cell), 0);
    if (hasOdd && (yield* countRows(cells, ({ bare }) => beside.test(bare), 0))) return true;
  }
  return false;
}
