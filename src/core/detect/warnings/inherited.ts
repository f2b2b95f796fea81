import { finish } from '../../arrays/steps.js';
import { quote } from '../../keys/warnings.js';
import { warnOnce } from '../../warn.js';
import type { Column } from '../census.js';
import { giveawayOf } from '../look-alikes.js';
import type { Findings } from '../rules.js';
import { areMost, excerptOf } from './excerpt.js';
import { orderBy, orderByNumber, reorders } from './orders.js';
import { nearestReading } from './strays.js';

/** Under `Group 1`, nothing shows whether `1.9` and `1.10` are decimals or the numbers of sections. */
export function warnOfNumbersUnderText({ criterion }: Column, { format, census }: Findings): void {
  if (criterion.type !== 'auto' || format.holds !== 'text' || !census) return;
  const cells = excerptOf(census.withDigits).filter(({ isNative }) => !isNative);
  const reading = nearestReading(cells, criterion, census.digitRows / 3);
  if (reading?.kind.type !== 'number' || finish(giveawayOf(reading, cells))) return;
  const numbers = cells.filter(({ valueText }) => reading.parse(valueText) !== undefined);
  const byValue = orderByNumber(({ valueText }) => reading.parse(valueText));
  if (!areMost(numbers, cells) || !reorders(numbers, orderBy(criterion, format), byValue)) return;
  warnOnce(
    criterion,
    'inherited',
    () =>
      `has children or pinned rows such as ${quote(numbers[0].text)}, which sort as text because the rows that they belong with do. If they are numbers, give a value accessor that returns real numbers for them. Otherwise set type: 'text'.`,
  );
}
