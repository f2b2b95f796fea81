import { countsOf } from '../../arrays/counting-sort.js';
import type { Distinct } from '../../arrays/distinct.js';
import { prefetch } from '../../arrays/prefetch.js';
import { inSlices, LIGHT } from '../../arrays/steps.js';
import { TEXT_FORMAT } from '../../keys/format.js';
import type { Criterion } from '../../ordering/criterion.js';
import { slotOf } from '../../ordering/slots.js';
import { holdsDigit } from '../../parsers/layout.js';
import { find, type Cell, type Cells } from '../cells.js';
import { wordIn } from '../census.js';
import { WORDS_FORMAT } from '../formats.js';
import { PLAIN_KINDS } from '../kinds/index.js';
import { areNoValues, isNeverValue } from '../look-alikes.js';
import { clueOf } from '../reading.js';
import { areVariedAlone, areVariedBesideDigits } from './varied-words.js';

function* formatOfWords(cells: Cells, criterion: Criterion, filled: number) {
  const isDigitCell = ({ text }: Cell) => wordIn(text) === undefined;
  const isOdd = (cell: Cell) =>
    isDigitCell(cell) &&
    PLAIN_KINDS.every((kind) => clueOf(kind, cell.text, criterion) === undefined);
  const digitCell = yield* find(cells, isDigitCell);
  if (!(yield* areVariedAlone(cells, filled / (digitCell ? 2 : 3)))) return undefined;
  // Among so many words, values are still read if all are plain numbers or dates.
  return digitCell ? (yield* find(cells, isOdd)) && TEXT_FORMAT : WORDS_FORMAT;
}

/** Knows addresses, emails and names for text from a part of their rows, and learns no language. */
export function* formatOfText({ values, indices }: Distinct, criterion: Criterion) {
  const counts = yield* countsOf(indices, values.length);
  const valueAt = (i: number) => (slotOf(criterion.slots, values[i]) ? '' : (values[i] ?? ''));
  let filled = 0;
  const areStrings = yield* inSlices(values.length, LIGHT, (start, end) => {
    for (; start < end && typeof valueAt(start) === 'string'; start++) {
      prefetch(values, start);
      if (valueAt(start)) filled += counts[start];
    }
    return start < end;
  });
  if (!areStrings) return undefined;
  const textAt = (i: number) => (valueAt(i) as string).trim();
  const cells: Cells = {
    length: values.length,
    at(i) {
      prefetch(values, i);
      const text = textAt(i);
      return { text, bare: text, count: counts[i] };
    },
  };
  // A few cells, from all over the column, say which test is worth its time.
  const ninthAt = (_: unknown, ninth: number) => textAt(Math.floor((ninth * values.length) / 9));
  const sample = Array.from({ length: 9 }, ninthAt).filter(Boolean);
  if (!sample.every(holdsDigit)) return yield* formatOfWords(cells, criterion, filled);
  const isText = yield* sample.some(isNeverValue)
    ? areNoValues(cells, filled / 3)
    : areVariedBesideDigits(cells, sample, criterion.locale, filled / 3);
  return isText && TEXT_FORMAT;
}
