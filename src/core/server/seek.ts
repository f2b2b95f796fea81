/** A term of the order as the walk meets it, with the cursor's value for it. */
export interface Bound {
  expression: string;
  operator: '>' | '<';
  /** Writes the value as a new parameter. There is none for NULL. */
  value: (() => string) | undefined;
  /** Whether the rows that have NULL here, if there can be any, are still to come. */
  nullsAreAhead: boolean;
}

const isPlain = ({ value, nullsAreAhead }: Bound) => value && !nullsAreAhead;

/** The bounds at the start that one comparison of rows can state. */
function leadingRun(bounds: Bound[]): Bound[] {
  const end = bounds.findIndex((bound) => !isPlain(bound) || bound.operator !== bounds[0].operator);
  return end < 0 ? bounds : bounds.slice(0, end);
}

const rowOf = (items: unknown[]) => (items.length > 1 ? `(${items.join(', ')})` : items.join());

/**
 * The condition for the rows past a cursor, in the form from which the database can seek in an
 * index. Each part is written in the order of the text, because `?` parameters have no numbers.
 */
export function rowsPast(bounds: Bound[], includesOwnRow: boolean, seeksRows: boolean): string {
  if (!bounds.length) return includesOwnRow ? '1 = 1' : '1 = 0';
  const restAfter = (count: number) => rowsPast(bounds.slice(count), includesOwnRow, seeksRows);
  const { expression, operator, value, nullsAreAhead } = bounds[0];
  if (!value) {
    return nullsAreAhead
      ? `(${expression} IS NULL AND ${restAfter(1)})`
      : `(${expression} IS NOT NULL OR ${restAfter(1)})`;
  }

  const run = seeksRows && !nullsAreAhead ? leadingRun(bounds) : [bounds[0]];
  const compare = (operator: string) =>
    `${rowOf(run.map((bound) => bound.expression))} ${operator} ${rowOf(run.map((bound) => bound.value?.()))}`;
  const orNull = nullsAreAhead ? ` OR ${expression} IS NULL` : '';
  if (run.length === bounds.length)
    return `(${compare(includesOwnRow ? `${operator}=` : operator)}${orNull})`;
  return seeksRows && !nullsAreAhead
    ? `(${compare(`${operator}=`)} AND (${compare(operator)} OR ${restAfter(run.length)}))`
    : `(${compare(operator)}${orNull} OR ${compare('=')} AND ${restAfter(1)})`;
}
