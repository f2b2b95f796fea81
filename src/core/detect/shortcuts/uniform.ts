import { distinctValues, type Distinct } from '../../arrays/distinct.js';
import { prefetch } from '../../arrays/prefetch.js';
import { HEAVY, inSlices, type Steps } from '../../arrays/steps.js';
import type { Uniform } from '../../keys/format.js';
import type { Criterion } from '../../ordering/criterion.js';
import { isPlaceholder } from '../../ordering/plain-value.js';
import { languageOf } from '../../parsers/intl.js';
import { holdsDigit, MAX_PARSED_LENGTH } from '../../parsers/layout.js';
import { bareOf } from '../../parsers/notes.js';
import { numberLayoutOf } from '../../parsers/number.js';
import { canReadEnv } from '../../warn.js';
import { find } from '../cells.js';
import { wordIn } from '../census.js';
import { detect } from '../detect.js';
import { formatOf } from '../formats.js';
import type { Parser } from '../kind.js';
import { date } from '../kinds/date.js';
import { id } from '../kinds/id.js';
import { kindsFor, PLAIN_KINDS } from '../kinds/index.js';
import { CODE, isNeverValue } from '../look-alikes.js';
import { isMissedBy, readingsOfCell, type Reading } from '../reading.js';
import { mayBeAmbiguous } from '../warnings/ambiguity.js';

const standsForBlank = (value: unknown) =>
  typeof value === 'string' ? !value.trim() || isPlaceholder(value.trim()) : value == null;

/** A value as the census would have it, if it is a string that holds a digit. */
function digitCellOf(value: unknown) {
  const text = typeof value === 'string' ? value.trim() : '';
  return wordIn(text) === undefined && { text, bare: bareOf(text) };
}

function* readIds(values: unknown[], reading: Reading): Steps<Uniform | undefined> {
  const isOdd = (value: unknown) =>
    typeof value === 'string' ? !reading.parse(value) : value != null;
  const odd = yield* find(values, isOdd);
  return odd === undefined ? { format: formatOf(reading, true) } : undefined;
}

/** Fills in `doubles`, with NaN for the other cells, until it meets one that is no blank or word. */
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

const endsInWord = (text: string) => text[text.length - 1] >= 'a' || text.endsWith('.');

/** Streets, and words of other languages, are left to `detect`, which may not need to learn them. */
function suitsIn(locale: string): (text: string) => boolean {
  return languageOf(locale) === 'en'
    ? (text) => !(endsInWord(text) && isNeverValue(text))
    : (text) => /^[ -@TZ]+$/.test(text);
}

/** Tries each reading that fits the first cell, and every cell that an earlier one missed. */
function* readDoubles(
  { values, indices }: Distinct,
  first: { text: string; bare: string },
  criterion: Criterion,
): Steps<Uniform | undefined> {
  const isAuto = criterion.type === 'auto';
  // Words are weighed by rows, so only a list with its repeats will do.
  const allowsWords = isAuto && values.length === indices.length;
  const suits = suitsIn(criterion.locale);
  const oddCells = [first];
  for (const kind of kindsFor(criterion, PLAIN_KINDS)) {
    const mayHaveWords = kind === date || numberLayoutOf(first.bare)?.unit;
    if (mayHaveWords && !suits(first.bare)) return undefined;
    for (const reading of readingsOfCell(kind, first.bare, criterion)) {
      const isMissed = isMissedBy(reading);
      if (oddCells.some(isMissed)) continue;
      const parseSuited: Parser = (text) => (suits(text) ? reading.parse(text) : undefined);
      const parse = mayHaveWords ? parseSuited : reading.parse;
      const { oddRow, ...read } = yield* parseAll(values, parse, allowsWords);
      if (oddRow === undefined) return { ...read, format: formatOf(reading, isAuto) };
      const odd = digitCellOf(values[oddRow]);
      if (!odd || !isMissed(odd)) return undefined;
      oddCells.push(odd);
    }
  }
  return undefined;
}

/**
 * Reads a column of like ids, numbers or dates, and perhaps some words, in one pass. Exact because
 * `detect` takes the first reading that misses no cell, and only a miss passes over one here.
 */
export function* readUniform(column: Distinct, criterion: Criterion): Steps<Uniform | undefined> {
  const { values } = column;
  const first = digitCellOf(values.find((value) => !standsForBlank(value)));
  if (!first || first.text.length > MAX_PARSED_LENGTH) return undefined;
  if (CODE.test(first.bare) || isNeverValue(first.bare)) return undefined;
  const [ids] = criterion.type === 'auto' ? readingsOfCell(id, first.bare, criterion) : [];
  const uniform = yield* ids ? readIds(values, ids) : readDoubles(column, first, criterion);
  if (canReadEnv() && process.env.NODE_ENV !== 'production' && uniform?.doubles) {
    const mayWarn = uniform.hasWords || (yield* mayBeAmbiguous(values, criterion, uniform.format));
    if (mayWarn) yield* detect(yield* distinctValues(values), criterion);
  }
  return uniform;
}
