import type { Criterion } from '../ordering/criterion.js';

export type Parser = (text: string) => number | bigint | undefined;

/** A kind of value that a column's strings may hold. */
export interface Kind {
  type: 'number' | 'date';
  /** The ways in which a column of this kind may be written, likeliest first. */
  parsersFor(criterion: Criterion): Parser[];
}
