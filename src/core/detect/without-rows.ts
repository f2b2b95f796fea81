import { TEXT_FORMAT, type Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { bareOf } from '../parsers/notes.js';
import { formatOf } from './formats.js';
import { kindsFor } from './kinds/index.js';
import { number } from './kinds/number.js';
import { clueOf, readingsOf, type Reading } from './reading.js';

/** One cell cannot show that words are a phrase, but these are no part of a number: `#7`, `4/5`. */
const SIGNS_AROUND = /^[#\p{So}]\ufe0f?\s?|\s?\/\s?[1-9]\d{0,2}$/gu;

const declared = (reading: Reading) => formatOf(reading, false);

/** With no column to go by, each cell is its own evidence, and then the locale decides. */
export function formatWithoutRows(criterion: Criterion): Format {
  if (criterion.type !== 'number' && criterion.type !== 'date') return TEXT_FORMAT;
  // `number` would take any suffix for the column's one unit, and `900K` for 900.
  const kinds = kindsFor(criterion).filter((kind) => kind !== number);
  const formatsByKind = new Map(kinds.map((kind) => [kind, new Map<unknown, Format[]>()]));
  function read(text: string) {
    for (const [kind, known] of formatsByKind) {
      const clue = clueOf(kind, bareOf(text), criterion);
      const clues = new Map(clue === undefined ? [] : [[clue, 1]]);
      if (!known.has(clue)) known.set(clue, readingsOf(kind, clues, criterion).map(declared));
      for (const format of known.get(clue) ?? []) {
        const key = format.read?.(text);
        if (key) return key;
      }
    }
    return undefined;
  }
  const signs = criterion.type === 'number' ? SIGNS_AROUND : '';
  return { holds: 'parsed', read: (text) => read(text) ?? read(text.replace(signs, '')) };
}
