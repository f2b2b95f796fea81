import { some } from '../arrays/loops.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { decimalMarkOf } from '../parsers/number.js';
import { areMoreThan, cellsUpTo, oddRowsAmong, rowsOf, type Cell } from './cells.js';
import type { Kind, Parser } from './kind.js';
import { addRows, type Tally } from './tally.js';

/** One way to read a column: a kind, and one of its parsers. */
export interface Reading extends Parser {
  kind: Kind;
  clues: Tally<unknown>;
  criterion: Criterion;
}

/** A reading that was tried on some cells. */
export interface CountedReading extends Reading {
  /** The cells that it cannot read. */
  missed: Cell[];
  /** The number of rows that hold those. */
  misses: number;
}

/** Some cells, and the most of their rows that a reading may miss. */
export interface Count {
  cells: Cell[];
  criterion: Criterion;
  maxMisses: number;
  /** The same for a sample of the cells. A reading that fails there is not tried on them all. */
  gate?: Count | undefined;
}

const INFINITY = /^[-−+]?(?:inf(?:inity)?|∞)$/i;

function infinityOf(text: string): number | undefined {
  if (!INFINITY.test(text)) return undefined;
  return /^[-−]/.test(text) ? -Infinity : Infinity;
}

export const clueOf = (kind: Kind, text: string, criterion: Criterion): unknown =>
  text.length > MAX_PARSED_LENGTH ? undefined : kind.clueOf(text, criterion);

export const readingsOf = (kind: Kind, clues: Tally<unknown>, criterion: Criterion): Reading[] =>
  kind.parsersFor(clues, criterion).map((parser) => ({
    ...parser,
    kind,
    clues,
    criterion,
    parse(text) {
      if (text.length > MAX_PARSED_LENGTH) return undefined;
      return parser.parse(text) ?? (kind.type === 'number' ? infinityOf(text) : undefined);
    },
  }));

export const isMissedBy =
  ({ parse }: Reading) =>
  ({ text, valueText }: Cell): boolean =>
    parse(valueText) === undefined && (valueText === text || parse(text) === undefined);

/** Gives nothing once it is clear that more than `maxMisses` rows cannot be of the kind. */
function* gatherClues(kind: Kind, { cells, criterion, maxMisses }: Count) {
  const clues: Tally<unknown> = new Map();
  let rows = 0;
  let readable = 0;
  const isPossible = yield* inSlices(cells.length, HEAVY, (start, end) => {
    for (let i = start; i < end && rows - readable <= maxMisses; i++) {
      const { valueText, count } = cells[i];
      const clue = clueOf(kind, valueText, criterion);
      rows += count;
      if (clue === undefined) continue;
      const total = addRows(clues, clue, count);
      readable = kind.hasOneClue ? Math.max(readable, total) : readable + count;
    }
    return rows - readable > maxMisses;
  });
  return isPossible && clues.size > 0 ? clues : undefined;
}

/** Whether enough of some cells rule out the locale's decimal mark, for a reading with the other. */
export function* showsItsMark(reading: Reading, { cells, criterion }: Count, rows: number) {
  if (!reading.decimalMark || reading.decimalMark === decimalMarkOf(criterion.locale)) return true;
  const [usual] = readingsOf(reading.kind, reading.clues, criterion);
  const [isMissedByUsual, isMissed] = [usual, reading].map(isMissedBy);
  return yield* areMoreThan(
    oddRowsAmong(rows),
    cells,
    (cell) => isMissedByUsual(cell) && !isMissed(cell),
  );
}

/** A kind's readings of some cells. It has none if it is plain that they cannot beat `best`. */
function* contendersOf(kind: Kind, count: Count, best?: CountedReading): Steps<Reading[]> {
  const { criterion, gate } = count;
  const hasClue = ({ valueText }: Cell) => clueOf(kind, valueText, criterion) !== undefined;
  if (gate && !(yield* gatherClues(kind, gate))) return [];
  if (best && !(yield* some(best.missed, hasClue))) return [];
  const clues = yield* gatherClues(kind, toBeat(best, count));
  return clues ? readingsOf(kind, clues, criterion) : [];
}

/** The same count, in which only a reading that misses less than `best` will do. */
export const toBeat = <Given extends Count>(
  best: CountedReading | undefined,
  count: Given,
): Given => (best ? { ...count, maxMisses: best.misses - 1 } : count);

function* missedIn({ cells, maxMisses }: Count, reading: Reading) {
  return yield* cellsUpTo(maxMisses, cells, isMissedBy(reading));
}

/** The reading that misses fewer rows, or `best` if they miss as many. */
function* betterOf(best: CountedReading | undefined, reading: Reading, count: Count) {
  const isMissed = isMissedBy(reading);
  if (count.gate && !(yield* missedIn(count.gate, reading))) return best;
  // To do better, it must read a cell that the best so far missed.
  if (best && !(yield* some(best.missed, (cell) => !isMissed(cell)))) return best;
  const missed = yield* missedIn(toBeat(best, count), reading);
  if (!missed || !(yield* showsItsMark(reading, count, rowsOf(count.cells)))) return best;
  return { ...reading, missed, misses: rowsOf(missed) };
}

/** The first of the readings that miss the fewest rows, if that is few enough. */
export function* bestReading(kinds: Kind[], count: Count): Steps<CountedReading | undefined> {
  let best: CountedReading | undefined;
  for (const kind of kinds) {
    for (const reading of yield* contendersOf(kind, count, best)) {
      best = yield* betterOf(best, reading, count);
      if (best?.misses === 0) return best;
    }
  }
  return best;
}
