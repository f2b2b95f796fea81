import type { Criterion } from '../ordering/criterion.js';
import { isObject, isPlaceholder, plainValue } from '../ordering/plain-value.js';
import { warnOnce } from '../warn.js';

const SAMPLE_LENGTH = 40;

export function quote(cell: unknown): string {
  const plain = plainValue(cell);
  const text = isObject(plain) ? `{ ${Object.keys(plain).join(', ')} }` : String(plain);
  return `"${text.length > SAMPLE_LENGTH ? `${text.slice(0, SAMPLE_LENGTH)}…` : text}"`;
}

export function warnOfUnreadable(criterion: Criterion, cell: unknown): void {
  if (typeof cell === 'string' && isPlaceholder(cell.trim())) return;
  warnOnce(
    criterion,
    'unreadable',
    () =>
      `has the cell ${quote(cell)}, which its type cannot read, so it sorts as a blank. Correct the cell, or change type, locale or dateOrder.`,
  );
}
