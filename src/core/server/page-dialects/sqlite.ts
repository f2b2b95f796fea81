import { isDate } from '../../ordering/plain-value.js';
import {
  asText,
  bytesOf,
  codeOf,
  isDouble,
  isHex,
  UNPLAIN,
  type PageDialect,
} from './page-dialect.js';

/**
 * Text need not be valid UTF-8, and a driver would change it if it is not, so it comes as bytes. In
 * a UTF-16 database, where `a` has other bytes, it comes as text.
 */
const textOf = (expression: string) =>
  `CASE hex('a') WHEN '61' THEN 'u' || hex(${expression}) ELSE 't' || ${expression} END`;

/** Bytes are twice as long in a cursor, so they stay only if text would not bring them back. */
function asTextIfExact(selected: string): string {
  if (selected[0] !== 'u') return selected;
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytesOf(selected.slice(1)));
  // U+FFFD stands for what could not be read, and some drivers end a string at its first zero.
  return text.includes('\uFFFD') || text.includes('\0') ? selected : `t${text}`;
}

export const sqlite: PageDialect = {
  // A real stays a number: drivers keep doubles whole, where SQLite's own text may not.
  select: (expression) =>
    `CASE typeof(${expression}) WHEN 'integer' THEN 'i' || ${expression} WHEN 'text' THEN ${textOf(expression)} WHEN 'blob' THEN 'x' || hex(${expression}) ELSE ${expression} END`,
  toCursorValues: (selected) => selected.map((value) => value && asTextIfExact(value)),
  // Some builds, such as sql.js, read an unknown "name" as a string. In backticks it is an error.
  strictQuote: '`',
  carriers: {
    t: asText,
    // A cast would also turn the field's numbers into text.
    u: { accepts: isHex, toParam: (text, bind) => `(${bind(bytesOf(text))} || '')` },
    f: { accepts: isDouble, toParam: (text, bind) => bind(Number(text)) },
    i: {
      accepts: (text) => /^-?\d+$/.test(text),
      // Without a collation, SQLite would not seek on a rowid.
      toParam: (text, bind) => `(${bind(text)} + 0) COLLATE BINARY`,
    },
    x: { accepts: isHex, toParam: (text, bind) => bind(bytesOf(text)) },
  },
  literal(value) {
    if (typeof value === 'number' || typeof value === 'bigint')
      return String(value).replace('Infinity', '9e999');
    const text = isDate(value) ? value.toISOString() : value;
    return `('${text.replace(UNPLAIN, (character) => `' || char(${codeOf(character)}) || '`)}')`;
  },
  seeksRows: true,
  nullIs: 'smallest',
  indexPlacesNulls: false,
  orderPlacesNulls: true,
  prefersTieAsRange: false,
  readsTiesFromStart: false,
  // An index on an expression, or with a collation, does not serve a comparison of rows.
  repeatsFirstBound: 'always',
};
