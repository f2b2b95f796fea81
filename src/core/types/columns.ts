import type { Accessor, Direction, Ordering, OrderingFields } from './ordering.js';
import type { RulesAroundSort, Shorthand, SignedId, TableRules } from './ordering.js';
import type { Key, Path, Present, ValueAt } from './paths.js';

export interface SortKey<Id extends string = string> {
  readonly id: Id;
  readonly direction: Direction;
}

/** The active sort, highest priority first. Plain data, safe to store as JSON. */
export type SortState<Id extends string = string> = readonly SortKey<Id>[];

/** A state, or its `formatSort` text, such as `'-age,name'`. */
export type SortOrText = SortState | string;

/** The steps that a header goes through; `null` is unsorted. */
export type Cycle = readonly (Direction | null)[];

/** SQL that is used as it is written. Never build it from a request. */
export interface SqlExpression {
  readonly sql: string;
}

export type SqlField = string | readonly string[] | SqlExpression;

/** Like `OrderingFields`, this has no type parameter, so that an editor shows its docs. */
interface ColumnFields {
  /**
   * The column's name, which screen readers hear when the sort changes.
   * @default the id
   */
  label?: string | undefined;
  /**
   * `false` makes a column that cannot be sorted, such as one of buttons.
   * @default true
   */
  sortable?: boolean | undefined;
  /**
   * The steps that clicks on this header go through, where `null` is unsorted. With
   * `['desc', 'asc']`, the first click puts the largest first, and no click clears the sort.
   * @default the hook's `cycle`
   */
  cycle?: Cycle | undefined;
  /**
   * The database field: `'name'`, `'users.name'`, the parts of a name that holds a dot, or an
   * expression such as `{ sql: 'lower(users.name)' }`.
   * @default the id
   */
  field?: SqlField | undefined;
  /**
   * `false` says that the database field is never NULL, so that an ordinary index can serve it.
   * @default true
   */
  nullable?: boolean | undefined;
}

export interface ColumnOptions<Value = unknown> extends Ordering<Value>, ColumnFields {}

/** An interface would be copied for each union member that has it, and lose its docs in an editor. */
type HasThenBy<Rules> = {
  /**
   * What settles this column's ties: a path, another column's id, or any rule or list of them. It
   * reverses with the column.
   * @example
   * { id: 'lastName', thenBy: 'firstName' }
   */
  thenBy?: Rules | undefined;
};

/** A column on its own cannot know the ids beside it, so they are checked where it is passed in. */
export type ThenByField<Row, Id extends string = string> = HasThenBy<
  TableRules<Row, Id, unknown, SignedId<Id>>
>;

/** The index signature admits an app's own fields in literals; interfaces match the plain side. */
export type WithOwnFields<Fields> = Fields | (Fields & { [own: string]: unknown });

type PathColumn<Row, Route = Path<Row>> = Route extends unknown
  ? ColumnOptions<Present<ValueAt<Row, Route>>> & { id: Route; value?: undefined }
  : never;

/** A column that shows no value, such as one of buttons, so its id need be no path. */
export type UnsortableColumn = OrderingFields &
  ColumnFields & {
    id: string;
    sortable: false;
    value?: undefined;
    compare?: never;
  };

/** `Id` is the ids of all the table's columns. */
type ColumnAmong<Row, Id extends string> =
  | Shorthand<Path<Row> | Key<Row>>
  | WithOwnFields<
      ThenByField<Row, Id> &
        (
          | PathColumn<Row>
          | UnsortableColumn
          | (ColumnOptions & { id: string; value: Path<Row> | Key<Row> | Accessor<Row> })
        )
    >;

/**
 * A column that is declared outside the hook's call. With `as const satisfies`, a mistyped id fails
 * to compile, both here and in `header(id)`.
 * @example
 * const columns = [
 *   { id: 'name', label: 'Name' },
 *   { id: 'size', label: 'Size', blanks: 'first' },
 * ] as const satisfies Column<(typeof files)[number]>[];
 */
export type Column<Row = unknown> = ColumnAmong<Row, string>;

/** A column as one object type, for an app's own column `interface` to extend. */
export interface ColumnDef<Row = unknown, Value = unknown>
  extends ColumnOptions<Value>, ThenByField<Row> {
  /** The column's name in the sort, and the path to its value unless it has a `value`. */
  id: string;
  /**
   * What the column sorts by: a path such as `'customer.name'`, or a function of the row.
   * @default the id, as a path
   */
  value?: Path<Row> | Key<Row> | Accessor<Row, Value | null | undefined> | undefined;
}

/** A column in an array of no fixed length. */
export type ListedColumn<Row, Id extends string = string> =
  | string
  | ColumnAmong<Row, Id>
  | WithOwnFields<
      ThenByField<Row, Id> &
        ColumnOptions & { id: string; value?: string | Accessor<Row> | undefined }
    >;

/** Gives the compiler a place to infer from, and then resolves to nothing. */
export type InferFrom<Parameter, Site> = [Parameter] extends [unknown] ? never : Site;

export interface ColumnsOption<Row, Limit = unknown, Id extends string = string> {
  /** The columns that a sort refers to. Keys that are no sortable column are dropped. */
  columns?:
    | readonly (ListedColumn<Row, NoInfer<Id>> & Limit)[]
    | InferFrom<Id, readonly (Id | { id: Id })[]>
    | undefined;
}

/** What a core function takes to give a table's order. */
export interface TableOptions<Row, Limit = unknown, Id extends string = string>
  extends ColumnsOption<Row, Limit, Id>, RulesAroundSort<Row, NoInfer<Id>, Limit> {}

/** Only beside columns is a string the text of a sort. */
export type WithColumns<Options> = Options & { columns: object };

export interface ColumnObject extends ColumnOptions, HasThenBy<string | object> {
  id: string;
  value?: string | ((row: never) => unknown) | undefined;
}

/** A column of any row type, for code that reads no rows. */
export type AnyColumn = string | WithOwnFields<ColumnObject>;
