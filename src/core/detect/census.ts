import { countsOf } from '../arrays/counting-sort.js';
import type { Distinct } from '../arrays/distinct.js';
import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { cellValue, isBlank, isBlankList, isDate, isPlaceholder } from '../ordering/plain-value.js';
import { slotOf } from '../ordering/slots.js';
import { holdsDigit } from '../parsers/layout.js';
import { bareOf } from '../parsers/notes.js';
import { joinCells, type Cells } from './cells.js';

/** A column's filled cells, and their counts of rows. Listed values have places, and are left out. */
export interface Census {
  /** Real numbers and Dates are here too, each as one string of their kind. */
  withDigits: Cells;
  /** The strings without a digit. */
  words: Cells;
  digitCount: number;
  wordCount: number;
  nativeCount: number;
  filledCount: number;
}

const standIn = (text: string) => ({ text, bare: text, count: 0, isNative: true });

/** The word in a string that has no digit, or has one only by the way: `Unknown[2]`, `#DIV/0!`. */
export function wordIn(text: string): string | undefined {
  if (!holdsDigit(text)) return text;
  const last = text[text.length - 1];
  if (last === '!' && isPlaceholder(text)) return text;
  const bare = last === ']' && bareOf(text);
  return bare && !holdsDigit(bare) ? bare : undefined;
}

export function* takeCensus(column: Distinct, { slots }: Criterion): Steps<Census> {
  const { values } = column;
  const counts = yield* countsOf(column.indices, values.length);
  const [numbers, dates] = ['1', '2000-01-01'].map(standIn);
  const digitIndices: number[] = [];
  const wordIndices: number[] = [];
  let digitCount = 0;
  let wordCount = 0;
  let filledCount = 0;
  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      prefetch(values, i);
      if (slotOf(slots, values[i])) continue;
      const value = cellValue(values[i]);
      if (typeof value === 'string') {
        const word = wordIn(value.trim());
        if (word === '' || (word && isPlaceholder(word))) continue;
        (word ? wordIndices : digitIndices).push(i);
        if (word) wordCount += counts[i];
        else digitCount += counts[i];
      } else if (isBlank(value) || isBlankList(value)) continue;
      else if (typeof value === 'number' || typeof value === 'bigint') numbers.count += counts[i];
      else if (isDate(value)) dates.count += counts[i];
      filledCount += counts[i];
    }
  });

  // Cells are made as they are needed, because most kinds are ruled out after a third of them.
  const cellsAt = (listed: number[], strip: (text: string) => string | undefined): Cells => ({
    length: listed.length,
    at(index) {
      prefetch(values, index, listed);
      const text = (cellValue(values[listed[index]]) as string).trim();
      return { text, bare: strip(text) ?? text, count: counts[listed[index]] };
    },
  });
  const natives = [numbers, dates].filter(({ count }) => count);
  const withDigits = joinCells(cellsAt(digitIndices, bareOf), natives);
  const nativeCount = numbers.count + dates.count;
  digitCount += nativeCount;
  const words = cellsAt(wordIndices, wordIn);
  return { withDigits, words, digitCount, wordCount, nativeCount, filledCount };
}
