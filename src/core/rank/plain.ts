import { keyComparator } from '../keys/compare-keys.js';
import type { Format } from '../keys/format.js';
import { keyReader } from '../keys/key-reader.js';
import { SLOT } from '../keys/key.js';
import type { Criterion } from '../ordering/criterion.js';
import { tieTracker, type Ranking } from './ranking.js';

/** Ranks values with nothing but the comparator and the native sort. */
export function rankPlainly(values: unknown[], criterion: Criterion, format: Format): Ranking {
  const keys = values.map(keyReader(criterion, format));
  const compareKeys = keyComparator(criterion);
  const ranking = { ranks: new Uint32Array(keys.length), count: criterion.slots.count };
  const items: number[] = [];
  keys.forEach((key, row) => {
    if (key.class === SLOT) ranking.ranks[row] = key.value as number;
    else items.push(row);
  });
  const ties = tieTracker(ranking, (a, b) => compareKeys(keys[a], keys[b]));
  ties.append(items.sort(ties.compare), 0, items.length);
  return ranking;
}
