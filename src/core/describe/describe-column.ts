import { distinctValues, type Distinct } from '../arrays/distinct.js';
import { finish, type Steps } from '../arrays/steps.js';
import { sampleOf } from '../detect/census.js';
import { columnOf, examine, readsStrings } from '../detect/detect.js';
import { censusAsRead, objectsMessage, stringWarnings } from '../detect/warnings/index.js';
import { fail } from '../errors.js';
import { TEXT_FORMAT } from '../keys/format.js';
import { keyReader } from '../keys/key-reader.js';
import { DATE, NUMBER } from '../keys/key.js';
import { unreadableMessage } from '../keys/warnings.js';
import type { Criterion } from '../ordering/criterion.js';
import type { DecimalMark } from '../parsers/number-layout.js';
import { scale } from '../parsers/number.js';
import { readValues, toArray } from '../read/read.js';
import { unmatchedPathMessage } from '../read/unmatched-path.js';
import { indexColumns } from '../state/columns.js';
import { criteriaFor, criteriaOfKeys } from '../state/criteria.js';
import type { AnyColumn, ColumnsOption } from '../types/columns.js';
import type { Data, DateOrder, Locale, Rule } from '../types/ordering.js';
import { warningOf } from '../warn.js';
import { conventionsOf } from './conventions.js';
import { countCells, type ColumnCounts } from './counts.js';
import { natureOf, type ColumnType } from './nature.js';
import { reasonFor, type Inspection } from './reason.js';

export interface ColumnDescription {
  /** Enough to align a column, or to choose its `cycle`. */
  type: ColumnType;
  /** Finer than `type`, such as `'size'` or `'relative time'`. Later releases may add kinds. */
  kind: string;
  /** These add up to the rows. */
  counts: ColumnCounts;
  /** Up to five of the cells that follow the values. */
  strays: unknown[];
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  /** One English sentence. */
  reason: string;
  /** The texts that development would print. */
  warnings: string[];
  /** The number that a cell sorts by. Dates and durations are in milliseconds, sizes in bytes. */
  numberOf: (cell: unknown) => number | undefined;
}

export interface DescribeColumnOptions<Row = unknown> extends ColumnsOption<Row> {
  /**
   * The language of text, numbers and dates, such as `'de'`. A rule may name its own.
   * @default 'en'
   */
  locale?: Locale | undefined;
}

function criterionFor(
  rows: readonly unknown[],
  rule: unknown,
  locale?: Locale,
  columns?: readonly AnyColumn[],
): Criterion {
  if (Array.isArray(rule)) fail('describeColumn takes one rule, not a list.');
  const byId = columns && typeof rule === 'string' ? indexColumns(columns) : undefined;
  const column = byId?.get(rule as string);
  if (column) return criteriaOfKeys([{ id: column.id, direction: 'asc', column }], locale)[0];
  const [criterion] = criteriaFor(rule, { locale });
  if (byId && unmatchedPathMessage(criterion, rows))
    fail(
      `"${criterion.name}" is not a column or a path. Use one of: ${[...byId.keys()].join(', ')}.`,
    );
  return criterion;
}

function* inspect(distinct: Distinct, criterion: Criterion): Steps<Inspection> {
  if (!readsStrings(criterion)) return { format: TEXT_FORMAT, warnings: {} };
  const column = yield* columnOf(distinct, criterion);
  const findings = yield* examine(column);
  const { format } = findings;
  const census = yield* censusAsRead(column, findings);
  const warnings = yield* stringWarnings(column, format, census);
  return { format, census, sample: yield* sampleOf(column), warnings };
}

/**
 * Tells you what kind of values a column was found to hold, and why. Use it to explain an order
 * that surprises you, or to align columns of numbers.
 *
 * Without a rule, the items themselves are the column. With `columns`, the rule may be an id.
 * @example
 * describeColumn(['840 kB', '1.2 MB']).kind; // 'size'
 * const { type, reason } = describeColumn(files, 'size');
 */
export function describeColumn<Row>(
  rows: Data<Row>,
  rule: NoInfer<Rule<Row>>,
  options?: DescribeColumnOptions<NoInfer<Row>>,
): ColumnDescription;
export function describeColumn<Row>(
  rows: Data<Row>,
  rule?: undefined,
  options?: DescribeColumnOptions<NoInfer<Row>>,
): ColumnDescription;
export function describeColumn<Row>(
  rows: Data<Row>,
  id: string,
  options: DescribeColumnOptions<NoInfer<Row>> & { columns: readonly unknown[] },
): ColumnDescription;
export function describeColumn<Row>(
  rows: Data<Row>,
  rule?: unknown,
  { locale, columns }: DescribeColumnOptions<Row> = {},
): ColumnDescription {
  const source = toArray(rows);
  const criterion = criterionFor(source, rule, locale, columns);
  const column = finish(distinctValues(readValues(source, criterion)));
  const inspection = finish(inspect(column, criterion));
  const { format, census, warnings } = inspection;
  const keyOf = keyReader(criterion, format);
  const places = countCells(column, criterion, format);
  const { type, kind, factor = 1 } = natureOf(criterion, format, places);
  const conventions = conventionsOf(criterion, format, census);
  const { deciding, ...marks } = conventions;
  const messages = [
    unmatchedPathMessage(criterion, source),
    ...Object.values(warnings),
    finish(objectsMessage(column.values, criterion, format)),
    typeof criterion.type === 'object' && places.unreadable.map(unreadableMessage).find(Boolean),
  ];
  return {
    type,
    kind,
    counts: places.counts,
    strays: places.strays,
    ...marks,
    reason: reasonFor(criterion, inspection, places, { type, kind }, conventions),
    warnings: messages.flatMap((message) => (message ? warningOf(criterion.name, message) : [])),
    numberOf(cell) {
      const key = keyOf(cell);
      if (key.class !== NUMBER && key.class !== DATE) return undefined;
      return factor === 1 ? Number(key.value) : scale(Number(key.value), factor);
    },
  };
}
