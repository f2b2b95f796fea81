import { appendIntegers } from '../fast-paths/integers.js';
import { appendNumbers } from '../fast-paths/numbers.js';
import { presortText } from '../fast-paths/text.js';
import type { Criterion } from '../ordering/criterion.js';
import { countingSort } from './counting-sort.js';
import { detect, NATIVE_FORMAT } from './detect.js';
import { distinctValues } from './distinct.js';
import { readKeys, type KeyList } from './key-list.js';
import { keyComparator, OTHER, SLOT, TEXT, type Format } from './keys.js';
import { appendByComparing, type Ranking } from './ranking.js';
import type { ColumnValues } from './read.js';

export interface RankedColumn {
  format: Format;
  ranking: Ranking;
}

function rankKeys({ kinds, numbers, others }: KeyList, criterion: Criterion): Ranking {
  const { compareText, slots } = criterion;
  const ranking = { ranks: new Uint32Array(kinds.length), count: slots.count };
  const compareKeys = keyComparator(criterion);
  const keyAt = (i: number) => ({ kind: kinds[i], value: others[i] ?? numbers[i] });
  const texts = others as string[];
  const byKind = countingSort(kinds, OTHER + 1);
  for (let start = 0, end = 0; start < kinds.length; start = end) {
    const kind = kinds[byKind[start]];
    let allDoubles = true;
    for (; end < kinds.length && kinds[byKind[end]] === kind; end++) {
      allDoubles &&= others[byKind[end]] === undefined;
    }
    const items = byKind.subarray(start, end);
    if (kind === SLOT) {
      for (const item of items) ranking.ranks[item] = numbers[item];
    } else if (kind === TEXT) {
      presortText(items, texts, compareText);
      appendByComparing(ranking, items, (a, b) => compareText(texts[a], texts[b]));
    } else if (kind < TEXT && allDoubles) {
      appendNumbers(ranking, numbers, items);
    } else {
      appendByComparing(ranking, items, (a, b) => compareKeys(keyAt(a), keyAt(b)));
    }
  }
  return ranking;
}

export function rankColumn(
  values: ColumnValues,
  criterion: Criterion,
  inherited?: Format,
): RankedColumn {
  if (values instanceof Float64Array) {
    const ranking = { ranks: new Uint32Array(values.length), count: criterion.slots.count };
    if (!appendIntegers(ranking, values)) appendNumbers(ranking, values);
    return { format: NATIVE_FORMAT, ranking };
  }
  const [distinct, rowRanks] = distinctValues(values);
  const { format, keys = readKeys(distinct, criterion, format) } = detect(
    distinct,
    criterion,
    inherited,
    values,
  );
  const { ranks, count } = rankKeys(keys, criterion);
  for (let row = 0; row < rowRanks.length; row++) rowRanks[row] = ranks[rowRanks[row]];
  return { format, ranking: { ranks: rowRanks, count } };
}
