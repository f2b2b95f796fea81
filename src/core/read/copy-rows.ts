import type { Data } from '../types/ordering.js';
import { toArray } from './read.js';

const drained = new WeakMap<object, readonly unknown[]>();

/**
 * A copy of the rows. An iterator gives them only once, and React may render with it many times.
 */
export function copyRows<Row>(data: Data<Row>): readonly Row[] {
  const rows = (drained.get(data as object) as Row[] | undefined) ?? [...toArray(data)];
  if ((data as Partial<Iterator<Row>> | null | undefined)?.next) drained.set(data as object, rows);
  return rows;
}
