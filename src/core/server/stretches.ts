// The rows past a cursor are seldom one stretch of an index. Past `(due, id) = (5, 70)` come the
// later dates, and then the NULLs. One condition for both makes the database read from the start,
// so `load` asks for each stretch in turn.

import type { Position } from './cursor.js';
import type { PageDialect } from './page-dialects/page-dialect.js';
import { spansTables, type PageTerm } from './page-order.js';
import {
  boundOf,
  leadingRun,
  rowsPast,
  type Bound,
  type Condition,
  type CursorValue,
} from './seek.js';

interface Stretch {
  condition: Condition;
  /** For the first terms: whether the stretch's rows all tie there, or only all have a value. */
  settled: ('tie' | 'value')[];
}

/** Every split may cost a query, which reads the whole table if there is no index. */
const MOST_TIES_SPLIT = 2;

export const ALL_ROWS: Stretch = { condition: () => '1 = 1', settled: [] };

const nullsIn = (expression: string): Stretch => ({
  condition: () => `${expression} IS NULL`,
  settled: ['tie'],
});

const rowsAt = (value: CursorValue): Stretch => ({
  condition: (bind) => value.compare('=', bind),
  settled: ['tie'],
});

const withValue = (condition: Condition): Stretch => ({ condition, settled: ['value'] });
const valuesIn = (expression: string) => withValue(() => `${expression} IS NOT NULL`);

/** A stretch of the later terms, among the rows that tie on one term. */
const within = (tie: Stretch, inner: Stretch): Stretch => ({
  condition: (bind) => `(${tie.condition(bind)} AND ${inner.condition(bind)})`,
  settled: [...tie.settled, ...inner.settled],
});

const nullsComeLastByDefault = ({ direction }: PageTerm, { nullIs }: PageDialect) =>
  (nullIs === 'largest') === (direction !== 'desc');

function firstStretches([first]: PageTerm[], dialect: PageDialect): Stretch[] {
  if (!first.nulls || dialect.orderPlacesNulls) return [ALL_ROWS];
  const nullsComeLast = first.nulls === 'last';
  if (nullsComeLast === nullsComeLastByDefault(first, dialect)) return [ALL_ROWS];
  const valuesThenNulls = [valuesIn(first.expression), nullsIn(first.expression)];
  return nullsComeLast ? valuesThenNulls : valuesThenNulls.reverse();
}

function tieWith(value: CursorValue, inner: Stretch, dialect: PageDialect): Stretch {
  // Only the innermost tie may be a range: an index scan cannot stop early on terms after one.
  const isInnermost = inner.settled.length === 1;
  if (dialect.prefersTieAsRange && isInnermost)
    return withValue((bind) => `${value.compare('>=', bind)} AND ${value.compare('<=', bind)}`);
  return withValue((bind) => value.compare('=', bind));
}

function stretchesPast(
  bounds: Bound[],
  includesOwnRow: boolean,
  dialect: PageDialect,
  splitsLeft = MOST_TIES_SPLIT,
): Stretch[] {
  const { seeksRows } = dialect;
  if (!bounds.length) return includesOwnRow ? [ALL_ROWS] : [];
  const [first, ...later] = bounds;
  const { expression, operator, value, nullsAreAhead } = first;
  const amongTies = () => stretchesPast(later, includesOwnRow, dialect, splitsLeft - 1);

  if (!value) {
    const ownNulls = amongTies().map((inner) => within(nullsIn(expression), inner));
    return nullsAreAhead ? ownNulls : [...ownNulls, valuesIn(expression)];
  }

  const nulls = nullsAreAhead ? [nullsIn(expression)] : [];
  const neighbour = value.neighbour(operator);
  if (neighbour && splitsLeft > 0) {
    // Only the last of these reads the whole index, and the first two fill most pages.
    return [
      ...amongTies().map((inner) => within(rowsAt(value), inner)),
      rowsAt(neighbour),
      withValue((bind) => neighbour.compare(operator, bind)),
      ...nulls,
    ];
  }

  const withoutNulls = [{ ...first, nullsAreAhead: false }, ...later];
  // MySQL finds the start of each side of an OR by itself.
  const isOneSeek = !seeksRows || leadingRun(withoutNulls).length === bounds.length;
  if (isOneSeek || splitsLeft <= 0) {
    const condition = rowsPast(withoutNulls, includesOwnRow, dialect);
    return [withValue(condition), ...nulls];
  }
  return [
    ...amongTies().map((inner) => within(tieWith(value, inner, dialect), inner)),
    withValue((bind) => value.compare(operator, bind)),
    ...nulls,
  ];
}

/** The rows from a position on, in the walk's order, as stretches that an index can each seek to. */
export function stretchesFrom(
  from: Position | undefined,
  walked: PageTerm[],
  dialect: PageDialect,
): Stretch[] {
  if (!from) return firstStretches(walked, dialect);
  const bounds = walked.map((term, at) => {
    const bound = boundOf(term, from.values[at], dialect);
    // A LEFT JOIN can put NULL in a field with `nullable: false`. Such rows are looked for all the
    // same, so that they raise an error and are not passed over.
    const isPromisedNotNull = !term.nulls && !term.isPlace && !term.followsPlace;
    return isPromisedNotNull && at < walked.length - 1
      ? { ...bound, nullsAreAhead: nullsComeLastByDefault(term, dialect) }
      : bound;
  });
  return stretchesPast(bounds, from.way.endsWith('='), dialect);
}

/** How to ask for a stretch, so that an index can give its rows as they stand. */
export function planOf(
  { condition, settled }: Stretch,
  walked: PageTerm[],
  dialect: PageDialect,
): { condition: Condition; sortedBy: PageTerm[] } {
  const terms = walked.map((term) => ({ ...term, expression: term.sortAlias ?? term.expression }));
  if (dialect.indexPlacesNulls) return { condition, sortedBy: terms };

  const sortedBy = terms.map((term, at) =>
    settled[at] || term.followsPlace ? { ...term, nulls: undefined } : term,
  );
  const isInsideTie = settled[0] === 'tie' && settled.length > 1;
  if (dialect.readsTiesFromStart && isInsideTie && !spansTables(walked)) {
    // No row is less than NULL, but with an OR the database looks for a range of the whole index.
    const noRow = `${walked[walked.length - 1].expression} < NULL`;
    return { condition: (bind) => `(${condition(bind)} OR ${noRow})`, sortedBy };
  }
  // MySQL would sort the whole stretch by a term that is the same throughout.
  const matters = (_: PageTerm, at: number) => settled[at] !== 'tie' || at === terms.length - 1;
  return { condition, sortedBy: sortedBy.filter(matters) };
}
