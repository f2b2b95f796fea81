import { pick } from '../arrays/pick.js';
import type { Steps } from '../arrays/steps.js';
import { sameItems } from '../memo.js';
import { splitPinned } from '../read/pin.js';
import type { SortOptions } from '../types/ordering.js';

export interface Parts<Row> {
  /** All that the rows were split by. */
  inputs: unknown[];
  /** Head, body and tail, or nothing if no row is pinned. */
  rows: Row[][];
}

export function* partsOf<Row>(
  input: SortOptions<Row> & { source: readonly Row[]; hold: boolean | undefined },
  earlier: Parts<Row> | undefined,
): Steps<Parts<Row>> {
  const { source, pinned = {}, getRowId } = input;
  const { head, tail } = pinned;
  // By their items, because lists of ids are often written inline.
  const inputs = [[source, getRowId, head?.length], head, tail].flat();
  if (earlier && sameItems(inputs, earlier.inputs)) return earlier;
  // Held rows are being edited, and cannot wait for the background.
  if ((head || tail) && !input.hold) yield source.length;
  const rows = [];
  for (const section of (yield* splitPinned(source, input)) ?? [])
    rows.push(yield* pick(source, section));
  return { inputs, rows };
}
