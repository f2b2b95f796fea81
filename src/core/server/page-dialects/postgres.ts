import { isDate } from '../../ordering/plain-value.js';
import {
  asText,
  bytesOf,
  codeOf,
  hexOf,
  PLAIN,
  UNPLAIN,
  type Carrier,
  type PageDialect,
} from './page-dialect.js';

/** Drivers would convert a parameter of this type themselves, through a Date for instance. */
const castTo = (type: string): Carrier => ({
  accepts: () => true,
  toParam: (text, bind) => `CAST(CAST(${bind(text)} AS text) AS ${type})`,
});

const plainText = (expression: string) => `CAST(${expression} AS text)`;
/** JSON has ISO dates, whatever `DateStyle` says. */
const isoText = (expression: string) => `(to_jsonb(${expression}) #>> '{}')`;
/**
 * The value's own bytes, after the 12 that describe a row of one field. As text, a float is rounded
 * under `extra_float_digits = 0`, and an interval's signs depend on `IntervalStyle`.
 */
const exactBytes = (expression: string) =>
  `NULLIF(encode(substr(record_send(ROW(${expression})), 13), 'hex'), '')`;

/** The letter of each type, and how to select it. A capital marks bytes, which `decoded` makes text. */
const SELECTED = {
  boolean: ['b', plainText],
  bytea: ['x', plainText],
  jsonb: ['j', plainText],
  date: ['d', isoText],
  'timestamp without time zone': ['s', isoText],
  'timestamp with time zone': ['z', isoText],
  real: ['R', exactBytes],
  'double precision': ['D', exactBytes],
  interval: ['I', exactBytes],
} as const;

/** In microseconds. */
const SECOND = 1_000_000n;
const HOUR = 3_600_000_000n;

const signed = (amount: number | bigint) => (amount < 0 ? String(amount) : `+${amount}`);

function intervalText(bytes: DataView): string {
  const [microseconds, days, months] = [
    bytes.getBigInt64(0),
    bytes.getInt32(8),
    bytes.getInt32(12),
  ];
  // PostgreSQL 17 keeps the extremes for the two infinities.
  if (months === 2 ** 31 - 1 && days === months) return 'infinity';
  if (months === -(2 ** 31) && days === months) return '-infinity';
  // Up to PostgreSQL 14, each amount must fit in 32 bits.
  const [hours, rest] = [microseconds / HOUR, microseconds % HOUR];
  const time = `${signed(hours)} hours ${signed(rest / SECOND)} seconds ${signed(rest % SECOND)} microseconds`;
  return `${signed(months)} months ${signed(days)} days ${time}`;
}

const FROM_BYTES: Record<string, ((bytes: DataView) => number | string) | undefined> = {
  R: (bytes) => bytes.getFloat32(0),
  D: (bytes) => bytes.getFloat64(0),
  I: intervalText,
};

function decoded(selected: string): string {
  const decode = FROM_BYTES[selected[0]];
  return decode ? `t${decode(new DataView(bytesOf(selected.slice(1)).buffer))}` : selected;
}

export const postgres: PageDialect = {
  select(expression) {
    const cases = Object.entries(SELECTED).map(
      ([type, [letter, toText]]) => `WHEN '${type}' THEN '${letter}' || ${toText(expression)}`,
    );
    // COALESCE turns a domain into its base type.
    return `CASE CAST(pg_typeof(COALESCE(${expression}, NULL)) AS text) ${cases.join(' ')} ELSE 't' || ${plainText(expression)} END`;
  },
  toCursorValues: (selected) => selected.map((value) => value && decoded(value)),
  carriers: {
    // A parameter with no cast takes the type of its field.
    t: asText,
    b: /* @__PURE__ */ castTo('boolean'),
    x: /* @__PURE__ */ castTo('bytea'),
    j: /* @__PURE__ */ castTo('jsonb'),
    d: /* @__PURE__ */ castTo('date'),
    s: /* @__PURE__ */ castTo('timestamp without time zone'),
    z: /* @__PURE__ */ castTo('timestamp with time zone'),
  },
  literal(value) {
    const text = isDate(value) ? value.toISOString() : String(value);
    if (PLAIN.test(text)) return `'${text}'`;
    return `E'${text.replace(UNPLAIN, (character) => `\\U${hexOf(codeOf(character), 8)}`)}'`;
  },
  seeksRows: true,
  nullIs: 'largest',
  indexPlacesNulls: true,
  orderPlacesNulls: true,
  // With `=`, the planner drops the key from the order, and may then walk the primary key instead.
  prefersTieAsRange: true,
  readsTiesFromStart: false,
  // Within one table, version 18 would start from that bound, and read all the rows that tie on it.
  repeatsFirstBound: 'across tables',
};
