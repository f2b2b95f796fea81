import { sameItems } from '../memo.js';
import type { TableInput } from './table-sorter.js';

/** Functions and objects may be new on every render, so only other settings tell requests apart. */
const isPrimitive = (setting: unknown) => Object(setting) !== setting;

/** What is asked for, apart from the data. */
const requestOf = <Row>({ criteria, hold, pinned = {} }: TableInput<Row>) =>
  criteria
    .flatMap(({ slots, ...fields }) => [
      ...Object.values({ ...fields, ...slots }),
      ...slots.byToken.keys(),
    ])
    .concat(pinned.head, hold, pinned.tail, pinned.sort)
    .filter(isPrimitive);

export const isSameRequest = <Row>(a: TableInput<Row>, b: TableInput<Row>): boolean =>
  sameItems(requestOf(a), requestOf(b));

/** Whether there are as many rows, and each is a new object. */
export const isRebuilt = (before: readonly unknown[], after: readonly unknown[]): boolean =>
  before.length === after.length && after.every((row, at) => row !== before[at]);

export const sameFields = (a: unknown, b: unknown): boolean =>
  sameItems(Object.values(a ?? {}), Object.values(b ?? {}));
