import type { Criterion } from '../ordering/criterion.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { countRows, find, type Cell, type Cells } from './cells.js';
import { addClue, type Clues, type Kind, type Parser } from './kind.js';

/** Words that a column repeats around its values. */
export interface Phrases {
  shown: Map<string, [lead: string, trail: string]>;
  /** A cell's value, and those of its words that not every cell has. */
  split(text: string): [value: string, remark: string];
  /** The lowest of the values among them. */
  lowest?: number;
}

/** One way to read a column. */
export interface Reading {
  kind: Kind;
  clues: Clues;
  parse: Parser;
  /** Its place among the kind's parsers. */
  choice: number;
  phrases?: Phrases;
}

/** With the number of rows that it cannot read. */
export type CountedReading = Reading & { misses: number };

function infinityOf(text: string): number | undefined {
  const [infinity, minus] = /^(?:([-−])|\+)?(?:inf(?:inity)?|∞)$/i.exec(text) ?? [];
  return infinity ? (minus ? -Infinity : Infinity) : undefined;
}

export const clueOf = (kind: Kind, text: string, criterion: Criterion): unknown =>
  text.length > MAX_PARSED_LENGTH ? undefined : kind.clueOf(text, criterion);

export const readingsOf = (kind: Kind, clues: Clues, criterion: Criterion): Reading[] =>
  kind.parsersFor(clues, criterion).map((parser, choice) => ({
    kind,
    choice,
    clues,
    parse(text) {
      if (text.length > MAX_PARSED_LENGTH) return undefined;
      return parser(text) ?? (kind.type === 'number' ? infinityOf(text) : undefined);
    },
  }));

/** The readings that one cell suggests by itself. */
export function readingsOfCell(kind: Kind, text: string, criterion: Criterion): Reading[] {
  const clue = clueOf(kind, text, criterion);
  return clue === undefined ? [] : readingsOf(kind, new Map([[clue, 1]]), criterion);
}

export const isMissedBy =
  ({ parse }: Reading) =>
  ({ text, bare }: Pick<Cell, 'text' | 'bare'>): boolean =>
    parse(text) === undefined && (bare === text || parse(bare) === undefined);

/** Gives nothing once it is clear that more than `allowed` rows cannot be of the kind. */
export function* gatherClues(kind: Kind, cells: Cells, criterion: Criterion, allowed: number) {
  const clues: Clues = new Map();
  let rows = 0;
  let readable = 0;
  const isHopeless = yield* find(cells, ({ bare, count }) => {
    const clue = clueOf(kind, bare, criterion);
    if (clue !== undefined) {
      const total = addClue(clues, clue, count);
      readable = kind.hasOneClue ? Math.max(readable, total) : readable + count;
    }
    return (rows += count) - readable > allowed;
  });
  return clues.size && !isHopeless ? clues : undefined;
}

/** The first of the readings that miss the fewest rows, if that is at most `allowed`. */
export function* bestReading(kinds: Kind[], cells: Cells, criterion: Criterion, allowed: number) {
  let best: CountedReading | undefined;
  for (const kind of kinds) {
    const clues = yield* gatherClues(kind, cells, criterion, allowed);
    for (const reading of clues ? readingsOf(kind, clues, criterion) : []) {
      const misses = yield* countRows(cells, isMissedBy(reading), allowed);
      if (misses > allowed) continue;
      best = { ...reading, misses };
      if (!misses) return best;
      allowed = misses - 1;
    }
  }
  return best;
}
