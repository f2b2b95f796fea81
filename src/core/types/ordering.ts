import type { Key, Path, Present, ValueAt } from './paths.js';

export type Direction = 'asc' | 'desc';
export type DateOrder = 'dmy' | 'mdy' | 'ymd';
/** Last or first in both directions, or where the smallest or largest value would be. */
export type Placement = 'last' | 'first' | 'smallest' | 'largest';

/** A tag (`'sv-SE'` or `'sv_SE'`), an `Intl.Locale`, or a list of them with the preferred first. */
export type Locale = string | Intl.Locale | readonly (string | Intl.Locale)[];

/** A way to read cells, such as `bytes` or `semver`. Pass one as `type`. */
export interface ValueType<Key = unknown> {
  /**
   * The key that a cell sorts by, or `undefined` if it cannot be read. Never called with a blank.
   */
  parse(value: unknown, context: { locale: string }): Key | null | undefined;
  /** Orders two keys, ascending. Without it, keys sort as ordinary values do. */
  compare?(a: Key, b: Key): number;
}

/** How values are ordered. Rules and columns share these fields. */
export interface Ordering<Value = unknown> {
  /**
   * How cells are read.
   * @default 'auto'
   */
  type?: 'auto' | 'text' | 'number' | 'date' | 'binary' | ValueType | undefined;
  /**
   * The language of text, numbers and dates.
   * @default the options' `locale`, else 'en'
   */
  locale?: Locale | undefined;
  /**
   * `Intl.Collator` options, merged over the default.
   * @default { numeric: true }
   */
  collation?: Intl.CollatorOptions | undefined;
  /**
   * How to read a date such as `01/02/03`.
   * @default detected
   */
  dateOrder?: DateOrder | undefined;
  /** An explicit order: a list, a rank object or an enum. Unlisted values follow it. */
  order?: readonly unknown[] | Readonly<Record<string, number | string>> | undefined;
  /** Values held first in both directions. */
  head?: readonly unknown[] | undefined;
  /** Values held last in both directions. */
  tail?: readonly unknown[] | undefined;
  /**
   * Where blank cells go.
   * @default 'last'
   */
  blanks?: Placement | undefined;
  /**
   * Where filled cells go that do not read as their column's numbers or dates.
   * @default 'last'
   */
  strays?: Placement | undefined;
  /** Orders two values, ascending. Never called with a blank. */
  compare?(this: void, a: Value, b: Value): number;
}

export type Accessor<Row, Value = unknown> = (row: NonNullable<Row>) => Value;

/**
 * TypeScript picks a union's member by an absent `value`, and so types `compare`, only if every
 * member declares the field. `undefined` does not, so functions with optional rules also have an
 * overload that requires them.
 */
export type Shorthand<Form> = Form & { value?: undefined };

interface RuleFields<Value> extends Ordering<Value> {
  /** @default 'asc' */
  direction?: Direction | undefined;
}

type PathRule<Row, Route = Path<Row>> = Route extends unknown
  ? RuleFields<Present<ValueAt<Row, Route>>> & { value: Route }
  : never;

/** One sort key: `'name'`, `'-age'`, an accessor, or an ordering with a direction. */
export type Rule<Row = unknown> =
  | Shorthand<Path<Row> | Key<Row> | `-${Path<Row>}` | `-${Key<Row>}` | Accessor<Row>>
  | PathRule<Row>
  | (Omit<RuleFields<unknown>, 'compare'> & { value: Key<Row> })
  | (RuleFields<unknown> & { value: Accessor<Row> })
  | (RuleFields<Present<Row>> & { value?: undefined });

/** `Limit` is how an entry rules out the fields that it lacks. */
export type Rules<Row = unknown, Limit = unknown> =
  (Rule<Row> & Limit) | Shorthand<readonly (Rule<Row> & Limit)[]>;

export type RowId = string | number | bigint;

/** A test for rows, or a list of row ids. */
export type PinnedRows<Row> = ((row: NonNullable<Row>) => unknown) | readonly RowId[];

export interface Pinned<Row> {
  head?: PinnedRows<Row> | undefined;
  tail?: PinnedRows<Row> | undefined;
  /**
   * Whether pinned rows sort among themselves.
   * @default false
   */
  sort?: boolean | undefined;
}

export interface SortOptions<Row> {
  /**
   * The locale of every rule or column that names none.
   * @default 'en'
   */
  locale?: Locale | undefined;
  /** Rows that stay above or below the rest. */
  pinned?: Pinned<Row> | undefined;
  /** Needed for `hold`, and to pin rows by id. */
  getRowId?: Accessor<Row, RowId> | undefined;
}

/** Rows from anywhere, or none while they load. */
export type Data<Row> = Iterable<Row> | null | undefined;
