import { tally } from '../arrays/counting-sort.js';
import type { Distinct } from '../arrays/distinct.js';
import { prefetch } from '../arrays/prefetch.js';
import { HEAVY, inSlices, LIGHT, type Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { cellValue, isBlank, isDate, isPlaceholder, plainValue } from '../ordering/plain-value.js';
import { tokenOf } from '../ordering/slots.js';
import { holdsDigit } from '../parsers/layout.js';
import { splitNotes } from '../parsers/notes.js';
import { joinCells, type Cell, type Cells } from './cells.js';
import { PLAIN_KINDS } from './kinds/index.js';
import { clueOf } from './reading.js';
import { wordSorter } from './words.js';

/** A column's filled cells. Listed values have their places already, and are left out. */
export interface Census {
  /** Real numbers and Dates are here too, each as one string of their kind. */
  withDigits: Cells;
  /** The cells without a digit that some kind may read. */
  words: Cell[];
  /** Counts of rows. */
  digitCount: number;
  nativeCount: number;
  plainWordCount: number;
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

export function* takeCensus(
  { values, indices }: Distinct,
  criterion: Criterion,
  isInherited: boolean,
): Steps<Census> {
  const { slots, type } = criterion;
  const counts = new Uint32Array(values.length);
  yield* inSlices(indices.length, LIGHT, (start, end) => tally(indices, counts, start, end));

  const sortWord = wordSorter(criterion);
  // Past this many plain words a column is text, whatever its other words are.
  const maxPlainWords = type === 'auto' ? indices.length / 2 : Infinity;
  const [numbers, dates] = [ANY_NUMBER, ANY_DATE].map((text) => ({
    text,
    bare: text,
    count: 0,
    isNative: true,
  }));
  const digitIndices = new Uint32Array(values.length);
  const words: Cell[] = [];
  let digitLength = 0;
  let digitCount = 0;
  let plainWordCount = 0;
  let filledCount = 0;

  // Made as they are needed, because a column of text is known after a third of them.
  const lacksNotes = new Uint8Array(values.length);
  function cellOf(i: number): Cell {
    const text = (cellValue(values[i]) as string).trim();
    const bare = lacksNotes[i] ? undefined : splitNotes(text)?.bare;
    if (!bare) lacksNotes[i] = 1;
    return { text, bare: bare ?? text, count: counts[i] };
  }

  /** Among so many words, one cell that is no number or date settles it: the column is text. */
  function isSettled(): boolean {
    if (isInherited || plainWordCount <= maxPlainWords || !digitLength) return false;
    const { bare } = cellOf(digitIndices[digitLength - 1]);
    return PLAIN_KINDS.every((kind) => clueOf(kind, bare, criterion) === undefined);
  }

  /** Gives false for a blank. */
  function addText(text: string, i: number): boolean {
    const word = wordIn(text);
    if (word === undefined) {
      digitIndices[digitLength++] = i;
      digitCount += counts[i];
      return true;
    }
    const sort = plainWordCount > maxPlainWords ? 'word' : sortWord(word);
    if (sort === 'word') plainWordCount += counts[i];
    else if (sort === 'value') words.push({ text, bare: word, count: counts[i] });
    return sort !== 'blank';
  }

  yield* inSlices(values.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      prefetch(values, i);
      if (slots.count > 1 && slots.byToken.has(tokenOf(plainValue(values[i])))) continue;
      const value = cellValue(values[i]);
      if (typeof value === 'string') {
        const text = value.trim();
        if (!text || !addText(text, i)) continue;
      } else if (isBlank(value)) continue;
      else if (typeof value === 'number' || typeof value === 'bigint') numbers.count += counts[i];
      else if (isDate(value)) dates.count += counts[i];
      filledCount += counts[i];
    }
    return isSettled();
  });

  const strings = { length: digitLength, at: (at: number) => cellOf(digitIndices[at]) };
  const natives = [numbers, dates].filter(({ count }) => count);
  const nativeCount = numbers.count + dates.count;
  return {
    withDigits: natives.length ? joinCells(strings, natives) : strings,
    words: plainWordCount > maxPlainWords ? [] : words,
    digitCount: digitCount + nativeCount,
    nativeCount,
    plainWordCount,
    filledCount,
  };
}
