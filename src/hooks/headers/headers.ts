import type { ThHTMLAttributes } from 'react';
import { fail } from '../../core/errors.js';
import type { ActiveKey, ColumnsById } from '../../core/state/columns.js';
import { nextDirection } from '../../core/state/toggle-sort.js';
import type { ColumnObject, Cycle } from '../../core/types/columns.js';
import type { Direction } from '../../core/types/ordering.js';
import { DIRECTION_NAMES } from './announce.js';
import { headerHandlers, type HeaderHandlers } from './header-events.js';

export interface SortAttributes {
  'aria-sort'?: 'ascending' | 'descending' | undefined;
  'data-sortable'?: '' | undefined;
  'data-sort'?: Direction | undefined;
  'data-sort-priority'?: number | undefined;
}

type CellAttributes = ThHTMLAttributes<HTMLTableCellElement>;

/** What `headerProps` returns, to spread on a `<th>`. */
export interface HeaderProps extends SortAttributes, Partial<HeaderHandlers> {
  tabIndex?: number | undefined;
  'aria-description'?: string | undefined;
  'aria-disabled'?: true;
}

export interface ButtonProps extends Partial<HeaderHandlers> {
  type: 'button';
  disabled?: true;
  'aria-description'?: string | undefined;
  'aria-disabled'?: true;
}

/** A header in the W3C pattern: a `<button>` inside the `<th>`. */
export interface Header {
  /** The column's direction, or `undefined` if the table is not sorted by it. */
  direction: Direction | undefined;
  /** The column's place in the sort, counted from 1. */
  priority: number | undefined;
  /** What the next click gives; `null` is unsorted. */
  nextDirection: Direction | null;
  /** `false` for a column that was declared with `sortable: false`. */
  sortable: boolean;
  /** Spread these on the `<th>`. */
  cellProps: SortAttributes;
  /** Spread these on the `<button>` inside the `<th>`. */
  buttonProps: ButtonProps;
}

export interface Headers<Id extends string> {
  /**
   * Gives the props that make a bare `<th>` sort. Pass your own props second, and they are merged
   * in.
   * @example
   * <th {...headerProps('size', { className: 'wide' })}>Size</th>
   */
  headerProps: <Props extends object = Record<never, never>>(
    id: Id,
    props?: Props & CellAttributes,
  ) => Omit<Props, keyof HeaderProps> & HeaderProps;
  /**
   * Gives a column's state, and the props for a `<th>` with a `<button>` inside it.
   * @example
   * const { cellProps, buttonProps } = header('size');
   */
  header: (id: Id) => Header;
}

export function columnFor(columns: ColumnsById, id: string): ColumnObject {
  return (
    columns.get(id) ??
    fail(`"${id}" is not a column. Add it, or use one of: ${[...columns.keys()].join(', ')}.`)
  );
}

interface HeaderSettings {
  cycle: Cycle | undefined;
  hint: string | undefined;
  disabled: boolean | undefined;
}

export function headersFor(
  columns: ColumnsById,
  keys: ActiveKey[],
  { cycle, hint, disabled }: HeaderSettings,
  toggle: (id: string, options?: { multi: boolean }) => void,
): Headers<string> {
  const description = hint ? { 'aria-description': hint } : {};
  // The `disabled` attribute would drop the focus, as when a table locks while its rows load.
  const lock = disabled ? { 'aria-disabled': true as const } : {};
  const activate = disabled ? () => {} : toggle;

  function header(id: string): Header {
    const column = columnFor(columns, id);
    const sortable = column.sortable !== false;
    const priority = keys.findIndex((key) => key.id === id) + 1 || undefined;
    const direction = priority ? keys[priority - 1].direction : undefined;
    return {
      direction,
      priority,
      nextDirection: sortable ? nextDirection(direction, column.cycle ?? cycle) : null,
      sortable,
      cellProps: {
        // ARIA asks for this on one header at a time.
        'aria-sort': priority === 1 ? direction && DIRECTION_NAMES[direction] : undefined,
        'data-sortable': sortable ? '' : undefined,
        'data-sort': direction,
        'data-sort-priority': priority,
      },
      buttonProps: {
        type: 'button',
        ...(sortable
          ? { ...description, ...lock, ...headerHandlers(id, activate) }
          : { disabled: true }),
      },
    };
  }

  function headerProps(id: string, props?: CellAttributes) {
    const { sortable, cellProps } = header(id);
    return sortable
      ? {
          tabIndex: 0,
          ...description,
          ...props,
          ...cellProps,
          ...lock,
          ...headerHandlers(id, activate, props),
        }
      : { ...props };
  }

  return { header, headerProps: headerProps as Headers<string>['headerProps'] };
}
