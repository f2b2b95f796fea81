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

/**
 * The fields that do not depend on the value's type. An editor shows a field's docs only if every
 * member of a union has the very same field, which a type parameter or `Omit` would copy. So
 * fields of rules and columns belong in plain interfaces such as this one.
 */
export interface OrderingFields {
  /**
   * How cells are read. `'auto'` finds numbers and dates in strings by looking at the whole column.
   * Name a type to decide for yourself, or import one, such as `bytes` or `semver`.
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
  /**
   * An order of your own: a list, an object of ranks or an enum. Other values come after these.
   * @example
   * { id: 'status', order: ['New', 'Paid', 'Shipped'] }
   */
  order?: readonly unknown[] | Readonly<Record<string, number | string>> | undefined;
  /** Values that stay at the top in both directions, such as `['Overdue']`. */
  head?: readonly unknown[] | undefined;
  /** Values that stay at the bottom in both directions, such as `['Other']`. */
  tail?: readonly unknown[] | undefined;
  /**
   * Where blank cells go, such as `null` and `''`. `'last'` and `'first'` hold in both directions.
   * With `'smallest'` or `'largest'`, they change ends when the direction does.
   * @default 'last'
   */
  blanks?: Placement | undefined;
  /**
   * Where cells go that are not like the rest of their column, such as `Unknown` among prices. It
   * takes the same values as `blanks`.
   * @default 'last'
   */
  strays?: Placement | undefined;
}

/** How values are ordered. Rules and columns share these fields. */
export interface Ordering<Value = unknown> extends OrderingFields {
  /** Your own order of two values, ascending, as for `Array#sort`. Never called with a blank. */
  compare?(this: void, a: Value, b: Value): number;
}

export type Accessor<Row, Value = unknown> = (row: NonNullable<Row>) => Value;

/**
 * TypeScript picks a union's member by an absent `value`, and so types `compare`, only if every
 * member declares the field. `undefined` does not, so functions with optional rules also have an
 * overload that requires them.
 */
export type Shorthand<Form> = Form & { value?: undefined };

interface Directed {
  /**
   * `'asc'` puts the smallest value first, and `'desc'` the largest.
   * @default 'asc'
   */
  direction?: Direction | undefined;
}

interface RuleFields<Value> extends Ordering<Value>, Directed {}

type PathRule<Row, Route = Path<Row>> = Route extends unknown
  ? RuleFields<Present<ValueAt<Row, Route>>> & { value: Route }
  : never;

/** One sort key: `'name'`, `'-age'`, an accessor, or an ordering with a direction. */
export type Rule<Row = unknown> =
  | Shorthand<Path<Row> | Key<Row> | `-${Path<Row>}` | `-${Key<Row>}` | Accessor<Row>>
  | PathRule<Row>
  | (OrderingFields & Directed & { value: Key<Row> })
  | (RuleFields<unknown> & { value: Accessor<Row> })
  | (RuleFields<Present<Row>> & { value?: undefined });

/** `Limit` is how an entry rules out the fields that it lacks. */
export type Rules<Row = unknown, Limit = unknown> =
  (Rule<Row> & Limit) | Shorthand<readonly (Rule<Row> & Limit)[]>;

/** A column's id, with `-` for descending. */
export type SignedId<Id extends string> = Id | `-${Id}`;

type ColumnRule<Id extends string, Name> = Shorthand<Name | { id: Id; direction: Direction }>;

/**
 * The rules of a table, which may also name its columns: by a `Name`, or by a key of a sort. Where
 * the ids are only known to be strings, a string must still be a path.
 */
export type TableRules<
  Row,
  Id extends string,
  Limit = unknown,
  Name = string extends Id ? never : SignedId<Id>,
> =
  | (Rule<Row> & Limit)
  | ColumnRule<Id, Name>
  | Shorthand<readonly ((Rule<Row> & Limit) | ColumnRule<Id, Name>)[]>;

export interface RulesAroundSort<Row, Id extends string = string, Limit = unknown> {
  /**
   * Rules that come before the user's sort, and apply even when there is none. `'team'` keeps each
   * team's rows together. A column's id means that column, with its `order` and `type`.
   */
  sortFirst?: TableRules<Row, Id, Limit> | undefined;
  /**
   * Rules for rows that the user's sort leaves tied, such as `'name'`. A column's id means that
   * column, with its `order` and `type`.
   */
  tieBreak?: TableRules<Row, Id, Limit> | undefined;
}

export type RowId = string | number | bigint;

/** A test for rows, or a list of row ids. */
export type PinnedRows<Row> = ((row: NonNullable<Row>) => unknown) | readonly RowId[];

export interface Pinned<Row> {
  /** The rows that stay at the top: a test, or a list of ids from `getRowId`. */
  head?: PinnedRows<Row> | undefined;
  /** The rows that stay at the bottom: a test, or a list of ids from `getRowId`. */
  tail?: PinnedRows<Row> | undefined;
  /**
   * Whether pinned rows sort among themselves.
   * @default false
   */
  sort?: boolean | undefined;
}

export interface SortOptions<Row> {
  /**
   * The language of text, numbers and dates, such as `'de'`. A column or rule may name its own.
   * @default 'en'
   */
  locale?: Locale | undefined;
  /**
   * Rows that stay above or below the rest, whatever the sort.
   * @example
   * { pinned: { tail: (row) => row.name === 'Total' } }
   */
  pinned?: Pinned<Row> | undefined;
  /** Gives a row's unique id. Needed for `hold`, and to pin rows by id. */
  getRowId?: Accessor<Row, RowId> | undefined;
}

/** Rows from anywhere, or none while they load. */
export type Data<Row> = Iterable<Row> | null | undefined;
