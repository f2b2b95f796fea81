// MySQL has no `typeof`, so these tell a value's type by how it behaves. Each must also be valid
// for every other type, in both MySQL and MariaDB.

const onlyInMariaDb = (sql: string) => `/*M! ${sql} */`;
const onlyInMySql = (sql: string) => `/*!80000 ${sql} */`;

/** MariaDB refuses to add 0 to its own UUID type. */
export const doubleOf = (expression: string) =>
  `(${onlyInMariaDb('COLUMN_GET(COLUMN_CREATE(1,')} ${expression} ${onlyInMariaDb('AS DOUBLE), 1 AS DOUBLE)')} + 0e0)`;

/**
 * In MySQL, `NULLIF(status, 'new')` and `DAYNAME(at)` give positions as doubles, though they sort as
 * text. A cast gives a position only for what sorts by it.
 */
export function enumPositionOf(expression: string): string {
  const cast = `${onlyInMySql('CAST(')} ${expression} ${onlyInMySql('AS UNSIGNED)')}`;
  // Numbers count as binary, and the cast of a huge one is an error.
  return `IF(CHARSET(${expression}) = 'binary', 0, ${doubleOf(cast)})`;
}

/**
 * A name such as `'DOUBLE'` or `'STRING'`. MySQL's JSON keeps a value's type. So does MariaDB's
 * dynamic column, in the low three bits of its sixth byte.
 */
export const typeOf = (expression: string) =>
  [
    onlyInMySql('JSON_TYPE(JSON_EXTRACT(JSON_ARRAY('),
    onlyInMariaDb('ELT(1 + (ASCII(SUBSTRING(COLUMN_CREATE(1,'),
    expression,
    onlyInMySql("), '$[0]'))"),
    onlyInMariaDb(
      "), 6)) & 7), 'INTEGER', 'BIT', 'DOUBLE', 'STRING', 'DECIMAL', 'DATETIME', 'DATE', 'TIME')",
    ),
  ].join(' ');

const IS_MARIADB = `(0 ${onlyInMariaDb('+ 1')})`;

/** In MySQL, JSON never equals its own text. In MariaDB, it goes into an array without quotes. */
export function isJson(expression: string): string {
  const text = `CONCAT(${expression})`;
  const inMySql = `${expression} <> ${text} AND COLLATION(${text}) = 'utf8mb4_bin'`;
  const inMariaDb = `CHARSET(${expression}) <> 'binary' AND JSON_ARRAY(${expression}) <> JSON_ARRAY(${text})`;
  return `IF(${IS_MARIADB}, ${inMariaDb}, ${inMySql})`;
}

/**
 * As a number, an enum gives its position, and text gives the number that it starts with. So this
 * misses a label that starts with its own position, as the first of `('1 week', '1 month')` does.
 * It takes the JSON values "10" and true for enums, so rule JSON out first.
 */
export function isSurelyEnum(expression: string): string {
  const number = doubleOf(expression);
  const numberInText = doubleOf(`CONCAT(${expression})`);
  return `${number} > 0 AND ${number} <> ${numberInText} AND ${number} = ${enumPositionOf(expression)}`;
}

/** MySQL sorts JSON by its value, and MariaDB by its text. */
export const jsonAsSorted = (json: string) => `${onlyInMariaDb('CONCAT')}(${json})`;
export const jsonFrom = (bytes: string) =>
  `${onlyInMySql('CAST(CONVERT(')} ${bytes} ${onlyInMySql('USING utf8mb4) AS JSON)')}`;
