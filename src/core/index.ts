export type { Comparator, ComparatorOptions } from './comparator.js';
export {
  describeColumn,
  type ColumnDescription,
  type DescribeColumnOptions,
} from './describe/describe-column.js';
export type { ColumnCounts } from './describe/counts.js';
export type { ColumnType } from './describe/nature.js';
export {
  comparator,
  isSorted,
  rankRows,
  sortIndices,
  sortRows,
  sortRowsAsync,
} from './functions.js';
export type { IsSorted, IsSortedOptions } from './is-sorted.js';
export { parseRules } from './ordering/parse-rules.js';
export type { RankRows, RankRowsOptions } from './rank-rows.js';
export { toHasura, type HasuraOperator, type HasuraOrderBy } from './server/to-hasura.js';
export { toOrderBy, type OrderByKey } from './server/to-order-by.js';
export type { SqlOptions, SqlTieBreak } from './server/order-terms.js';
export { toSqlPage, type SqlPage, type SqlPageOptions } from './server/to-sql-page.js';
export type { SqlPageQuery } from './server/page-query.js';
export type { PageOfRows } from './server/read-page.js';
export { toSql, type Sql } from './server/to-sql.js';
export type { SortRowsAsync, SortRowsAsyncOptions } from './sort-rows-async.js';
export type { SortIndices, SortRows, SortRowsOptions } from './sort-rows.js';
export { formatSort, parseSort } from './state/sort-text.js';
export { toggleSort, type ToggleOptions } from './state/toggle-sort.js';
export type {
  Column,
  ColumnDef,
  Cycle,
  SortKey,
  SortOrText,
  SortState,
  SqlExpression,
  SqlField,
} from './types/columns.js';
export type {
  Direction,
  Locale,
  Ordering,
  Pinned,
  RowId,
  Rule,
  Rules,
  SortOptions,
  ValueType,
} from './types/ordering.js';
export type { Path } from './types/paths.js';
export { alphabet } from './value-types/alphabet.js';
export { bytes } from './value-types/bytes.js';
export { duration } from './value-types/duration.js';
export { fileName } from './value-types/file-name.js';
export { fraction } from './value-types/fraction.js';
export { htmlText } from './value-types/html-text.js';
export { ipAddress } from './value-types/ip-address.js';
export { numerals } from './value-types/numerals.js';
export { semver } from './value-types/semver.js';
export { title } from './value-types/title.js';
export { units } from './value-types/units.js';
