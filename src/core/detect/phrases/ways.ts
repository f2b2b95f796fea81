// Whether a column might read past words around its values, as far as a sample can tell.

import { finish } from '../../arrays/steps.js';
import { rowsOf, type Cell } from '../cells.js';
import { kindsFor } from '../kinds/index.js';
import { bestReading, type Hurdle } from '../reading.js';
import { rowsPerDraw, SAMPLE_ROWS } from '../sample.js';
import { areClear } from './clear.js';
import { condensed, searchForPhrases } from './search.js';
import { withoutPhrases, type Phrases, type Words } from './split.js';
import { freeTextPhrases, repeatedPhrases } from './splitters.js';

/** The two ways to pass over words: only those that the column repeats, or any after a value. */
export type Way = 'repeated' | 'free text';
export const BOTH_WAYS: Way[] = ['repeated', 'free text'];

/** Far below the share that a column needs, so that chance does not hide it. */
const CLEAR_SHARE_OF_SAMPLE = 1 / 16;

export const mayBeClear = ({ cells, criterion }: Hurdle) =>
  areClear(cells, criterion, CLEAR_SHARE_OF_SAMPLE);

/** In a full sample, words that were drawn only once would make any sentence with a price read. */
function repeatedIn(cells: Cell[], words: Words | undefined): Words {
  const rows = rowsOf(cells);
  const rowsOfOneDraw = rows > SAMPLE_ROWS / 2 ? rowsPerDraw(rows) : 0;
  const isRepeated = (has: (text: string) => boolean) =>
    rowsOf(cells.filter(({ valueText }) => has(valueText))) > rowsOfOneDraw;
  const { leads = [], trails = [] } = words ?? {};
  return {
    leads: leads.filter((lead) => isRepeated((text) => text.startsWith(lead))),
    trails: trails.filter((trail) => isRepeated((text) => text.endsWith(trail))),
  };
}

/** The ways in which a sample reads past the words that a search finds, before any is confirmed. */
export function waysThatRead(hurdle: Hurdle): Way[] {
  const { cells: sample, criterion } = hurdle;
  if (sample.length === 0) return [];
  const searched = finish(condensed(sample));
  const { aroundFirst, aroundLast } = finish(searchForPhrases(searched, criterion));
  const [first, last] = [aroundFirst, aroundLast].map((words) => repeatedIn(searched, words));

  const valuesPast = (phrases: Phrases) => finish(withoutPhrases(sample, phrases));
  const read = (cells: Cell[]) =>
    finish(bestReading(kindsFor(criterion), { ...hurdle, cells })) !== undefined;
  const readsPast = (words: Words) =>
    words.leads.length + words.trails.length > 0 && read(valuesPast(repeatedPhrases(words)));
  const opening = valuesPast(freeTextPhrases(first.leads, criterion));

  const ways: Way[] = [];
  if (readsPast(last) || readsPast(first)) ways.push('repeated');
  if (finish(mayBeClear({ ...hurdle, cells: opening })) && read(opening)) ways.push('free text');
  return ways;
}
