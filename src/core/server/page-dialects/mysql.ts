import { isDate } from '../../ordering/plain-value.js';
import { doubleOf, isJson, isSurelyEnum, jsonAsSorted, jsonFrom } from './mysql-types.js';
import { valueFromFacts, selectFacts } from './mysql-values.js';
import {
  asText,
  hexOf,
  isDouble,
  isHex,
  PLAIN,
  type Carrier,
  type PageDialect,
} from './page-dialect.js';

/** A division shows this many decimals or more, and keeps others out of sight. */
const DECIMALS_OF_QUOTIENT = 4;
/** Text that starts with a larger number is taken for text, as few enums are so long. */
const MOST_ENUM_LABELS = 255;
/** A computed decimal may have more, and no cast gives it back. */
const MOST_DECIMAL_DIGITS = 65;

const digitsIn = (text: string) => text.replace(/\D/g, '').length;
const decimalsIn = (text: string) => text.split('.')[1]?.length ?? 0;

const asDouble: Carrier = {
  // MySQL has no infinity, and mysql2's `query` would write it as a bare word.
  accepts: (text) => isDouble(text) && Number.isFinite(Number(text)),
  // `query` also writes 0.1 as a decimal, which compares in another way.
  toParam: (text, bind) => `(${bind(Number(text))} + 0e0)`,
};

/** `-12`, or `2.50` in an older cursor. */
const NUMBER = /^-?\d+(\.\d{1,30})?$/;
/** `-120:00:00.5` */
const TIME = /^-?\d+:\d\d:\d\d(\.\d+)?$/;

const asNumberOrTime: Carrier = {
  accepts: (text) => /^[-\d]/.test(text),
  // Beside a string, MySQL would compare a long number as a double, and a computed time as text.
  toParam(text, bind) {
    if (NUMBER.test(text)) return `CAST(${bind(text)} AS DECIMAL(65, ${decimalsIn(text)}))`;
    // A bare parameter would be read as a time of day.
    return TIME.test(text) ? `CAST(CONCAT(${bind(text)}) AS TIME(6))` : bind(text);
  },
};

/** An enum sorts by its position, and a set by its bits. */
const asPosition: Carrier = {
  accepts: (text) => isDouble(text) && Number.isSafeInteger(Number(text)) && Number(text) > 0,
  toParam: (text, bind) => `CAST(${bind(Number(text))} AS SIGNED)`,
  neighbourOf: (text, operator) => String(Number(text) + (operator === '>' ? 1 : -1)),
};

/** `AVG(a)` and `a / b` sort by the decimals that they show, but may compare by all that they keep. */
const asDecimal: Carrier = {
  accepts: (text) => /^-?\d+(\.\d{1,38})?$/.test(text) && digitsIn(text) <= MOST_DECIMAL_DIGITS,
  toParam: (text, bind) => `CAST(${bind(text)} AS DECIMAL(65, ${decimalsIn(text)}))`,
  compare(expression, operator, text, bind) {
    const value = () => asDecimal.toParam(text, bind);
    const decimals = decimalsIn(text);
    if (decimals < DECIMALS_OF_QUOTIENT) return `${expression} ${operator} ${value()}`;

    const tests = [`ROUND(${expression}, ${decimals}) ${operator} ${value()}`];
    // These follow from the first test, and give an index a place to start.
    const step = `0.${'1'.padStart(decimals, '0')}`;
    if (!operator.startsWith('<')) tests.push(`${expression} > ${value()} - ${step}`);
    if (!operator.startsWith('>')) tests.push(`${expression} < ${value()} + ${step}`);
    return `(${tests.join(' AND ')})`;
  },
};

const asJson: Carrier = {
  accepts: isHex,
  toParam: (text, bind) => jsonFrom(`UNHEX(${bind(text)})`),
  compare: (expression, operator, text, bind) =>
    `${jsonAsSorted(expression)} ${operator} ${asJson.toParam(text, bind)}`,
};

/** The whole number that a text starts with, if it could be a position in an enum. */
function positionIn(text: string): number | undefined {
  const position = parseFloat(text);
  const isPosition = Number.isInteger(position) && position > 0 && position <= MOST_ENUM_LABELS;
  return isPosition ? position : undefined;
}

/**
 * Whether a page's texts could all be labels of an enum that start with their own positions. They
 * cannot if one starts with no such number, or if two start with the same.
 */
function mayBeEnum(onPage: readonly (string | null)[]): boolean {
  const texts = [...new Set(onPage)].flatMap((value) => (value?.[0] === 't' ? value.slice(1) : []));
  const positions = new Set(texts.map(positionIn));
  return !positions.has(undefined) && positions.size === texts.length;
}

/** Text such as `1 week`, which may be the first label of an enum. Each row says how it compares. */
const asTextOrEnum: Carrier = {
  accepts: (text) => positionIn(text) !== undefined,
  toParam: (text, bind) => bind(text),
  compare(expression, operator, text, bind) {
    if (operator === '=') return `${expression} = ${bind(text)}`;
    const byPosition = `${doubleOf(expression)} ${operator} ${bind(positionIn(text))}`;
    const isEnum = `NOT ${isJson(expression)} AND ${isSurelyEnum(expression)}`;
    return `IF(${isEnum}, ${byPosition}, ${expression} ${operator} ${bind(text)})`;
  },
};

export const mysql: PageDialect = {
  select: selectFacts,
  toCursorValues(selected) {
    const values = selected.map((facts) => facts && valueFromFacts(facts));
    return mayBeEnum(values) ? values.map((value) => value && value.replace(/^t/, 'e')) : values;
  },
  carriers: {
    t: asText,
    e: asTextOrEnum,
    p: asPosition,
    f: asDouble,
    d: asDecimal,
    n: asNumberOrTime,
    j: asJson,
    x: { accepts: isHex, toParam: (text, bind) => `UNHEX(${bind(text)})` },
  },
  literal(value) {
    const text = isDate(value) ? value.toISOString().replace('T', ' ').slice(0, -1) : String(value);
    if (PLAIN.test(text)) return `'${text}'`;
    const bytes = Array.from(new TextEncoder().encode(text), (byte) => hexOf(byte, 2));
    return `CAST(_utf8mb4 X'${bytes.join('')}' AS CHAR)`;
  },
  seeksRows: false,
  nullIs: 'smallest',
  indexPlacesNulls: false,
  orderPlacesNulls: false,
  prefersTieAsRange: false,
  readsTiesFromStart: true,
  repeatsFirstBound: 'never',
};
