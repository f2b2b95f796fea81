import { countsOf } from '../../arrays/counting-sort.js';
import type { Distinct } from '../../arrays/distinct.js';
import { prefetch } from '../../arrays/prefetch.js';
import { inSlices, LIGHT } from '../../arrays/steps.js';
import { TEXT_FORMAT } from '../../keys/format.js';
import type { Criterion } from '../../ordering/criterion.js';
import { slotOf } from '../../ordering/slots.js';
import { holdsDigit } from '../../parsers/layout.js';
import { find, type Cells } from '../cells.js';
import { wordIn } from '../census.js';
import { WORDS_FORMAT } from '../formats.js';
import { PLAIN_KINDS } from '../kinds/index.js';
import { areNoValues, isNeverValue } from '../look-alikes.js';
import { bestReading } from '../reading.js';
import { areVariedAlone, areVariedBesideDigits } from './varied-words.js';

function* formatOfWords(cells: Cells, criterion: Criterion, filled: number) {
  const odd = yield* find(cells, ({ text }) => wordIn(text) === undefined);
  if (!(yield* areVariedAlone(cells, filled / (odd ? 2 : 3)))) return undefined;
  if (!odd) return WORDS_FORMAT;
  // Among so many words, only plain numbers or dates are still read.
  return (yield* bestReading(PLAIN_KINDS, [odd], criterion, 0)) ? undefined : TEXT_FORMAT;
}

/** Knows addresses, emails and names for text from a part of their rows, and learns no language. */
export function* formatOfText({ values, indices }: Distinct, criterion: Criterion) {
  const counts = yield* countsOf(indices, values.length);
  const valueAt = (i: number) => (slotOf(criterion.slots, values[i]) ? '' : (values[i] ?? ''));
  let filled = 0;
  const areStrings = yield* inSlices(values.length, LIGHT, (start, end) => {
    for (; start < end && typeof valueAt(start) === 'string'; start++)
      if (valueAt(start)) filled += counts[start];
    return start < end;
  });
  if (!areStrings) return undefined;
  const cells: Cells = {
    length: values.length,
    at(i) {
      prefetch(values, i);
      const text = (valueAt(i) as string).trim();
      return { text, bare: text, count: counts[i] };
    },
  };
  // The first few say which test is worth its time.
  const firsts = values.slice(0, 9).filter(Boolean).map(String);
  if (!firsts.every(holdsDigit)) return yield* formatOfWords(cells, criterion, filled);
  const isText = yield* firsts.some(isNeverValue)
    ? areNoValues(cells, filled / 3)
    : areVariedBesideDigits(cells, criterion, filled / 3);
  return isText ? TEXT_FORMAT : undefined;
}
