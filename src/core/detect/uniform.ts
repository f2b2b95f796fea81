import { distinctValues, type Distinct } from '../arrays/distinct.js';
import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import type { Uniform } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { isPlaceholder } from '../ordering/plain-value.js';
import { languageOf } from '../parsers/intl.js';
import { holdsDigit } from '../parsers/layout.js';
import { canReadEnv } from '../warn.js';
import { digitCellOf } from './cells.js';
import { detect } from './detect.js';
import { formatOf } from './formats.js';
import type { Parser } from './kind.js';
import { date } from './kinds/date.js';
import { id } from './kinds/id.js';
import { kindsFor, PLAIN_KINDS } from './kinds/index.js';
import { isLabel } from './kinds/wording.js';
import { looksLikeCode } from './look-alikes.js';
import { clueOf, isMissedBy, readingsOf } from './reading.js';
import { mayBeAmbiguous } from './warnings/ambiguity.js';

const standsForBlank = (value: unknown) =>
  typeof value === 'string' ? !value.trim() || isPlaceholder(value.trim()) : value == null;

const areAllRead = (values: unknown[], parse: Parser) =>
  inSlices(values.length, HEAVY, (start, end) => {
    for (let row = start; row < end; row++) {
      prefetch(values, row);
      const value = values[row];
      if (typeof value === 'string' ? !parse(value) : value != null) return true;
    }
    return false;
  });

/**
 * Fills in `doubles`, with NaN for the other cells, until it meets one that is no blank or word.
 */
function* parseAll(values: unknown[], parse: Parser, allowsWords: boolean) {
  const doubles = new Float64Array(values.length);
  let oddRow: number | undefined;
  let words = 0;
  let blanks = 0;
  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let row = start; row < end && oddRow === undefined; row++) {
      prefetch(values, row);
      const value = values[row];
      const parsed = typeof value === 'string' ? parse(value.trim()) : undefined;
      doubles[row] = typeof parsed === 'number' ? parsed : NaN;
      if (typeof parsed === 'number') continue;
      const isWord = typeof value === 'string' && !holdsDigit(value);
      const valuesFillHalf = 2 * words < row - blanks;
      if (standsForBlank(value)) blanks++;
      else if (allowsWords && isWord && valuesFillHalf) words++;
      else oddRow = row;
    }
    return oddRow !== undefined;
  });
  return { doubles, oddRow, hasWords: words > 0 };
}

/**
 * Reads a column of like ids, numbers or dates, and perhaps some words, in one pass. Exact because
 * `detect` takes the first reading that misses no cell, and only a miss passes over one here.
 */
export function* readUniform(
  { values, indices }: Distinct,
  criterion: Criterion,
): Steps<Uniform | undefined> {
  const first = digitCellOf(values.find((value) => !standsForBlank(value)));
  if (!first || looksLikeCode(first.bare)) return undefined;
  const isAuto = criterion.type === 'auto';
  const idClue = isAuto && clueOf(id, first.bare, criterion);
  if (idClue) {
    const [reading] = readingsOf(id, new Map([[idClue, 1]]), criterion);
    return (yield* areAllRead(values, reading.parse))
      ? { format: formatOf(reading, true) }
      : undefined;
  }
  // Another language's words are learnt only once `examine` has found that a column needs them.
  const isEnglish = languageOf(criterion.locale) === 'en';
  const needsNoWords = (text: string) => isEnglish || /^[ -@TZ]+$/.test(text);
  const readings = kindsFor(criterion, PLAIN_KINDS).flatMap((kind) => {
    if (kind === date && !needsNoWords(first.bare)) return [];
    const clue = clueOf(kind, first.bare, criterion);
    if (clue === undefined) return [];
    // A street is seldom the unit of a whole column.
    return kind === date || !clue || (isEnglish && !isLabel(clue as string))
      ? readingsOf(kind, new Map([[clue, 1]]), criterion)
      : [];
  });

  // Words are weighed by rows, so only a list with its repeats will do.
  const allowsWords = isAuto && values.length === indices.length;
  const oddCells = [first];
  for (const reading of readings) {
    const isMissed = isMissedBy(reading);
    if (oddCells.some(isMissed)) continue;
    const parse: Parser =
      isEnglish || reading.kind !== date
        ? reading.parse
        : (text) => (needsNoWords(text) ? reading.parse(text) : undefined);
    const { doubles, oddRow, hasWords } = yield* parseAll(values, parse, allowsWords);
    if (oddRow === undefined) {
      if (canReadEnv && process.env.NODE_ENV !== 'production') {
        const mayWarn = hasWords || (yield* mayBeAmbiguous(values, criterion, reading));
        if (mayWarn) yield* detect(yield* distinctValues(values), criterion);
      }
      return { format: formatOf(reading, isAuto), doubles, hasWords };
    }
    const odd = digitCellOf(values[oddRow]);
    if (!odd || !isMissed(odd)) break;
    oddCells.push(odd);
  }
  return undefined;
}
