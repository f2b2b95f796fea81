import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { fail } from '../errors.js';
import { readerOf } from '../ordering/reader.js';
import type { PinnedRows, SortOptions } from '../types/ordering.js';

/** The source positions of the rows in each part of a table. */
type Sections = [head: number[], body: number[], tail: number[]];

/** Gives a pinned row's place among the pinned, and any other row `undefined`. */
function placerOf<Row>(pins: PinnedRows<Row> = [], getRowId: SortOptions<Row>['getRowId']) {
  if (typeof pins === 'function') {
    const isPinned = readerOf(pins);
    return (row: Row) => (isPinned(row) ? 0 : undefined);
  }
  if (!Array.isArray(pins) || (pins.length && !getRowId)) {
    fail('pinned rows need a predicate, or a list of ids and the getRowId option.');
  }
  const idOf = readerOf(getRowId);
  const places = new Map([...new Set<unknown>(pins)].map((id, place) => [id, place]));
  return (row: Row) => (places.size ? places.get(idOf(row)) : undefined);
}

/** Returns nothing when no row is pinned. */
export function* splitPinned<Row>(
  rows: readonly Row[],
  { pinned, getRowId }: SortOptions<Row>,
): Steps<Sections | undefined> {
  if (!pinned?.head && !pinned?.tail) return undefined;
  const headPlace = placerOf(pinned.head, getRowId);
  const tailPlace = placerOf(pinned.tail, getRowId);
  const head: number[][] = [];
  const body: number[] = [];
  const tail: number[][] = [];
  yield* inSlices(rows.length, HEAVY, (start, end) => {
    for (let index = start; index < end; index++) {
      let place = headPlace(rows[index]);
      const section = place === undefined ? tail : head;
      place ??= tailPlace(rows[index]);
      (place === undefined ? body : (section[place] ??= [])).push(index);
    }
  });
  return body.length < rows.length ? [head.flat(), body, tail.flat()] : undefined;
}
