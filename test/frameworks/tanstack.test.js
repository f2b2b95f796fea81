import fc from 'fast-check';
import * as ours from 'use-sorted-rows/tanstack';
import { describe, expect, test, vi } from 'vitest';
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

  const sortedByCell = (data, column, options) =>
    make(ours, {
      data,
      columns: [
        {
          id: 'cell',
          accessorFn: (row) => row.cell,
          filterFn: (row, _, keeps) => keeps.includes(row.id),
          ...column,
        },
      ],
      state: { sorting: [{ id: 'cell', desc: false }] },
      ...options,
    });
  const keepOnly = (table, ids) => table.setColumnFilters([{ id: 'cell', value: ids }]);
  const shownIds = (table) => table.getSortedRowModel().flatRows.map((row) => row.id);

  test('a filter never changes the order of the rows that remain, at any level', () => {
    const cell = fc.constantFrom(
      '01/03/2030',
      '27/01/2030',
      '02/02/2030',
      '1.400',
      '2,5',
      '900',
      '1.2.3',
      '1.10',
      '1.9',
      'May',
      'April',
      'Zoe',
      '2 MB',
      '900 kB',
    );
    const rows = (children) => fc.array(fc.record({ cell, children }), { maxLength: 5 });
    const choices = fc.infiniteStream(fc.boolean());
    const property = fc.property(
      rows(rows(fc.constant([]))),
      choices,
      fc.boolean(),
      (data, choices, filterFromLeafRows) => {
        const [whole, fresh] = [0, 1].map(() => sortedByCell(data, {}, { filterFromLeafRows }));
        const all = shownIds(whole);
        const kept = all.filter(() => choices.next().value);
        for (const table of [whole, fresh]) {
          keepOnly(table, [...kept, 'none']);
          const shown = shownIds(table);
          expect(shown).toEqual(all.filter((id) => shown.includes(id)));
        }
      },
    );
    fc.assert(property, { numRuns: 300 });
  });

  test('a filter reads no hidden row again', () => {
    let reads = 0;
    const data = ['b', 'c', 'a'].map((text) => ({
      cell: { toString: () => (text === 'c' && reads++, text) },
    }));
    const table = sortedByCell(data);
    expect(shownIds(table)).toEqual(['2', '0', '1']);
    reads = 0;
    keepOnly(table, ['0', '2']);
    expect([shownIds(table), reads]).toEqual([['2', '0'], 0]);
  });

  test('an accessor may throw on a row that a filter hides, and on no other', () => {
    const table = sortedByCell([{ cell: ['$1,200'] }, {}, { cell: ['$80'] }], {
      accessorFn: (row) => row.cell[0],
    });
    keepOnly(table, ['0', '2']);
    expect(shownIds(table)).toEqual(['2', '0']);
    keepOnly(table, ['0', '1']);
    expect(() => shownIds(table)).toThrow(TypeError);
  });

  test('sorts by the values that the cells show, after the accessor changes', () => {
    const table = sortedByCell([{ cell: 1 }, { cell: 2 }]);
    table.getRowModel();
    table.setOptions((old) => ({
      ...old,
      columns: [{ id: 'cell', accessorFn: (row) => -row.cell }],
    }));
    table.setSorting([{ id: 'cell', desc: true }]);
    const values = table.getSortedRowModel().rows.map((row) => row.getValue('cell'));
    expect(values).toEqual(values.toSorted((a, b) => b - a));
  });

  test.runIf(version === '8')('follows new options, and does not sort again for equal ones', () => {
    const table = sortedByCell([{ cell: '1.200' }, { cell: '900' }]);
    function modelWith(ordering) {
      table.setOptions((old) => ({ ...old, getSortedRowModel: ours.getSortedRowModel(ordering) }));
      return table.getSortedRowModel();
    }
    expect(shownIds(table)).toEqual(['0', '1']);
    modelWith({ locale: 'de' });
    expect(shownIds(table)).toEqual(['1', '0']);

    const compare = vi.fn((a, b) => a.length - b.length);
    const model = modelWith({ compare, tail: ['x'] });
    compare.mockClear();
    expect(modelWith({ compare, tail: ['x'] })).toBe(model);
    expect(compare).not.toHaveBeenCalled();
    expect(modelWith({ compare: (a, b) => a.length - b.length })).toBe(model);
  });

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
