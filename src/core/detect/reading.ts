import type { Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { countRows, type Cell, type Cells } from './cells.js';
import type { Clues, Kind, Parser } from './kind.js';
import { shapesOf } from './shapes.js';

/** One way to read a column. */
export interface Reading {
  kind: Kind;
  clues: Clues;
  parse: Parser;
  /** Its place among the kind's parsers. */
  choice: number;
}

export interface CountedReading extends Reading {
  /** The rows that it cannot read. */
  misses: number;
}

const INFINITY = /^([-−+]?)(?:inf(?:inity)?|∞)$/i;

function infinityOf(text: string): number | undefined {
  const sign = INFINITY.exec(text)?.[1];
  if (sign === undefined) return undefined;
  return sign && sign !== '+' ? -Infinity : Infinity;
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

export const isMissedBy =
  ({ parse }: Reading) =>
  ({ text, bare }: Omit<Cell, 'count'>): boolean =>
    parse(text) === undefined && (bare === text || parse(bare) === undefined);

/** Gives nothing once it is clear that more than `allowed` rows cannot be of the kind. */
function* gatherClues(kind: Kind, cells: Cells, criterion: Criterion, allowed: number) {
  const clues: Clues = new Map();
  let withClue = 0;
  let withCommonest = 0;
  const lacksClue = ({ bare, count }: Cell) => {
    if (kind.hasOneClue && withClue - withCommonest > allowed) return true;
    const clue = clueOf(kind, bare, criterion);
    if (clue === undefined) return true;
    const total = (clues.get(clue) ?? 0) + count;
    clues.set(clue, total);
    withClue += count;
    withCommonest = Math.max(withCommonest, total);
    return false;
  };
  const lacking = yield* countRows(cells, lacksClue, allowed);
  const unread = lacking + (kind.hasOneClue ? withClue - withCommonest : 0);
  return clues.size && unread <= allowed ? clues : undefined;
}

/** The kinds that enough of a column's shapes could be. */
export function* likelyKinds(kinds: Kind[], cells: Cells, criterion: Criterion, allowed: number) {
  const shapes = yield* shapesOf(cells);
  if (!shapes) return kinds;
  const likely = [];
  for (const kind of kinds)
    if (yield* gatherClues(kind, shapes, criterion, allowed)) likely.push(kind);
  return likely;
}

/** The first of the readings that miss the fewest rows, if that is at most `allowed`. */
export function* bestReading(
  kinds: Kind[],
  cells: Cells,
  criterion: Criterion,
  allowed: number,
): Steps<CountedReading | undefined> {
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
