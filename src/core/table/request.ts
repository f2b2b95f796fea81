import { sameItems } from '../memo.js';
import type { TableInput } from './table-sorter.js';

/** What is asked for, apart from data, functions and objects, which may be new on every render. */
const requestOf = <Row>({ criteria, hold, pinned = {} }: TableInput<Row>) =>
  criteria
    .flatMap(({ slots, ...fields }) => [
      ...Object.values({ ...fields, ...slots }),
      ...slots.byToken.keys(),
    ])
    .concat(pinned.head, hold, pinned.tail, pinned.sort)
    .filter((setting) => Object(setting) !== setting);

export const isSameRequest = <Row>(a: TableInput<Row>, b: TableInput<Row>): boolean =>
  sameItems(requestOf(a), requestOf(b));

/** Whether there are as many rows, and each is a new object. */
export const isRebuilt = (before: readonly unknown[], after: readonly unknown[]): boolean =>
  before.length === after.length && after.every((row, at) => row !== before[at]);

export const sameFields = (a: unknown, b: unknown): boolean =>
  sameItems(Object.values(a ?? {}), Object.values(b ?? {}));
