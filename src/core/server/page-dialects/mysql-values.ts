// A value's text may be rounded, or sort in another order than the value. So a query only reports
// facts about each value, and its type decides what a cursor holds. A type that is not listed here
// is refused, never guessed at.

import { doubleOf, isJson, enumPositionOf, typeOf } from './mysql-types.js';

interface Facts {
  /** The value as a number. For an enum, that is its position. */
  number: number;
  /** Its text as a number. */
  numberInText: number;
  /** Equal to `number` for an enum, and not for an expression that only returns one's label. */
  position: number;
  /** Its text in hex, in the field's character set. */
  bytes: string;
  /** Missing if it is binary, or if the connection would change it. */
  text: string | undefined;
}

const inUnicode = (text: string) => `CONVERT(${text} USING utf8mb4)`;

/** The type and the facts, with commas between them, or NULL. */
export function selectFacts(expression: string): string {
  const text = `CONCAT(${expression})`;
  const sent = `CAST(${text} AS CHAR)`;
  // Under `charset: 'utf8'`, the connection turns an emoji into a question mark.
  const isSentWhole = `CHARSET(${text}) <> 'binary' AND HEX(${inUnicode(sent)}) = HEX(${inUnicode(text)})`;
  const numbers = [doubleOf(expression), doubleOf(text), enumPositionOf(expression)];
  const facts = [
    `IF(${isJson(expression)}, 'JSON ', ''), CAST(${typeOf(expression)} AS CHAR)`,
    // Outside JSON, MySQL cuts the text of a double to 22 characters.
    `CAST(JSON_ARRAY(${numbers.join(', ')}) AS CHAR)`,
    `HEX(${text}), IF(${isSentWhole}, CONCAT(',', ${sent}), '')`,
  ];
  return `CONCAT(${facts.join(", ',', ")})`;
}

const byNumber = ({ number }: Facts) => `f${number}`;
const byDigits = ({ text }: Facts) => `n${text}`;
const byJson = ({ bytes }: Facts) => `j${bytes}`;
const byBytes = ({ bytes }: Facts) => `x${bytes}`;

function byPositionOrText(facts: Facts): string {
  const { number, numberInText, position, text } = facts;
  const isSurelyEnum = number > 0 && number !== numberInText && number === position;
  if (isSurelyEnum) return `p${number}`;
  // Beside a text field, bytes are read in that field's character set and collation.
  return text === undefined ? byBytes(facts) : `t${text}`;
}

const BY_TYPE: Record<string, ((facts: Facts) => string) | undefined> = {
  STRING: byPositionOrText,
  BLOB: byBytes,
  BOOLEAN: byDigits,
  INTEGER: byDigits,
  'UNSIGNED INTEGER': byDigits,
  // MariaDB says this of any unsigned number.
  BIT: ({ text, bytes }) => `n${text ?? BigInt(`0x0${bytes}`)}`,
  DECIMAL: ({ text }) => `d${text}`,
  // The text of a FLOAT has six digits, and that of a DOUBLE(8,2) two decimals.
  DOUBLE: byNumber,
  DATE: byDigits,
  TIME: byDigits,
  DATETIME: byDigits,
  TIMESTAMP: byDigits,
  // MySQL sorts arrays and objects unlike it compares them, and reads a date back as a string.
  // In MariaDB, all JSON is a string.
  'JSON STRING': byJson,
  'JSON NULL': byJson,
  'JSON BOOLEAN': byJson,
  'JSON INTEGER': byJson,
  'JSON UNSIGNED INTEGER': byJson,
  'JSON DECIMAL': byJson,
  'JSON DOUBLE': byNumber,
};

/** The type, the numbers, the bytes and any text: `STRING,[2.0, 0.0, 2.0],6869,hi`. */
const FACTS = /^(.*?),\[(.*?)\],([^,]*)(?:,(.*))?$/s;

/** What a cursor holds for a value. No carrier takes the letter `?`. */
export function valueFromFacts(selected: string): string {
  const [, type, numbers = '', bytes, text] = FACTS.exec(selected) ?? [];
  const [number, numberInText, position] = numbers.split(',').map((digits) => Number(digits) || 0);
  return BY_TYPE[type]?.({ number, numberInText, position, bytes, text }) ?? `?${bytes}`;
}
