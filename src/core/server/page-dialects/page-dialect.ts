// How each database hands a value to a cursor, and takes it back, with no driver or setting
// changing it. A value travels as text, after one letter that says what it is. Users keep cursors,
// so a letter never changes its meaning.

import type { Bind } from '../dialects.js';

export type Operator = '>' | '>=' | '<' | '<=' | '=';

/** How the values with one letter get back into a query. */
export interface Carrier {
  accepts(text: string): boolean;
  toParam(text: string, bind: Bind): string;
  /** Stands in for `expression > param`, where that would disagree with `ORDER BY`. */
  compare?(expression: string, operator: Operator, text: string, bind: Bind): string;
  /** The very next value, where an index can find a value but not a range, as for MySQL's enums. */
  neighbourOf?(text: string, operator: '>' | '<'): string;
}

export interface PageDialect {
  /** An expression's value with its letter, or what `toCursorValues` makes that from, or NULL. */
  select(expression: string): string;
  /** The quote for names in `select`, if it is not the usual one. */
  strictQuote?: string;
  /** What cursors hold for the values that `select` gave for one term, in the rows of one page. */
  toCursorValues?(selected: (string | null)[]): (string | null)[];
  carriers: Record<string, Carrier | undefined>;
  /** A listed value as SQL. `select` may have no parameters, and an index on a `CASE` serves none. */
  literal(this: void, value: string | number | bigint | Date): string;
  /** Whether an index serves `(a, b) > (1, 2)`. Otherwise it serves the same spelt out with OR. */
  seeksRows: boolean;
  /** Where NULL sorts when the order does not say. */
  nullIs: 'smallest' | 'largest';
  /** Whether an index can be told where its NULLs go. The order must then say the same. */
  indexPlacesNulls: boolean;
  /** Whether the order can say where NULLs go. Otherwise that takes a term, which no index serves. */
  orderPlacesNulls: boolean;
  /** Whether `a >= 1 AND a <= 1` gets a better plan than `a = 1`. */
  prefersTieAsRange: boolean;
  /** Whether `a IS NULL AND id < 9` reads all the NULLs, unless it is made to look like a range. */
  readsTiesFromStart: boolean;
  /** When `(a, b) > (1, 2)` needs `a >= 1` beside it, for an index to be used. */
  repeatsFirstBound: 'always' | 'across tables' | 'never';
}

/** Text of these characters means the same between quotes in every dialect and setting. */
export const PLAIN = /^[\w .:-]*$/;
export const UNPLAIN = /[^\w .:-]/gu;

export const codeOf = (character: string) => character.codePointAt(0) as number;
export const hexOf = (code: number, length: number) => code.toString(16).padStart(length, '0');
export const bytesOf = (hex: string) =>
  Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16));

export const isHex = (text: string) => /^[\dA-F]*$/.test(text);
export const isDouble = (text: string) => /^-?(\d+(\.\d+)?(e[-+]?\d+)?|Infinity)$/.test(text);

export const asText: Carrier = { accepts: () => true, toParam: (text, bind) => bind(text) };
