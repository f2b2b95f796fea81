import type { Criterion } from '../ordering/criterion.js';
import type { Range } from '../parsers/range.js';

/** The value of a cell without notes. A string sorts by code unit. */
export type Parser = (text: string) => number | bigint | string | Range | undefined;

/** The number that a value, or a range, sorts by first. */
export const startOf = (value: unknown): number => Number([value].flat()[0]);

/** How many of a column's cells gave each clue. Equal records may stand apart. */
export type Clues<Clue = unknown> = Map<Clue, number>;

/** Writes a stray's start as the column would, where cutting is not enough. */
export type Completer = (start: string, rest: string) => string;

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
  startCompleter?(clues: Clues<Clue>): Completer;
}

/** Counts some more rows for a clue, and gives its new total. */
export function addClue<Clue>(clues: Clues<Clue>, clue: Clue, rows: number): number {
  const total = (clues.get(clue) ?? 0) + rows;
  clues.set(clue, total);
  return total;
}

type FactOf<Clue> = (clue: Clue) => string | undefined;

/** The commonest of one fact about the clues. Ties go by code unit, and not by the rows' order. */
export function commonest<Clue>(clues: Clues<Clue>, factOf: FactOf<Clue> = String) {
  const totals = new Map<string, number>();
  let best = '';
  let most = 0;
  for (const [clue, count] of clues) {
    const fact = factOf(clue);
    if (fact === undefined) continue;
    const total = addClue(totals, fact, count);
    if (total > most || (total === most && fact < best)) [best, most] = [fact, total];
  }
  return best;
}
