import { inSlices, LIGHT, type Steps } from './steps.js';

export function* pick<Item>(items: ArrayLike<Item>, order: ArrayLike<number>): Steps<Item[]> {
  const picked = new Array<Item>(order.length);
  yield* inSlices(order.length, LIGHT, (start, end) => {
    for (let i = start; i < end; i++) picked[i] = items[order[i]];
  });
  return picked;
}
