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

const holdsObjects = (values: ColumnValues) => Array.isArray(values) && values.some(isObject);

/** Ranks values with the help of their column's last version, where that beats a full sort. */
function rerank(
  { values, criterion, inherited }: Omit<CachedColumn, keyof RankedColumn>,
  cached: CachedColumn,
  ranksAlike: boolean,
  rowsAreSame: boolean,
): RankedColumn | undefined {
  const { format, ranking } = cached;
  if (Array.isArray(values) !== Array.isArray(cached.values)) return undefined;
  // In new data, an object may be the same one with new contents.
  if (ranksAlike && sameItems(values, cached.values) && (rowsAreSame || !holdsObjects(values)))
    return cached;
  // Numbers and dates are quicker to sort again than to update.
  if (!Array.isArray(values) || format.parse) return undefined;

  const carried = ranksAlike && carryRanks(values, cached.values, ranking);
  // An inline `compare`, or an accessor that builds objects, is new on every render, and nearly
  // always gives the order that it gave before.
  const mayBeInOrder = () => rowsAreSame && (criterion.compare || holdsObjects(values));
  if (!(carried || mayBeInOrder()) || detect(values, criterion, inherited).format !== format)
    return undefined;
  const trusted = carried ? ranking.count : 0;
  return {
    format,
    ranking: rankFromEarlier(values, criterion, format, carried || ranking, trusted),
  };
}

/** A column's ranks, with as little work as its last version allows. */
export function refreshColumn(
  rows: readonly unknown[],
  rowsAreSame: boolean,
  criterion: Criterion,
  inherited: Format | undefined,
  cached: CachedColumn | undefined,
): CachedColumn {
  const ranksAlike =
    !!cached &&
    cached.inherited === inherited &&
    sameItems(settingsOf(criterion), settingsOf(cached.criterion));
  if (ranksAlike && rowsAreSame && cached.criterion.value === criterion.value) return cached;

  const column = { values: readColumn(rows, criterion, !inherited), criterion, inherited };
  const ranked = cached && rerank(column, cached, ranksAlike, rowsAreSame);
  return { ...(ranked ?? rankColumn(column.values, criterion, inherited)), ...column };
}
