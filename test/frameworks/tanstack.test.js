import fc from 'fast-check';
import * as ours from 'use-sorted-rows/tanstack';
import { describe, expect, test } from 'vitest';
import { TABLES } from './support/tanstack.js';

const number = fc.integer({ min: -3, max: 3 });
const leaf = fc.record({ a: number, b: number, c: number });
const withChildren = (child) =>
  fc
    .tuple(leaf, fc.option(fc.array(child, { maxLength: 4 }), { nil: undefined, freq: 2 }))
    .map(([row, children]) => ({ ...row, children }));
const tree = fc.array(withChildren(withChildren(leaf)), { maxLength: 12 });
const id = fc.constantFrom('a', 'b', 'c');
const sorting = fc.uniqueArray(fc.record({ id, desc: fc.boolean() }), {
  selector: (key) => key.id,
});

/** Every field of a row that holds data, and its values. */
const plain = (row) => ({
  ...Object.fromEntries(
    Object.entries(row).filter(([name, value]) => name[0] !== '_' && Object(value) !== value),
  ),
  original: row.original,
  values: [...'abc'].map((column) => row.getValue(column)),
  subRows: row.subRows.map(plain),
});
const fieldsOf = ({ rows, flatRows, rowsById }) =>
  [rows, flatRows, Object.values(rowsById)].map((list) => list.map(plain));
const settle = () => new Promise((resolve) => setTimeout(resolve));

describe.each(Object.entries(TABLES))('on TanStack Table %s', (version, make) => {
  const functionField = version === '8' ? 'sortingFn' : 'sortFn';

  function sorted(cells, { desc = false, column, ...options } = {}) {
    const data = cells.map((cell) => ({ cell }));
    const columns = [{ header: 'Group', columns: [{ accessorKey: 'cell', ...column }] }];
    const state = { sorting: [{ id: 'cell', desc }], ...options.state };
    return make(ours, { data, columns, ...options, state })
      .getSortedRowModel()
      .rows.map((row) => row.original.cell);
  }

  test('agrees with its own model in every field, on plain numbers', () => {
    const column = fc.record(
      {
        invertSorting: fc.boolean(),
        enableSorting: fc.boolean(),
        [functionField]: fc.constantFrom(
          'basic',
          (x, y, id) => Math.abs(x.getValue(id)) - Math.abs(y.getValue(id)),
        ),
      },
      { requiredKeys: [] },
    );
    const state = fc.record({
      sorting,
      grouping: fc.uniqueArray(id, { maxLength: 2 }),
      columnFilters: fc.array(fc.record({ id, value: number }), { maxLength: 1 }),
      expanded: fc.constantFrom(true, {}),
      pagination: fc.record({ pageIndex: fc.nat(1), pageSize: fc.constant(5) }),
    });
    const property = fc.property(
      tree,
      fc.tuple(column, column, column),
      state,
      fc.boolean(),
      (data, defs, state, filterFromLeafRows) => {
        const columns = defs.map((def, at) => ({
          accessorKey: 'abc'[at],
          aggregationFn: 'sum',
          filterFn: (row, id, least) => row.getValue(id) >= least,
          ...def,
        }));
        const [theirs, mine] = [undefined, ours].map((from) =>
          make(from, { data, columns, state, filterFromLeafRows }),
        );
        for (const model of ['getSortedRowModel', 'getRowModel', 'getPreSortedRowModel'])
          expect(fieldsOf(mine[model]())).toEqual(fieldsOf(theirs[model]()));
      },
    );
    fc.assert(property, { numRuns: 250 });
  });

  test.each(['first', 'last', 1, -1])(
    'places undefined as sortUndefined: %s does',
    (sortUndefined) => {
      const data = [2, undefined, 1].map((cell) => ({ cell }));
      for (const desc of [false, true]) {
        for (const extra of [{}, { invertSorting: true }, { [functionField]: 'basic' }]) {
          const column = { sortUndefined, ...extra };
          const columns = [{ accessorKey: 'cell', ...column }];
          const { rows } = make(undefined, {
            data,
            columns,
            state: { sorting: [{ id: 'cell', desc }] },
          }).getSortedRowModel();
          const expected = rows.map((row) => row.original.cell);
          expect(sorted([2, undefined, 1], { desc, column })).toEqual(expected);
          expect(sorted([2, undefined, 1], { desc, defaultColumn: column })).toEqual(expected);
        }
      }
    },
  );

  test('keeps strays and blanks last in both directions', () => {
    const cells = [undefined, '$1,200', 'N/A', 'Free', '$80'];
    expect(sorted(cells)).toEqual(['$80', '$1,200', 'Free', undefined, 'N/A']);
    expect(sorted(cells, { desc: true })).toEqual(['$1,200', '$80', 'Free', undefined, 'N/A']);
  });

  test("takes options for every column, which a column's meta overrides", () => {
    const ordering = { locale: 'de' };
    expect(sorted(['1.200', '900'], { ordering })).toEqual(['900', '1.200']);
    const column = { meta: { ordering: { locale: 'en' } } };
    expect(sorted(['900', '1.200'], { ordering, column })).toEqual(['1.200', '900']);
  });

  test('reads a column alike when a filter hides the cell that settles it', () =>
    expect(
      sorted(['01/03/2030', '27/01/2030', '02/02/2030'], {
        column: { filterFn: (row) => row.original.cell[0] === '0' },
        state: { columnFilters: [{ id: 'cell', value: true }] },
      }),
    ).toEqual(['02/02/2030', '01/03/2030']));

  test.each([undefined, ours])(
    'is memoised, and resets the page when the sort changes (%#)',
    async (from) => {
      const data = Array.from({ length: 30 }, (_, a) => ({ a }));
      const table = make(from, { data, columns: [{ accessorKey: 'a' }] });
      expect(table.getSortedRowModel()).toBe(table.getPreSortedRowModel());
      await settle();
      table.setSorting([{ id: 'a', desc: true }]);
      const model = table.getSortedRowModel();
      await settle();
      const firstOnPage = async () => (
        table.getRowModel(),
        await settle(),
        table.getRowModel().rows[0].original.a
      );

      table.setPageIndex(1);
      expect([await firstOnPage(), table.getSortedRowModel() === model]).toEqual([19, true]);
      table.setSorting([{ id: 'a', desc: false }]);
      expect(await firstOnPage()).toBe(0);
    },
  );
});
