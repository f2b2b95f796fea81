import { countingSort, type Order } from '../arrays/counting-sort.js';
import { HEAVY, inSlices, LIGHT, type Steps } from '../arrays/steps.js';

/** Some rows as they were given, and the order that they are shown in. */
export interface Arranged<Row> {
  source: readonly Row[];
  order: Order;
  rows: Row[];
}

type IdOf<Row> = (row: Row) => unknown;

/** True after an edit, which replaces rows but moves none in the data. */
function* haveSameIds<Row>(rows: readonly Row[], before: readonly Row[], idOf: IdOf<Row>) {
  if (rows.length !== before.length) return false;
  return yield* inSlices(rows.length, LIGHT, (start, end) => {
    for (let i = start; i < end; i++) {
      // Unlike `===`, this does not fetch each row from memory.
      if (!Object.is(rows[i], before[i]) && idOf(rows[i]) !== idOf(before[i])) return true;
    }
    return false;
  });
}

/**
 * The order that keeps rows in the places that their ids have on screen. New rows follow, in source
 * order. Gives nothing if none of the shown rows is left.
 */
export function* holdOrder<Row>(
  rows: readonly Row[],
  { source, order, rows: shown }: Arranged<Row>,
  idOf: IdOf<Row>,
): Steps<Order | undefined> {
  if (yield* haveSameIds(rows, source, idOf)) return order;

  const placeById = new Map<unknown, number>();
  const places = new Uint32Array(rows.length);
  yield* inSlices(shown.length, HEAVY, (start, end) => {
    for (let place = start; place < end; place++) placeById.set(idOf(shown[place]), place);
  });
  yield* inSlices(rows.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) places[i] = placeById.get(idOf(rows[i])) ?? shown.length;
  });
  if (places.every((place) => place === shown.length)) return undefined;
  return yield* countingSort(places, shown.length + 1);
}
