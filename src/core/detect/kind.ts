import type { Criterion } from '../ordering/criterion.js';
import type { OrderChoice } from '../parsers/date-customs.js';
import type { DecimalMark } from '../parsers/number-layout.js';
import type { Range } from '../parsers/range.js';
import type { Tally } from './tally.js';

/** What a cell sorts by. A string sorts by code unit. */
export type Value = number | bigint | string | Range;

/** The number that a value, or a range, sorts by first. */
export const startOf = (value: unknown): number => Number(Array.isArray(value) ? value[0] : value);

/** One of the ways in which a kind may be written, and what sets it apart from the others. */
export interface Parser {
  parse(text: string): Value | undefined;
  /** Left out where a column mixes the two marks. */
  decimalMark?: DecimalMark;
  dateOrder?: OrderChoice;
  names?: 'month' | 'weekday';
}

/** Writes a stray's start as the column would, where shortening it is not enough. */
export type Completer = (start: string, rest: string) => string;

/**
 * A kind of value that a column's strings may hold. A clue is what one cell says about how its
 * whole column is written, such as its unit.
 */
export interface Kind<Clue extends string = string> {
  /** The declared `type` that reads this kind, if one does. */
  type?: 'number' | 'date';
  /** For a kind that reads ranges too, the kind of their ends. */
  ofEnds?: Kind;
  /** Gives nothing for a cell that cannot be of this kind. It must give a clue for all that read. */
  clueOf(text: string, criterion: Criterion): Clue | undefined;
  /** The ways in which a column with these clues may be written, likeliest first. */
  parsersFor(clues: Tally<Clue>, criterion: Criterion): Parser[];
  /** The words that follow most values, which a stray's own words are compared with. */
  unitOf?(clues: Tally<Clue>, criterion: Criterion): string;
  startCompleter?(clues: Tally<Clue>): Completer;
}

/** The clue of a kind whose cells say nothing about each other. */
export const fitsIf = (fits: boolean): string | undefined => (fits ? 'fits' : undefined);
