import { act, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import initSqlite from 'sql.js';
import * as full from 'use-sorted-rows';
import * as lite from 'use-sorted-rows/lite';
import { expect, test } from 'vitest';
import { blanks, direction } from '../support/arbitraries.js';
import { runs } from '../support/runs.js';
import * as model from '../support/table-model.js';
import { getRowId, idsOf } from '../support/table.jsx';

const sqlite = new (await initSqlite()).Database();
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const upTo = (maxLength, item) => fc.array(item, { maxLength });

const PATHS = ['status', 'name', 'points'];
const IDS = [...PATHS, 'double'];
const number = fc.option(fc.nat(3));
const cells = fc.record({
  status: fc.constantFrom('todo', 'doing', 'done', 'blocked', null),
  name: fc.constantFrom('ash', 'elm', 'oak', null),
  points: number,
  double: number,
});
const doubled = (row) => row.points && row.points * 2;

const rule = fc.oneof(
  { arbitrary: fc.constantFrom(...IDS, ...IDS.map((id) => `-${id}`)), weight: 6 },
  fc.record({ value: fc.constantFrom(...IDS), direction, blanks }),
  fc.constant((row) => row.id % 2),
);
const rules = fc.oneof(rule, upTo(2, rule));
const OWN_FIELDS = {
  status: { order: ['todo', 'doing', 'done'] },
  // The row's own `double` is another value, which shows whether the column or the path was read.
  double: { value: doubled, field: { sql: 'points * 2' } },
};
const columnOf = (id) =>
  some({ thenBy: rules, blanks, sortable: fc.constantFrom(true, true, false) }).map((fields) => ({
    id,
    ...OWN_FIELDS[id],
    ...fields,
  }));
const columns = fc.tuple(...IDS.map(columnOf)).chain((all) => fc.subarray(all, { minLength: 1 }));
const sort = fc.uniqueArray(fc.record({ id: fc.constantFrom(...IDS), direction }), {
  selector: ({ id }) => id,
});
const options = some({
  defaultSort: sort,
  sortFirst: rules,
  tieBreak: rules,
  maxKeys: fc.integer({ min: 1, max: 3 }),
  background: fc.boolean(),
  pinned: some({
    head: fc.constant((row) => row.id % 5 === 0),
    tail: fc.constant((row) => row.name === 'oak'),
    sort: fc.boolean(),
  }),
});
const step = fc.oneof(
  { arbitrary: fc.record({ click: fc.nat(), isShifted: fc.boolean() }), weight: 3 },
  fc.record({ setSort: sort }),
  fc.record({ edit: fc.nat(24), cells }),
  fc.record({ hide: fc.constantFrom('nothing', 'todo', 'done', null) }),
  fc.record({ columns }),
  fc.record({ hold: fc.boolean() }),
);

/** SQL has no functions, groups or pinned rows, and its tie-breaks are fields. */
function idsFromDatabase(rows, sort, columns) {
  const { sql, params } = full.toSql(sort, columns, { dialect: 'sqlite', tieBreak: 'id' });
  const fields = ['id', ...IDS].map((field) => `value ->> '${field}' AS ${field}`);
  const query = `SELECT id FROM (SELECT ${fields} FROM json_each(?)) ${sql}`;
  return sqlite.exec(query, [JSON.stringify(rows), ...params])[0]?.values.flat() ?? [];
}

async function checkFunctions(data, sort, settings) {
  const expected = idsOf(model.tableRows(data, sort, settings));
  const text = full.formatSort(sort);
  expect(idsOf(full.sortRows(data, text, settings))).toEqual(expected);
  expect(idsOf(lite.sortRows(data, sort, settings))).toEqual(expected);
  expect(idsOf(await full.sortRowsAsync(data, sort, settings))).toEqual(expected);

  const unpinned = idsOf(model.sortedPlainly(data, sort, settings));
  expect(idsOf(data.toSorted(full.comparator(text, { ...settings, rows: data })))).toEqual(
    unpinned,
  );

  const { columns } = settings;
  if (columns.some(({ thenBy }) => [thenBy].flat().some((rule) => rule?.call))) return;
  expect(idsFromDatabase(data, text, columns)).toEqual(
    idsOf(model.sortedPlainly(data, sort, { columns })),
  );
}

function mount(entry, first) {
  const { result, rerender, unmount } = renderHook(
    ({ data, columns, background, ...options }) =>
      entry.useSortedRows(data, columns, {
        ...options,
        getRowId,
        background: entry === full && background,
      }),
    { initialProps: first },
  );
  return { result, rerender, unmount };
}

test('the hooks, the core functions and a database keep to one plain model', async () => {
  const start = fc.array(cells, { minLength: 8, maxLength: 25 });
  const steps = fc.array(step, { minLength: 12, maxLength: 20 });
  const property = fc.asyncProperty(start, columns, options, steps, async (...drawn) => {
    const [start, columns, options, steps] = drawn;
    let all = start.map((cells, id) => ({ ...cells, id }));
    let hidden = 'nothing';
    let asked = options.defaultSort ?? [];
    let settings = { ...options, columns };
    const tables = [full, lite].map((entry) => mount(entry, { ...settings, data: all }));
    const onEach = (action) => act(() => tables.forEach(({ result }) => action(result.current)));

    for (const step of steps) {
      const headers = settings.columns.filter(({ sortable }) => sortable !== false);
      if ('click' in step && headers.length > 0) {
        const { id } = headers[step.click % headers.length];
        onEach((table) => table.toggle(id, { multi: step.isShifted }));
        const shown = model.sortInUse(asked, settings);
        asked = model.sortAfterClick(shown, id, step.isShifted, settings);
      } else if ('setSort' in step) {
        onEach((table) => table.setSort(step.setSort));
        asked = step.setSort;
      } else if ('edit' in step) {
        all = all.map((row) => (row.id === step.edit ? { ...step.cells, id: row.id } : row));
      } else if ('hide' in step) hidden = step.hide;
      else settings = { ...settings, ...step };

      const data = all.filter(({ status }) => status !== hidden);
      const sort = model.sortInUse(asked, settings);
      for (const { result, rerender } of tables) {
        rerender({ ...settings, data });
        const { rows, sortedBy } = result.current;
        expect(result.current.sort).toEqual(sort);
        expect(sortedBy).toMatchObject(model.keysThatApply(sort, settings.columns));
        // Held rows may be in an older order, but they are all there, and up to date.
        if (settings.hold) expect(rows.toSorted((a, b) => a.id - b.id)).toEqual(data);
        else expect(rows).toEqual(model.tableRows(data, sort, settings));
      }
      await checkFunctions(data, sort, settings);
    }
    for (const { unmount } of tables) unmount();
  });
  await fc.assert(property, { numRuns: runs(400) });
});
