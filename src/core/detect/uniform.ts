import { distinctValues } from '../arrays/distinct.js';
import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { isPlaceholder } from '../ordering/plain-value.js';
import { holdsDigit } from '../parsers/layout.js';
import { splitNotes } from '../parsers/notes.js';
import { canReadEnv } from '../warn.js';
import { detect } from './detect.js';
import { formatOf } from './formats.js';
import type { Parser } from './kind.js';
import { kindsFor, PLAIN_KINDS } from './kinds/index.js';
import { looksLikeCode } from './look-alikes.js';
import { mayHaveAmbiguousDates } from './misreads.js';
import { clueOf, isMissedBy, readingsOf } from './reading.js';

const standsForBlank = (value: unknown) =>
  typeof value === 'string' ? !value.trim() || isPlaceholder(value.trim()) : value == null;

/** A value as the census would have it, if it is a string that holds a digit. */
function digitCellOf(value: unknown) {
  const text = typeof value === 'string' ? value.trim() : '';
  const bare = splitNotes(text)?.bare ?? text;
  return holdsDigit(bare) && !isPlaceholder(bare) ? { text, bare } : undefined;
}

/** Fills in `doubles`, and gives the first row that is neither a double nor a blank, if any. */
function* parseAll(values: unknown[], parse: Parser, doubles: Float64Array) {
  let oddRow: number | undefined;
  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let row = start; row < end; row++) {
      prefetch(values, row);
      const value = values[row];
      const parsed = typeof value === 'string' ? parse(value.trim()) : undefined;
      if (typeof parsed === 'number') doubles[row] = parsed;
      else if (standsForBlank(value)) doubles[row] = NaN;
      else {
        oddRow = row;
        return true;
      }
    }
    return false;
  });
  return oddRow;
}

/**
 * Reads a clean column of numbers or dates in one pass, with no counting. Exact because `detect`
 * takes the first reading that misses no cell, and a reading is passed over here only for a miss.
 */
export function* readUniform(values: unknown[], criterion: Criterion) {
  const first = digitCellOf(values.find((value) => !standsForBlank(value)));
  if (!first || looksLikeCode(first.bare)) return undefined;
  const kinds = kindsFor(criterion).filter((kind) => PLAIN_KINDS.includes(kind));
  const readings = kinds.flatMap((kind) => {
    const clue = clueOf(kind, first.bare, criterion);
    return clue === undefined ? [] : readingsOf(kind, new Map([[clue, 1]]), criterion);
  });

  const oddCells = [first];
  for (const reading of readings) {
    const isMissed = isMissedBy(reading);
    if (oddCells.some(isMissed)) continue;
    const doubles = new Float64Array(values.length);
    const oddRow = yield* parseAll(values, reading.parse, doubles);
    if (oddRow === undefined) {
      if (canReadEnv && process.env.NODE_ENV !== 'production') {
        const mayWarn = yield* mayHaveAmbiguousDates(values, criterion, reading);
        if (mayWarn) yield* detect(yield* distinctValues(values), criterion);
      }
      return { format: formatOf(reading, criterion.type === 'auto'), doubles };
    }
    const odd = digitCellOf(values[oddRow]);
    if (!odd || !isMissed(odd)) break;
    oddCells.push(odd);
  }
  return undefined;
}
