import type { Criterion } from '../ordering/criterion.js';
import type { Range } from '../parsers/range.js';

/** The value of a cell without notes. A string sorts by code unit. */
export type Parser = (text: string) => number | bigint | string | Range | undefined;

/** How many of a column's cells gave each clue. Equal records may stand apart: use `tallyBy`. */
export type Clues<Clue = unknown> = Map<Clue, number>;

/** A kind of value that a column's strings may hold. */
export interface Kind<Clue = unknown> {
  /** The declared `type` that reads this kind, if one does. */
  type?: 'number' | 'date';
  /** For a kind that reads ranges too, the kind of their ends. */
  ofEnds?: Kind;
  /** Whether the cells that read all give one clue, so that a search can give up early. */
  hasOneClue?: boolean;
  /**
   * What a cell says about its column, such as its unit, or nothing if it cannot be of this kind.
   * Text columns go through this too, so it must be quick, and whether it gives a clue may not
   * depend on which digits the cell has.
   */
  clueOf(text: string, criterion: Criterion): Clue | undefined;
  /** The ways in which a column with these clues may be written, likeliest first. */
  parsersFor(clues: Clues<Clue>, criterion: Criterion): Parser[];
  /** Makes a function that writes a stray's start as the column would, where cutting is not enough. */
  startCompleter?(clues: Clues<Clue>): (start: string, rest: string) => string;
}

/** The counts of one fact about the clues. Those that lack it are left out. */
export function tallyBy<Clue>(clues: Clues<Clue>, factOf: (clue: Clue) => string | undefined) {
  const facts: Clues<string> = new Map();
  for (const [clue, count] of clues) {
    const fact = factOf(clue);
    if (fact !== undefined) facts.set(fact, (facts.get(fact) ?? 0) + count);
  }
  return facts;
}

/** A tie goes to the first in code-unit order, so that the order of the rows plays no part. */
export function commonest(clues: Clues<string>): string {
  let best = '';
  let most = 0;
  for (const [clue, count] of clues) {
    if (count > most || (count === most && clue < best)) [best, most] = [clue, count];
  }
  return best;
}
