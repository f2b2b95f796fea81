import type { Criterion } from '../ordering/criterion.js';
import { isObject, isPlaceholder, plainValue } from '../ordering/plain-value.js';

const SAMPLE_LENGTH = 40;

const warned = /* @__PURE__ */ new Set<string>();

/** `describe` may be slow: it stops running once it has found something to say. */
export function warnOnce(
  { name, value }: Criterion,
  topic: string,
  describe: () => string | false | undefined,
) {
  // Rules without a path all have names such as "rule 1"; their accessors tell them apart.
  const id = `${topic} ${name} ${String(value)}`;
  const message = !warned.has(id) && describe();
  if (!message) return;
  warned.add(id);
  console.warn(`use-sorted-rows: "${name}" ${message}`);
}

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
