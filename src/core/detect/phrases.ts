import type { Steps } from '../arrays/steps.js';
import type { Criterion } from '../ordering/criterion.js';
import { find, type Cell, type Cells } from './cells.js';
import { addClue, type Clues } from './kind.js';
import { phraseCutter, tailOf, type Cut } from './phrase-cutter.js';
import type { Phrases } from './reading.js';

const MAX_PHRASES = 3;

const countOf = (phrases: Set<string>) => phrases.size - +phrases.has('');

/** One phrase in every cell, or some cell with none. `/4` beside `/2` or `/year` changes a value. */
const areRepeated = (phrases: Set<string>) =>
  phrases.size === 1 || (phrases.has('') && !/[\d/]/.test([...phrases].join()));

function* phrasesIn(cells: Cells, cut: (text: string) => Cut | undefined): Steps<Phrases | false> {
  const [leads, trails] = [new Set<string>(), new Set<string>()];
  const shown: Phrases['shown'] = new Map();
  const areTooMany = yield* find(cells, ({ bare }) => {
    const [lead = '', value, trail = '', isShown] = cut(bare) ?? [];
    if (!value) return false;
    if (isShown && lead + trail) shown.set(lead + trail, [lead, trail]);
    return countOf(leads.add(lead)) + countOf(trails.add(trail)) > MAX_PHRASES;
  });
  function split(text: string): [string, string] {
    const [lead = '', value = text, trail = ''] = cut(text) ?? [];
    const remark = (leads.size > 1 ? lead : '') + (trails.size > 1 ? trail : '');
    return shown.has(lead + trail) ? [value, remark] : [text, ''];
  }
  const areFound = !areTooMany && shown.size > 0 && [leads, trails].every(areRepeated);
  return areFound && { shown, split };
}

/** The ways in which a column may have words around its values. Its shapes rule out most. */
export function* findPhrases(cells: Cells, shapes: Cells, criterion: Criterion): Steps<Phrases[]> {
  const found: Phrases[] = [];
  const first = cells.at(0)?.bare;
  if (!(yield* find(cells, ({ bare }) => bare !== first))) return found;
  const units: Clues<string> = new Map();
  yield* find(shapes, ({ bare, count }) => void addClue(units, tailOf(bare), count));
  // `1 in 12` has its value last, and `4 out of 5` first.
  for (const prefersLast of [true, false]) {
    const cut = phraseCutter(criterion, units, prefersLast);
    const phrases = (yield* phrasesIn(shapes, cut)) && (yield* phrasesIn(cells, cut));
    if (phrases) found.push(phrases);
  }
  return found;
}

export function withoutPhrases(cells: Cells, phrases: Phrases | undefined): Cells {
  if (!phrases) return cells;
  const strip = (cell: Cell) => ({ ...cell, bare: phrases.split(cell.bare)[0] });
  return { length: cells.length, at: (index) => strip(cells.at(index) as Cell) };
}
