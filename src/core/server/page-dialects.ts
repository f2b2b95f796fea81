// How each database hands a value to a cursor, and takes it back, with no driver rounding it.
// A value travels as text, after one letter that says what it is.

import { fail } from '../errors.js';
import { isDate } from '../ordering/plain-value.js';
import type { Bind } from './dialects.js';

type Carrier = [form: RegExp, toParam: (text: string, bind: Bind) => string];

export interface PageDialect {
  /** An expression's value with its letter, or NULL. */
  select(expression: string): string;
  /** By letter: what the text must look like, and how it becomes a parameter again. */
  carriers: Record<string, Carrier | undefined>;
  /** A listed value as SQL. `select` may have no parameters, and an index on a `CASE` serves none. */
  literal(value: string | number | bigint | Date): string;
  /** Whether an index serves `(a, b) > (1, 2)`. Otherwise it serves the same spelt out with OR. */
  seeksRows: boolean;
}

/** Text of these characters means the same between quotes in every dialect and setting. */
const PLAIN = /^[\w .:-]*$/;
const UNPLAIN = /[^\w .:-]/gu;

const codeOf = (character: string) => character.codePointAt(0) as number;
const hexOf = (code: number, length: number) => code.toString(16).padStart(length, '0');

const ANY = /^/;
const HEX = /^[\dA-F]*$/;
const asText: Carrier = [ANY, (text, bind) => bind(text)];
const asDouble: Carrier = [/^-?(\d+(\.\d+)?(e[-+]?\d+)?|Infinity)$/, (text, bind) => bind(+text)];

/** Drivers convert a parameter of these types themselves, through a Date for instance. */
const CONVERTED = {
  b: 'boolean',
  d: 'date',
  s: 'timestamp without time zone',
  z: 'timestamp with time zone',
  x: 'bytea',
  j: 'jsonb',
};

function postgresCarriers(): PageDialect['carriers'] {
  // Any other parameter takes the type of its field.
  const carriers: PageDialect['carriers'] = { t: asText };
  for (const [letter, type] of Object.entries(CONVERTED))
    carriers[letter] = [ANY, (text, bind) => `CAST(CAST(${bind(text)} AS text) AS ${type})`];
  return carriers;
}

const postgres: PageDialect = {
  select(expression) {
    const letters = Object.entries(CONVERTED).map(
      ([letter, type]) => `WHEN '${type}' THEN '${letter}'`,
    );
    // COALESCE turns a domain into its base type.
    return `CASE CAST(pg_typeof(COALESCE(${expression}, NULL)) AS text) ${letters.join(' ')} ELSE 't' END || CAST(${expression} AS text)`;
  },
  carriers: /* @__PURE__ */ postgresCarriers(),
  literal(value) {
    const text = isDate(value) ? value.toISOString() : String(value);
    if (PLAIN.test(text)) return `'${text}'`;
    return `E'${text.replace(UNPLAIN, (character) => `\\U${hexOf(codeOf(character), 8)}`)}'`;
  },
  seeksRows: true,
};

const sqlite: PageDialect = {
  // A real stays a number: drivers keep doubles whole, where SQLite's own text may not.
  select: (expression) =>
    `CASE typeof(${expression}) WHEN 'integer' THEN 'i' || ${expression} WHEN 'text' THEN 't' || ${expression} WHEN 'blob' THEN 'x' || hex(${expression}) ELSE ${expression} END`,
  carriers: {
    t: asText,
    f: asDouble,
    // Without a collation, SQLite would not seek on a rowid.
    i: [/^-?\d+$/, (text, bind) => `(${bind(text)} + 0) COLLATE BINARY`],
    x: [
      HEX,
      (text, bind) => bind(Uint8Array.from(text.match(/../g) ?? [], (byte) => parseInt(byte, 16))),
    ],
  },
  literal(value) {
    if (typeof value === 'number' || typeof value === 'bigint')
      return String(value).replace('Infinity', '9e999');
    const text = isDate(value) ? value.toISOString() : value;
    return `('${text.replace(UNPLAIN, (character) => `' || char(${codeOf(character)}) || '`)}')`;
  },
  seeksRows: true,
};

/** Only MariaDB runs what is in the comments. It refuses to add 0 to its own UUID type. */
const doubleOf = (expression: string) =>
  `(/*M! COLUMN_GET(COLUMN_CREATE(1, */ ${expression} /*M! AS DOUBLE), 1 AS DOUBLE) */ + 0e0)`;

const mysql: PageDialect = {
  select(expression) {
    const text = `CONCAT(${expression})`;
    const double = doubleOf(expression);
    const as = (letter: string, value: string) => `CONCAT('${letter}', CAST(${value} AS CHAR))`;
    return [
      // A FLOAT is printed with six digits, and then differs from its own text.
      `CASE WHEN ${expression} <> ${text} THEN ${as('f', double)}`,
      `WHEN CHARSET(${text}) = 'binary' THEN ${as('x', `HEX(${text})`)}`,
      `WHEN CHARSET(${expression}) = 'binary' THEN ${as('n', expression)}`,
      // An enum sorts by its position, which is what it gives as a number.
      `WHEN ${double} > 0 AND ${double} <> ${doubleOf(text)} THEN ${as('f', double)}`,
      `ELSE ${as('t', expression)} END`,
    ].join(' ');
  },
  carriers: {
    t: asText,
    f: asDouble,
    x: [HEX, (text, bind) => `UNHEX(${bind(text)})`],
    // A number or a time. Beside a string, MySQL would compare a long number as a double.
    n: [
      /^[-\d]/,
      (text, bind) => {
        const [isExact, decimals = ''] = /^-?\d+(?:\.(\d{1,30}))?$/.exec(text) ?? [];
        return isExact ? `CAST(${bind(text)} AS DECIMAL(65, ${decimals.length}))` : bind(text);
      },
    ],
  },
  literal(value) {
    const text = isDate(value) ? value.toISOString().replace('T', ' ').slice(0, -1) : String(value);
    if (PLAIN.test(text)) return `'${text}'`;
    const bytes = Array.from(new TextEncoder().encode(text), (byte) => hexOf(byte, 2));
    return `CAST(_utf8mb4 X'${bytes.join('')}' AS CHAR)`;
  },
  seeksRows: false,
};

export const PAGE_DIALECTS = { postgres, sqlite, mysql };

/** Writes listed values where `toSql` would bind them. */
export const literalsIn =
  ({ literal }: PageDialect): Bind =>
  (value) =>
    typeof value === 'object' && !isDate(value)
      ? fail('toSqlPage takes only strings, numbers, booleans and Dates in order, head and tail.')
      : literal(value as string);
