import type { AnyColumn, SortOrText } from '../types/columns.js';
import { dialectOf, keysOf, orderBy, paramList, termsOf, type SqlOptions } from './order-terms.js';

export interface Sql {
  /** `'ORDER BY …'`, or `''` when there is nothing to order by. */
  sql: string;
  params: unknown[];
}

/**
 * Writes the `ORDER BY` clause for a sort, which is safe to take from a request.
 * @example
 * const { sql, params } = toSql(parseSort('-title'), ['title'], { tieBreak: 'tasks.id' });
 * await db.query(`SELECT * FROM tasks ${sql}`, params);
 */
export function toSql(
  sort: SortOrText | null | undefined,
  columns: readonly AnyColumn[],
  options: SqlOptions = {},
): Sql {
  const dialect = dialectOf(options, 'toSql');
  const [params, bind] = paramList(dialect, options.firstParam);
  const terms = keysOf(sort, columns, options.tieBreak).flatMap((key) => termsOf(key, dialect));
  return { sql: terms.length ? `ORDER BY ${orderBy(terms, dialect, bind)}` : '', params };
}
