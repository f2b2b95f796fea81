import type { Criterion } from '../ordering/criterion.js';

/** The value of a cell without notes. A string sorts by code unit. */
export type Parser = (text: string) => number | bigint | string | undefined;

/** How many of a column's cells gave each clue. */
export type Clues = Map<string, number>;

/** A kind of value that a column's strings may hold. */
export interface Kind {
  /** The declared `type` that reads this kind, if one does. */
  type?: 'number' | 'date';
  /**
   * For a kind whose cells may hold no digit, a pattern that the start of each such cell matches.
   */
  wordStart?(locale: string): string;
  /** Whether the cells that read all give one clue, so that a search can give up early. */
  hasOneClue?: boolean;
  /**
   * What a cell says about its column, such as its unit, or nothing if it cannot be of this kind.
   * Text columns go through this too, so it must be quick.
   */
  clueOf(text: string, criterion: Criterion): string | undefined;
  /** The ways in which a column with these clues may be written, likeliest first. */
  parsersFor(clues: Clues, criterion: Criterion): Parser[];
  /** The start of a stray as the column would write it, where it needs more than cutting off. */
  completeStart?(start: string, rest: string, commonestClue: string): string;
}

/** A tie goes to the first in code-unit order, so that the order of the rows plays no part. */
export function commonest(clues: Clues): string {
  let best = '';
  let most = 0;
  for (const [clue, count] of clues) {
    if (count > most || (count === most && clue < best)) [best, most] = [clue, count];
  }
  return best;
}
