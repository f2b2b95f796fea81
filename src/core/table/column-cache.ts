import type { Steps } from '../arrays/steps.js';
import { sameItems } from '../memo.js';
import type { Criterion } from '../ordering/criterion.js';
import type { ColumnInput, Engine, RankedColumn } from '../rank/engine.js';
import { warnOfUnmatchedPath, type ChildrenOf } from '../read/unmatched-path.js';

export type CachedColumn = ColumnInput & RankedColumn;

/**
 * All that ranks depend on, besides the values. A field counts unless it is left out here, so a new
 * one is safe by default. `passOf` reads the fields that only lay ranks out.
 */
export function settingsOf(criterion: Criterion): unknown[] {
  const { value, descending, blanks, strays, slots, ...fields } = criterion;
  return [
    ...Object.values(fields),
    slots.count,
    ...slots.byToken.keys(),
    ...slots.byToken.values(),
  ];
}

/** A column's ranks, with as little work as its last version allows. */
export function* refreshColumn(
  { engine, childrenOf }: { engine: Engine; childrenOf?: ChildrenOf },
  column: ColumnInput,
  rowsAreSame: boolean,
  cached: CachedColumn | undefined,
): Steps<CachedColumn> {
  const { rows, criterion, inherited } = column;
  const settingsAreSame =
    !!cached &&
    cached.inherited === inherited &&
    sameItems(settingsOf(criterion), settingsOf(cached.criterion));
  if (settingsAreSame && rowsAreSame && cached.criterion.value === criterion.value) return cached;

  yield rows.length;
  if (!inherited) warnOfUnmatchedPath(criterion, rows, childrenOf);
  const earlier = cached && { ...cached, rowsAreSame, settingsAreSame };
  const { values, format, ranking, list } = yield* engine(column, earlier);
  return { ...column, values, format, ranking, list };
}
