import { tally } from '../arrays/counting-sort.js';
import type { Distinct } from '../arrays/distinct.js';
import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import {
  cellValue,
  isBlank,
  isDate,
  isEmptyList,
  isPlaceholder,
  plainValue,
} from '../ordering/plain-value.js';
import { tokenOf } from '../ordering/slots.js';
import { holdsDigit } from '../parsers/layout.js';
import { splitNotes } from '../parsers/notes.js';
import { joinCells, type Cell, type Cells } from './cells.js';

/** A column's filled cells. Listed values have their places already, and are left out. */
export interface Census {
  /** Real numbers and Dates are here too, each as one string of their kind. */
  withDigits: Cells;
  /** The strings without a digit. */
  words: Cells;
  /** Counts of rows. */
  digitCount: number;
  wordCount: number;
  nativeCount: number;
  filledCount: number;
}

const ANY_NUMBER = '1';
const ANY_DATE = '2000-01-01';

/** The word in a string that has no digit, or has one only by the way: `Unknown[2]`, `#DIV/0!`. */
function wordIn(text: string): string | undefined {
  if (!holdsDigit(text)) return text;
  const last = text[text.length - 1];
  if (last === '!' && isPlaceholder(text)) return text;
  const bare = last === ']' && splitNotes(text)?.bare;
  return bare && !holdsDigit(bare) ? bare : undefined;
}

/** How many rows hold each of a column's values. */
export function* countValues({ values, indices }: Distinct): Steps<Uint32Array> {
  const counts = new Uint32Array(values.length);
  yield* inSlices(indices.length, LIGHT, (start, end) => tally(indices, counts, start, end));
  return counts;
}

export function* takeCensus(
  values: unknown[],
  counts: Uint32Array,
  { slots }: Criterion,
): Steps<Census> {
  const [numbers, dates] = [ANY_NUMBER, ANY_DATE].map((text) => ({
    text,
    bare: text,
    count: 0,
    isNative: true,
  }));
  // The strings with a digit are listed from the front, and the words from the back.
  const listed = new Uint32Array(values.length);
  let digitLength = 0;
  let wordLength = 0;
  let digitCount = 0;
  let wordCount = 0;
  let filledCount = 0;

  /** Gives false for a blank. */
  function addText(text: string, i: number): boolean {
    const word = wordIn(text);
    if (word === undefined) {
      listed[digitLength++] = i;
      digitCount += counts[i];
    } else if (isPlaceholder(word)) return false;
    else {
      listed[values.length - ++wordLength] = i;
      wordCount += counts[i];
    }
    return true;
  }

  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      prefetch(values, i);
      if (slots.count > 1 && slots.byToken.has(tokenOf(plainValue(values[i])))) continue;
      const value = cellValue(values[i]);
      if (typeof value === 'string') {
        const text = value.trim();
        if (!text || !addText(text, i)) continue;
      } else if (isBlank(value) || isEmptyList(value)) continue;
      else if (typeof value === 'number' || typeof value === 'bigint') numbers.count += counts[i];
      else if (isDate(value)) dates.count += counts[i];
      filledCount += counts[i];
    }
  });

  // Cells are made as they are needed, because a column of text is known after a third of them.
  const textOf = (i: number) => (cellValue(values[i]) as string).trim();
  const lacksNotes = new Uint8Array(values.length);
  function digitCellAt(at: number): Cell {
    const i = listed[at];
    const text = textOf(i);
    const bare = lacksNotes[i] ? undefined : splitNotes(text)?.bare;
    if (!bare) lacksNotes[i] = 1;
    return { text, bare: bare ?? text, count: counts[i] };
  }
  function wordAt(at: number): Cell {
    const i = listed[values.length - 1 - at];
    const text = textOf(i);
    return { text, bare: wordIn(text) as string, count: counts[i] };
  }

  const strings = { length: digitLength, at: digitCellAt };
  const natives = [numbers, dates].filter(({ count }) => count);
  const nativeCount = numbers.count + dates.count;
  return {
    withDigits: natives.length ? joinCells(strings, natives) : strings,
    words: { length: wordLength, at: wordAt },
    digitCount: digitCount + nativeCount,
    wordCount,
    nativeCount,
    filledCount,
  };
}
