import { some } from '../arrays/loops.js';
import type { Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { dateOrderOf } from '../parsers/date-customs.js';
import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { decimalMarkOf } from '../parsers/number.js';
import { areMoreThan, cellsUpTo, oddRowsAmong, rowsOf, type Cell } from './cells.js';
import type { Kind, Parser } from './kind.js';
import { shortestOf } from './sample.js';
import { tallyOf, type Tally } from './tally.js';

/** One way to read a column: a kind, and one of its parsers. */
export interface Reading extends Parser {
  kind: Kind;
  clues: Tally;
  criterion: Criterion;
}

/** A reading that was tried on some cells. */
export interface CountedReading extends Reading {
  /** The cells that it cannot read. */
  missed: Cell[];
  /** The number of rows that hold those. */
  misses: number;
  /** The few of them to try other readings on. */
  shortestMissed: Cell[];
}

/** Some cells, and the most of their rows that a reading may miss. */
export interface Hurdle {
  cells: Cell[];
  criterion: Criterion;
  maxMisses: number;
  /** The same for a sample of the cells. A reading that fails there is not tried on them all. */
  gate?: Hurdle | undefined;
}

const INFINITY = /^[-−+]?(?:inf(?:inity)?|∞)$/i;

function infinityOf(text: string): number | undefined {
  if (!INFINITY.test(text)) return undefined;
  return /^[-−]/.test(text) ? -Infinity : Infinity;
}

export const clueOf = (kind: Kind, text: string, criterion: Criterion) =>
  text.length > MAX_PARSED_LENGTH ? undefined : kind.clueOf(text, criterion);

export const readingsOf = (kind: Kind, clues: Tally, criterion: Criterion): Reading[] =>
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

const startsWithYear = ({ dateOrder, criterion }: Reading) =>
  !!dateOrder && dateOrderOf(dateOrder, criterion.locale) === 'ymd';

/**
 * The likelier readings of the same kind, which an odd cell must not rule out: the one with the
 * locale's decimal mark, and those with the year at the other end. One date may swap day and month.
 */
function rivalsOf(reading: Reading): Reading[] {
  const { kind, clues, criterion, decimalMark, dateOrder = 'usual' } = reading;
  const hasOtherMark = decimalMark && decimalMark !== decimalMarkOf(criterion.locale);
  if (hasOtherMark) return readingsOf(kind, clues, criterion).slice(0, 1);
  if (dateOrder === 'usual') return [];
  const all = readingsOf(kind, clues, criterion);
  const likelier = all.slice(
    0,
    all.findIndex((other) => other.dateOrder === dateOrder),
  );
  return likelier.filter((other) => startsWithYear(other) !== startsWithYear(reading));
}

/** Whether some cells of a column of `rows` rows are enough to show that a reading is the one. */
export function* rulesOutRivals(reading: Reading, cells: Cell[], rows: number): Steps<boolean> {
  const isMissed = isMissedBy(reading);
  for (const isMissedByRival of rivalsOf(reading).map(isMissedBy)) {
    const showsIt = (cell: Cell) => isMissedByRival(cell) && !isMissed(cell);
    if (!(yield* areMoreThan(oddRowsAmong(rows), cells, showsIt))) return false;
  }
  return true;
}

function* readingsOn(kind: Kind, { cells, criterion }: Hurdle): Steps<Reading[]> {
  const clues = yield* tallyOf(cells, ({ valueText }) => clueOf(kind, valueText, criterion));
  return clues.size > 0 ? readingsOf(kind, clues, criterion) : [];
}

const fewMissedBy = (best: CountedReading, gate: Hurdle) =>
  gate.cells.filter(isMissedBy(best)).concat(best.shortestMissed);

/**
 * Whether a kind may beat the best reading so far. It must do well enough on the sample, and read
 * one of a few cells that the best one missed.
 */
function* isWorthCounting(kind: Kind, best: CountedReading | undefined, gate: Hurdle) {
  // A declared type may need only one cell, which no sample can rule out.
  if (!best && gate.maxMisses >= rowsOf(gate.cells)) return true;
  const cells = gate.cells.concat(best?.shortestMissed ?? []);
  const unread = best ? fewMissedBy(best, gate) : cells;
  const isHopeful = (reading: Reading) =>
    rowsOf(gate.cells.filter(isMissedBy(reading))) <= gate.maxMisses &&
    !unread.every(isMissedBy(reading));
  return (yield* readingsOn(kind, { ...gate, cells })).some(isHopeful);
}

/** The same hurdle, in which only a reading that misses less than `best` will do. */
export const toBeat = <Given extends Hurdle>(
  best: CountedReading | undefined,
  hurdle: Given,
): Given => (best ? { ...hurdle, maxMisses: best.misses - 1 } : hurdle);

/** The reading that misses fewer rows, or `best` if they miss as many. */
function* betterOf(best: CountedReading | undefined, reading: Reading, hurdle: Hurdle) {
  const isMissed = isMissedBy(reading);
  if (best) {
    // To do better, it must read a cell that the best one missed. One date may settle a column.
    const tried = hurdle.gate && !reading.dateOrder ? fewMissedBy(best, hurdle.gate) : best.missed;
    if (!(yield* some(tried, (cell) => !isMissed(cell)))) return best;
  }
  // The first reading is counted in full even if it fails: its misses rule out later ones cheaply.
  const maxMisses = hurdle.gate && !best ? Infinity : toBeat(best, hurdle).maxMisses;
  const missed = yield* cellsUpTo(maxMisses, hurdle.cells, isMissed);
  if (!missed || !(yield* rulesOutRivals(reading, hurdle.cells, rowsOf(hurdle.cells)))) return best;
  return { ...reading, missed, misses: rowsOf(missed), shortestMissed: yield* shortestOf(missed) };
}

/** The first of the readings that miss the fewest rows, if that is few enough. */
export function* bestReading(kinds: Kind[], hurdle: Hurdle): Steps<CountedReading | undefined> {
  let best: CountedReading | undefined;
  for (const kind of kinds) {
    if (best?.misses === 0) break;
    if (hurdle.gate && !(yield* isWorthCounting(kind, best, hurdle.gate))) continue;
    for (const reading of yield* readingsOn(kind, hurdle))
      best = yield* betterOf(best, reading, hurdle);
  }
  return best && best.misses <= hurdle.maxMisses ? best : undefined;
}
