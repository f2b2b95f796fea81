import { TEXT_FORMAT, type Format } from '../../keys/format.js';
import { quote } from '../../keys/warnings.js';
import { compareNatively } from '../../ordering/collator.js';
import type { Criterion } from '../../ordering/criterion.js';
import type { Cell } from '../cells.js';
import { areMost } from './excerpt.js';
import { orderBy, reorders } from './orders.js';

/** Three or more groups of one width: `00:1A:2B:3C:4D:5E`, `001a.2b3c.4d5e`. */
const HEX_GROUPS = /^(?:[\da-f]{2}(?:[-: ][\da-f]{2}){2,}|[\da-f]{4}(?:[-:.][\da-f]{4}){2,})$/i;

/** As text, the digits of `0B` and `09` count as the numbers 0 and 9, so `0B` comes first. */
export function hexGroupsMessage(excerpt: Cell[], criterion: Criterion, format: Format) {
  if (criterion.type !== 'auto' || format !== TEXT_FORMAT) return undefined;
  const cells = excerpt.filter(({ text }) => HEX_GROUPS.test(text));
  const byCodeUnit = (a: Cell, b: Cell) =>
    compareNatively(a.text.toLowerCase(), b.text.toLowerCase());
  if (!areMost(cells, excerpt) || !reorders(cells, orderBy(criterion, format), byCodeUnit))
    return undefined;
  const hasBothCases = [/[a-f]/, /[A-F]/].every((form) =>
    cells.some(({ text }) => form.test(text)),
  );
  const accessor = hasBothCases ? ' with a value accessor that returns them in lower case' : '';
  return `seems to hold hexadecimal groups, such as ${quote(cells[0].text)}, which are out of order as text. Set type: 'binary'${accessor}, or set type: 'text'.`;
}
