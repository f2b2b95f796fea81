import { TEXT_FORMAT, type Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { splitNotes } from '../parsers/notes.js';
import { formatOf } from './formats.js';
import { kindsFor } from './kinds/index.js';
import { number } from './kinds/number.js';
import { clueOf, readingsOf } from './reading.js';

/** With no column to go by, each cell is its own evidence, and then the locale decides. */
export function formatWithoutRows(criterion: Criterion): Format {
  if (criterion.type !== 'number' && criterion.type !== 'date') return TEXT_FORMAT;
  // `number` would take any suffix for the column's one unit, and `900K` for 900.
  const kinds = kindsFor(criterion).filter((kind) => kind !== number);
  const readersByKind = kinds.map(() => new Map<unknown, Format['read'][]>());
  function readersFor(text: string, at: number) {
    const clue = clueOf(kinds[at], text, criterion);
    const known = readersByKind[at];
    if (!known.has(clue)) {
      const readings = readingsOf(kinds[at], new Map(clue ? [[clue, 1]] : []), criterion);
      known.set(
        clue,
        readings.map((reading) => formatOf(reading, false).read),
      );
    }
    return known.get(clue) ?? [];
  }
  return {
    holds: 'parsed',
    read(text) {
      const bare = splitNotes(text)?.bare ?? text;
      for (const at of kinds.keys()) {
        for (const read of readersFor(bare, at)) {
          const key = read?.(text);
          if (key) return key;
        }
      }
      return undefined;
    },
  };
}
