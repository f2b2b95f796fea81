import { carryRanks, rankFromEarlier } from '../fast-paths/update.js';
import { sameItems } from '../memo.js';
import type { Criterion } from '../ordering/criterion.js';
import { isObject } from '../ordering/plain-value.js';
import { detect } from '../pipeline/detect.js';
import type { Format } from '../pipeline/keys.js';
import { rankColumn, type RankedColumn } from '../pipeline/rank.js';
import { readColumn, type ColumnValues } from '../pipeline/read.js';

export interface CachedColumn extends RankedColumn {
  values: ColumnValues;
  criterion: Criterion;
  inherited: Format | undefined;
}

/** All that ranks depend on, besides the values. Direction and `blanks` only arrange them. */
const settingsOf = ({ type, locale, dateOrder, compare, compareText, slots }: Criterion) => [
  ...[type, locale, dateOrder, compare, compareText, slots.count],
  ...[...slots.byToken].flat(),
];

/** A column's ranks, with as little work as its last version allows. */
export function refreshColumn(
  rows: readonly unknown[],
  rowsAreSame: boolean,
  criterion: Criterion,
  inherited: Format | undefined,
  cached: CachedColumn | undefined,
): CachedColumn {
  const ranksAlike =
    cached &&
    cached.inherited === inherited &&
    sameItems(settingsOf(criterion), settingsOf(cached.criterion));
  if (ranksAlike && rowsAreSame && cached.criterion.value === criterion.value) return cached;

  const values = readColumn(rows, criterion, !inherited);
  const isPacked = !Array.isArray(values);
  const result = (ranked: RankedColumn) => ({ ...ranked, values, criterion, inherited });
  if (!cached || isPacked === Array.isArray(cached.values))
    return result(rankColumn(values, criterion, inherited));

  // In new data, an object may be the same one with new contents.
  const isUnchanged =
    ranksAlike &&
    sameItems(values, cached.values) &&
    (isPacked || rowsAreSame || !values.some(isObject));
  if (isUnchanged) return result(cached);

  if (!isPacked && !cached.format.parse) {
    const carried = ranksAlike && carryRanks(values, cached.values as unknown[], cached.ranking);
    // An inline `compare`, or an accessor that builds objects, is new on every render, and nearly
    // always gives the order that it gave before.
    const earlier =
      carried || (rowsAreSame && (criterion.compare || values.some(isObject)) && cached.ranking);
    const { format } = cached;
    if (earlier && detect(values, criterion, inherited).format === format) {
      return result({
        format,
        ranking: rankFromEarlier(values, criterion, format, earlier, carried ? earlier.count : 0),
      });
    }
  }
  return result(rankColumn(values, criterion, inherited));
}
