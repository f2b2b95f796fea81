import { sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';

const rows = [3, 1, 2, 1].map((n) => ({ n }));
const warnings = () => console.warn.mock.calls.map(([text]) => text);

/** Each column is warned of once, so each gets a new id. */
let count = 0;
function sortWith(fields, sort = (id) => id) {
  const id = `n${count++}`;
  sortRows(rows, sort(id), { columns: [{ id, value: 'n', ...fields }] });
  return warnings();
}

test.each([
  [{ blank: 'first' }, /has blank, which is not read. Did you mean blanks\?/],
  [{ stray: 'last' }, /Did you mean strays/],
  [{ thenby: 'n' }, /Did you mean thenBy/],
  [{ then_by: ['n'] }, /Did you mean thenBy/],
  [{ lable: 'N' }, /Did you mean label/],
  [{ sortible: false }, /Did you mean sortable/],
  [{ orders: [1, 2] }, /Did you mean order/],
  [{ tieBreak: 'n' }, /has tieBreak, which is not read.*write thenBy/],
  [{ sortFirst: 'n' }, /option of the whole table/],
])('%j is a near miss', (fields, message) => {
  expect(sortWith(fields)).toEqual([expect.stringMatching(message)]);
});

test("an app's own fields stay quiet", () => {
  const own = { header: 'N', cell() {}, width: 80, align: 'right', title: 'N', hidden: false };
  const alike = { blank: '—', border: {}, values: [1], fields: ['n'], types: 'all', local: true };
  expect(sortWith({ ...own, ...alike, mail: [], ids: 'a', label: 'N', labels: 'Ns' })).toEqual([]);
});

test.each([
  [(id) => `${id} desc`, /has the key "n\d+ desc", which is no column.*Write '-n\d+'/],
  [(id) => `${id}:ASC`, /Write 'n\d+'/],
])('a sort that spells its direction is warned of: %s', (sort, message) => {
  expect(sortWith({}, sort)).toEqual([expect.stringMatching(message)]);
});

test('a column may be called "item desc"', () => {
  sortRows([{ item: 1, 'item desc': 'a' }], 'item desc', { columns: ['item', 'item desc'] });
  expect(warnings()).toEqual([]);
});

test.each([
  [(a, b) => a > b, /compare that returned (true|false)/],
  [(a, b) => (a > b ? 1 : 0), /compare that is not negative for "\d" and "\d" in either order/],
  [(a, b) => (a < b ? 1 : 0), /is not negative/],
  [(a, b) => Math.abs(a - b), /is not negative/],
])('the compare %s is warned of', (compare, message) => {
  expect(sortWith({ compare })).toEqual([expect.stringMatching(message)]);
});

test.each([(a, b) => a - b, (a, b) => b - a, (a, b) => (a > b ? 1 : -1), () => 0])(
  'the compare %s is not',
  (compare) => expect(sortWith({ compare })).toEqual([]),
);
