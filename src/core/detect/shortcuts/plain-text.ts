import type { Distinct } from '../../arrays/distinct.js';
import { prefetch } from '../../arrays/prefetch.js';
import { TEXT_FORMAT } from '../../keys/format.js';
import type { Criterion } from '../../ordering/criterion.js';
import { holdsDigit } from '../../parsers/layout.js';
import { find, type Cells } from '../cells.js';
import { wordIn } from '../census.js';
import { WORDS_FORMAT } from '../formats.js';
import { PLAIN_KINDS } from '../kinds/index.js';
import { areNoValues, isNeverValue } from '../look-alikes.js';
import { bestReading } from '../reading.js';
import { haveVariedWords } from './varied-words.js';

/** Knows addresses, emails and names for text from a part of their rows, with no census. */
export function* formatOfText({ values, indices }: Distinct, criterion: Criterion) {
  const { length } = indices;
  // Few distinct values are quick to count.
  if (2 * values.length < length) return undefined;
  const firsts = values.slice(0, 9).filter((value) => typeof value === 'string');
  const mayBeNames = !firsts.every(holdsDigit);
  if (!mayBeNames && !firsts.some(isNeverValue)) return undefined;
  if (values.some((value) => typeof (value ?? '') !== 'string')) return undefined;
  const cells: Cells = {
    length,
    at(row) {
      prefetch(values, row, indices);
      const text = ((values[indices[row]] ?? '') as string).trim();
      return { text, bare: text, count: 1 };
    },
  };
  if (!mayBeNames) return (yield* areNoValues(cells, length / 3)) ? TEXT_FORMAT : undefined;
  if (!(yield* haveVariedWords([], cells, criterion, length / 2))) return undefined;
  // Among so many words, only plain numbers or dates are still read.
  const odd = yield* find(cells, ({ text }) => wordIn(text) === undefined);
  if (!odd) return WORDS_FORMAT;
  return (yield* bestReading(PLAIN_KINDS, [odd], criterion, 0)) ? undefined : TEXT_FORMAT;
}
