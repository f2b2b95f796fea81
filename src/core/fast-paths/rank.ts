import { distinctValues, everyValue, oftenRepeats, type Distinct } from '../arrays/distinct.js';
import type { Steps } from '../arrays/steps.js';
import type { Detected, Detection, Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { isObject } from '../ordering/plain-value.js';
import type { ColumnInput, EarlierColumn, RankedColumn } from '../rank/engine.js';
import { spread, type Ranking } from '../rank/ranking.js';
import { isUnchanged } from '../rank/unchanged.js';
import type { ColumnValues } from '../read/read.js';
import { createMemos, originsOf } from './carry.js';
import { appendIntegers } from './integers.js';
import { readKeys } from './key-list.js';
import { appendNumbers } from './numbers.js';
import { rankKeys } from './rank-keys.js';
import { readColumn, sortsNatively } from './read-column.js';
import { rankAfterEdit, rankInLikelyOrder, type ListToRank } from './update.js';

function* rankDoubles(doubles: Float64Array, { slots }: Criterion): Steps<Ranking> {
  const ranking = { ranks: new Uint32Array(doubles.length), count: slots.count };
  if (!(yield* appendIntegers(ranking, doubles))) yield* appendNumbers(ranking, doubles);
  return ranking;
}

/** The list to rank in place of a column: all its values, or each string once. */
function* listOf(values: unknown[], { type, compare }: Criterion): Steps<Distinct> {
  // The user's functions may be slow, so they always get each string once.
  const dropsRepeats = typeof type === 'object' || compare || oftenRepeats(values);
  return dropsRepeats ? yield* distinctValues(values) : everyValue(values);
}

function* detectIn(detection: Detection, { criterion, inherited }: ColumnInput, list: Distinct) {
  if (!inherited && sortsNatively(criterion))
    return yield* detection.detectAndRead(list, criterion);
  return { format: yield* detection.detect(list, criterion, inherited) };
}

/** Whether two formats give each string the same key. */
const readAlike = (a: Format, b: Format) => (a.name ?? a.read) === (b.name ?? b.read);

/** Ranks with the help of the column's last version. Gives nothing where that is no help. */
function* rerank(list: ListToRank, earlier: EarlierColumn | undefined, origins?: Int32Array) {
  if (!earlier?.list || !readAlike(list.format, earlier.format)) return undefined;
  const { values, ranking } = earlier.list;
  if (origins) return yield* rankAfterEdit(list, ranking, origins);
  // An inline `compare`, or an accessor that builds objects, is new on every render, and nearly
  // always gives the order that it gave before.
  const hasSameRows = earlier.rowsAreSame && list.values.length === values.length;
  const mayBeInOrder = hasSameRows && (list.criterion.compare || list.values.some(isObject));
  return mayBeInOrder ? yield* rankInLikelyOrder(list, ranking) : undefined;
}

function* rankAfresh(values: unknown[], criterion: Criterion, detected: Detected): Steps<Ranking> {
  const { format, doubles, hasWords } = detected;
  if (doubles && !hasWords) return yield* rankDoubles(doubles, criterion);
  return yield* rankKeys(yield* readKeys(values, criterion, detected), criterion, format);
}

function* originsIn(earlier: EarlierColumn | undefined, values: ColumnValues) {
  if (!earlier?.list || !earlier.settingsAreSame) return undefined;
  return yield* originsOf(values, earlier.list.values);
}

/** A column's ranks, by the quickest way that its values and its last version allow. */
export function* rankColumn(
  detection: Detection,
  column: ColumnInput,
  earlier?: EarlierColumn,
): Steps<RankedColumn> {
  const { rows, criterion } = column;
  const values = yield* readColumn(rows, criterion);
  if (earlier && isUnchanged(values, earlier)) return earlier;

  if (values instanceof Float64Array) {
    const format = detection.nativeFormat;
    const origins = yield* originsIn(earlier, values);
    const ranking =
      (origins && (yield* rerank({ values, criterion, format }, earlier, origins))) ??
      (yield* rankDoubles(values, criterion));
    return { values, format, ranking, list: { values, ranking } };
  }

  const list = yield* listOf(values, criterion);
  const origins = yield* originsIn(earlier, list.values);
  const { memos, memoFor } = createMemos(list.values.length, earlier?.list?.memos, origins);
  const detected = yield* detectIn(detection, column, { ...list, memoFor });
  const { format } = detected;
  const ranking =
    (yield* rerank({ values: list.values, criterion, format }, earlier, origins)) ??
    (yield* rankAfresh(list.values, criterion, detected));
  const ranked = { values: list.values, ranking, memos };
  const hasRepeats = list.values.length < values.length;
  const ofRows = hasRepeats ? yield* spread(ranking, list.indices) : ranking;
  return { values, format, ranking: ofRows, list: ranked };
}
