import type { Cycle, SortOrText, SortState } from '../core/types/columns.js';
import type {
  Accessor,
  Data,
  Direction,
  RulesAroundSort,
  SortOptions,
} from '../core/types/ordering.js';
import type { AnnouncedKey, StatusProps } from './headers/announce.js';
import type { Headers } from './headers/headers.js';

export interface SortStateOptions<Id extends string = string> {
  /**
   * The sort, if you keep it yourself: a list of keys, or text such as `'-size,name'`. Update it in
   * `onSortChange`. Ids that are not columns are skipped but kept. When it becomes `undefined` or
   * `null`, the table returns to `defaultSort`.
   */
  sort?: SortOrText | null | undefined;
  /**
   * The sort that the table starts with, and that `reset` returns to. `'-size,name'` is by size
   * descending, then by name. It may arrive late, if the table had none and nothing has set the
   * sort. It also stands in for a sort that names only columns which are gone.
   * @default []
   */
  defaultSort?: SortOrText | undefined;
  /** Called with the new sort, once for each click or action, even if the sort stays the same. */
  onSortChange?: ((sort: SortState) => void) | undefined;
  /**
   * The steps that clicks on a header go through, where `null` is unsorted. A column may have its
   * own.
   * @default ['asc', 'desc', null]
   */
  cycle?: Cycle | undefined;
  /**
   * When a click adds its column to the sort instead of replacing it: with Shift, Ctrl or Cmd held
   * (`'modifier'`), `'always'` (for touch screens), or never (`false`).
   * @default 'modifier'
   */
  multi?: 'modifier' | 'always' | false | undefined;
  /** The most columns to sort by at once. Past that, a new column replaces the last one. */
  maxKeys?: number | undefined;
  /**
   * Locks the headers, which then ignore presses and keys. The order, the arrows and the focus stay,
   * and actions such as `setSort` still work.
   * @default false
   */
  disabled?: boolean | undefined;
  /**
   * Writes what screen readers hear when the sort changes. `inLanguage` has it for many languages.
   * @default English
   */
  announce?: ((keys: AnnouncedKey<Id>[]) => string) | undefined;
  /**
   * What a screen reader says after the name of a sortable header.
   * @default 'sortable', or nothing if `announce` is given
   */
  hint?: string | undefined;
}

export interface SortActions<Id extends string = string> {
  /** Replaces the sort, with a list of keys or with text such as `'-size,name'`. */
  setSort: (sort: SortOrText | ((current: SortState) => SortOrText)) => void;
  /**
   * Moves a column to its next step, as a click does, or straight to `direction`. Without `multi`,
   * that drops the other keys. A `direction` of `null` removes only this key, even if its column is
   * gone.
   */
  toggle: {
    (id: string, options: { multi?: boolean | undefined; direction: null }): void;
    (
      id: Id,
      options?: { multi?: boolean | undefined; direction?: Direction | null | undefined },
    ): void;
  };
  /** Reverses the direction of the first sorted column. It never clears the sort. */
  flip: () => void;
  /** Removes every column from the sort. */
  clear: () => void;
  /** Returns to `defaultSort`. */
  reset: () => void;
}

/**
 * `SortedId` is the type of the ids in `sortedBy`. It is apart from `Id` so that a component which
 * needs only some columns can take any table that has them.
 */
export interface SortControls<Id extends string = string, SortedId extends string = string>
  extends SortActions<Id>, Headers<Id> {
  /**
   * The current sort, most important column first, such as `[{ id: 'size', direction: 'desc' }]`.
   */
  sort: SortState;
  /**
   * The keys that apply, each with its column's label, for a panel or chips that show the sort.
   * `setSort` takes this list back.
   */
  sortedBy: readonly AnnouncedKey<SortedId>[];
  /** The sort in words. Empty until it changes. */
  announcement: string;
  /**
   * Spread these on a `<span>` beside the table. It is hidden, and tells screen readers each new
   * sort.
   */
  statusProps: StatusProps;
}

export interface SortedRowsOptions<Row, Id extends string = string, Limit = unknown>
  extends SortStateOptions<Id>, SortOptions<Row>, RulesAroundSort<Row, Id, Limit> {
  /**
   * While true, rows keep their places as their values update. Needs `getRowId`.
   * @default false
   */
  hold?: boolean | undefined;
  /**
   * Sorts more than 10,000 rows in short slices, and keeps the last order on screen meanwhile.
   * @default false
   */
  background?: (unknown extends Limit ? boolean : false) | undefined;
  /** Gives a row's children in a tree. The hook's `subRows(row)` then returns them sorted. */
  getSubRows?: Accessor<Row, Data<Row>> | undefined;
}

interface SortedRowsFields<Row, Id extends string, SortedId extends string> extends SortControls<
  Id,
  SortedId
> {
  /** All your rows in sorted order, to render. Pinned rows are at the top and bottom. */
  rows: Row[];
  /** Only the rows that `pinned.head` keeps at the top. */
  headRows: Row[];
  /** The sorted rows without the pinned ones. */
  bodyRows: Row[];
  /** Only the rows that `pinned.tail` keeps at the bottom, as for a `<tfoot>`. */
  tailRows: Row[];
  /**
   * Whether a `background` sort is under way, so that `rows` are not yet in the order of `sort`.
   */
  isSorting: boolean;
  /** A row's children, in the current order. */
  subRows: (row: Row) => Row[];
}

/** Destructure it by name, or as `[rows, headerProps]`. */
export type SortedRows<
  Row,
  Id extends string = string,
  SortedId extends string = string,
> = SortedRowsFields<Row, Id, SortedId> &
  readonly [rows: Row[], headerProps: Headers<Id>['headerProps']];
