import { countingSort } from '../arrays/counting-sort.js';
import { pick } from '../arrays/pick.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';

/**
 * The rows in the places that their ids have in `shown`. New rows follow, in source order.
 * Gives nothing if none of the shown rows is left.
 */
export function* holdOrder<Row>(
  rows: readonly Row[],
  shown: readonly Row[],
  idOf: (row: Row) => unknown,
): Steps<Row[] | undefined> {
  const placeById = new Map<unknown, number>();
  const places = new Uint32Array(rows.length);
  yield* inSlices(shown.length, HEAVY, (start, end) => {
    for (let place = start; place < end; place++) placeById.set(idOf(shown[place]), place);
  });
  yield* inSlices(rows.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) places[i] = placeById.get(idOf(rows[i])) ?? shown.length;
  });
  if (places.every((place) => place === shown.length)) return undefined;
  return yield* pick(rows, yield* countingSort(places, shown.length + 1));
}
