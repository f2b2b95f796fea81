import { TEXT_FORMAT, type Format } from '../keys/format.js';
import type { Key } from '../keys/key.js';
import { memoize } from '../memo.js';
import type { Criterion } from '../ordering/criterion.js';
import { withoutNotes } from '../parsers/notes.js';
import { valueReader } from './formats.js';
import type { Kind } from './kind.js';
import { kindsFor } from './kinds/index.js';
import { number } from './kinds/number.js';
import { clueOf, readingsOf } from './reading.js';

/** One cell cannot show that words are a phrase, but these are no part of a number: `#7`, `4/5`. */
const SIGNS_AROUND = /^[#\p{So}]\ufe0f?\s?|\s?\/\s?[1-9]\d{0,2}$/gu;

/** Makes a function that gives the readers which a cell suggests for a kind. */
function readerFinder(kind: Kind, criterion: Criterion) {
  const readersFor = memoize((clue: string | undefined) => {
    const clues = new Map(clue === undefined ? [] : [[clue, 1]]);
    return readingsOf(kind, clues, criterion).map((reading) => valueReader(reading, false));
  });
  return (text: string) => readersFor(clueOf(kind, withoutNotes(text), criterion));
}

/** With no column to go by, each cell is its own evidence, and then the locale decides. */
export function formatWithoutRows(criterion: Criterion): Format {
  if (criterion.type !== 'number' && criterion.type !== 'date') return TEXT_FORMAT;
  // `number` would take any suffix for the column's one unit, and `900K` for 900.
  const kinds = kindsFor(criterion).filter((kind) => kind !== number);
  const finders = kinds.map((kind) => readerFinder(kind, criterion));

  function read(text: string): Key | undefined {
    for (const readersOf of finders) {
      for (const reader of readersOf(text)) {
        const key = reader(text);
        if (key) return key;
      }
    }
    return undefined;
  }
  if (criterion.type === 'date') return { holds: 'parsed', read };
  return { holds: 'parsed', read: (text) => read(text) ?? read(text.replace(SIGNS_AROUND, '')) };
}
