import { forEach, some } from '../../arrays/loops.js';
import type { Steps } from '../../arrays/steps.js';
import { oddRowsAmong, rowsOf, type Cell } from '../cells.js';
import { changesOrder } from '../changes-order.js';
import type { Gate } from '../gate.js';
import { startOf } from '../kind.js';
import { kindsFor } from '../kinds/index.js';
import { bestTrueReading } from '../look-alikes.js';
import { isMissedBy, toBeat, type Hurdle, type CountedReading, type Reading } from '../reading.js';
import { SAMPLE_ROWS } from '../sample.js';
import { areClear } from './clear.js';
import { confirmFreeText, confirmPhrases } from './confirm.js';
import { condensed, searchForPhrases } from './search.js';
import { withoutPhrases, type Phrases } from './split.js';
import { BOTH_WAYS, mayBeClear } from './ways.js';

export interface PhrasedReading extends Reading {
  phrases?: Phrases;
  /** The column's lowest value, up to which a phrase is taken to mean "less than". */
  lowest?: number;
}

type Found = PhrasedReading & CountedReading;
type GatedHurdle = Hurdle & { gate: Gate };

const readsMost = (reading: CountedReading | undefined, { cells }: Hurdle) =>
  reading !== undefined && reading.misses <= rowsOf(cells) / 3;

/** Where some cells of a long column read as they are, a few of each side stand in for the rest. */
function cellsToSearch(plain: CountedReading | undefined, hurdle: GatedHurdle): Cell[] {
  const { cells, gate } = hurdle;
  if (!plain || !readsMost(plain, hurdle) || rowsOf(cells) <= SAMPLE_ROWS) return cells;
  const isMissed = isMissedBy(plain);
  return gate.cells.filter((cell) => !isMissed(cell)).concat(plain.shortestMissed);
}

/** The lowest value, but for odd cells below it. */
function* lowestOf(values: Cell[], { parse }: Reading): Steps<number> {
  const odd = oddRowsAmong(rowsOf(values));
  const lowest = new Array<number>(odd + 1).fill(Infinity);
  yield* forEach(values, ({ valueText, count }) => {
    const value = startOf(parse(valueText) ?? Infinity);
    for (let row = 0; row < count && value < lowest[odd]; row++) {
      lowest[odd] = value;
      lowest.sort((a, b) => a - b);
    }
  });
  return lowest[odd];
}

function* readingPast(phrases: Phrases, hurdle: GatedHurdle): Steps<Found | undefined> {
  const { criterion } = hurdle;
  const gate = { ...hurdle.gate, cells: yield* withoutPhrases(hurdle.gate.cells, phrases) };
  if (phrases.hasFreeText && !(yield* mayBeClear(gate))) return undefined;
  const cells = yield* withoutPhrases(hurdle.cells, phrases);
  if (phrases.hasFreeText && !(yield* areClear(cells, criterion))) return undefined;
  const reading = yield* bestTrueReading(kindsFor(criterion), { ...hurdle, cells, gate });
  if (!reading) return undefined;
  // Free text is never taken for a bound, so it needs no lowest value.
  if (phrases.hasFreeText) return { ...reading, phrases };
  return { ...reading, phrases, lowest: yield* lowestOf(cells, reading) };
}

/** The reading past some phrases if it is the better one, and otherwise `best`. */
function* betterPast(phrases: Phrases, best: Found | undefined, hurdle: GatedHurdle) {
  const found = yield* readingPast(phrases, toBeat(best, hurdle));
  if (!found) return best;
  if (!best || !readsMost(best, hurdle)) return found;
  // One odd cell must not turn `2 days ago` into the number 2.
  if (found.kind.type !== best.kind.type) return best;
  // Nor may `5. km` make a phrase of the unit that sets `2 km` apart from `800 m`.
  if (!best.phrases && changesOrder(found, best, hurdle.gate.cells)) return best;
  // A phrase can say "less than", and free text cannot. So free text wins only with another kind.
  const losesBounds = phrases.hasFreeText && best.phrases && found.kind === best.kind;
  return losesBounds ? best : found;
}

/**
 * The best reading of the cells with a digit. That is `plain`, which takes them as they are, unless
 * passing over words around the values reads more.
 */
export function* bestPastPhrases(
  plain: CountedReading | undefined,
  hurdle: GatedHurdle,
): Steps<Found | undefined> {
  const { cells, criterion, gate } = hurdle;
  // Beside plain values even one cell may have a phrase, which a sample would not show.
  const ways = readsMost(plain, hurdle) ? BOTH_WAYS : gate.ways;
  // One text alone cannot show which of its words are repeated.
  const isOneText = cells.every(({ valueText }) => valueText === cells[0].valueText);
  if (plain?.misses === 0 || ways.length === 0 || isOneText) return plain;

  // Before free text, only a lead is searched for, and the sample shows that.
  const triesRepeated = ways.includes('repeated');
  const searched = yield* condensed(triesRepeated ? cellsToSearch(plain, hurdle) : gate.cells);
  const { aroundFirst, aroundLast } = yield* searchForPhrases(searched, criterion);

  let best: Found | undefined = plain;
  for (const words of triesRepeated ? [aroundLast, aroundFirst] : []) {
    const phrases = words && (yield* confirmPhrases(words, searched, criterion));
    if (phrases) best = yield* betterPast(phrases, best, hurdle);
    if (best?.misses === 0) return best;
  }
  if (!ways.includes('free text')) return best;

  const freeText = yield* confirmFreeText(aroundFirst?.leads ?? [], searched, criterion);
  const opensWithValue = ({ valueText }: Cell) => !!freeText.split(valueText).rest;
  const mayReadMore = !best || (yield* some(best.shortestMissed, opensWithValue));
  return mayReadMore ? yield* betterPast(freeText, best, hurdle) : best;
}
