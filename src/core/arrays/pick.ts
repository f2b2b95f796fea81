import { inSlices, LIGHT, type Steps } from './steps.js';

function pickInto<Item>(
  picked: Item[],
  items: ArrayLike<Item>,
  order: ArrayLike<number>,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) picked[i] = items[order[i]];
}

export function* pick<Item>(items: ArrayLike<Item>, order: ArrayLike<number>): Steps<Item[]> {
  const picked = new Array<Item>(order.length);
  yield* inSlices(order.length, LIGHT, (start, end) => pickInto(picked, items, order, start, end));
  return picked;
}
