import { pick } from '../pipeline/arrange.js';
import { countingSort } from '../pipeline/counting-sort.js';

/** The rows in the places that their ids have in `shown`. New rows follow, in source order. */
export function holdOrder<Row>(
  rows: readonly Row[],
  shown: readonly Row[],
  idOf: (row: Row) => unknown,
): Row[] {
  const placeById = new Map(shown.map((row, place) => [idOf(row), place]));
  const places = Uint32Array.from(rows, (row) => placeById.get(idOf(row)) ?? shown.length);
  return pick(rows, countingSort(places, shown.length + 1));
}
