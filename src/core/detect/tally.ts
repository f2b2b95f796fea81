import { forEach } from '../arrays/loops.js';
import type { Steps } from '../arrays/steps.js';
import { compareNatively } from '../ordering/collator.js';

/** How many rows have each of some things, such as units. */
export type Tally<Thing = string> = Map<Thing, number>;

/** Counts some more rows for a thing, and gives its new total. */
export function addRows<Thing>(tally: Tally<Thing>, thing: Thing, rows: number): number {
  const total = (tally.get(thing) ?? 0) + rows;
  tally.set(thing, total);
  return total;
}

/** Counts rows by a text that their cells have, if they have one. */
export function* tallyOf<Item extends { count: number }>(
  cells: readonly Item[],
  textOf: (cell: Item) => string | undefined,
): Steps<Tally> {
  const tally: Tally = new Map();
  yield* forEach(cells, (cell) => {
    const text = textOf(cell);
    if (text !== undefined) addRows(tally, text, cell.count);
  });
  return tally;
}

type Entry = [text: string, rows: number];

/** Ties go by code unit, so that the order of the rows plays no part. */
const byFrequency = (a: Entry, b: Entry) => b[1] - a[1] || compareNatively(a[0], b[0]);

/** The commonest few texts with their rows, the commonest first. */
export function mostCommon(tally: Tally, length: number): Entry[] {
  const top: Entry[] = [];
  for (const entry of tally) {
    if (length === 0 || (top.length === length && byFrequency(entry, top[length - 1]) > 0))
      continue;
    top.push(entry);
    top.sort(byFrequency).splice(length);
  }
  return top;
}

/** The commonest text, which is `''` if there is none. */
export const commonest = (tally: Tally): string => mostCommon(tally, 1)[0]?.[0] ?? '';
