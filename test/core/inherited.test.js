import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { useSortedRows } from 'use-sorted-rows';
import { sortRows } from 'use-sorted-rows/core';
import { expect, test, vi } from 'vitest';

function sortAsPinned(body, cells) {
  const pinned = { head: (cell) => !body.includes(cell), sort: true };
  return sortRows([...cells, ...body], {}, { pinned }).slice(0, cells.length);
}

function sortAsChildren(parents, cells) {
  const rows = parents.map((cell) => ({ cell, children: cells.map((cell) => ({ cell })) }));
  const options = { defaultSort: 'cell', getSubRows: (row) => row.children };
  const Children = () => {
    const { subRows } = useSortedRows(rows, ['cell'], options);
    return subRows(rows[0])
      .map(({ cell }) => cell)
      .join('|');
  };
  return renderToString(createElement(Children)).split('|');
}

/** Children inherit the format of their parents, and pinned rows that of the body. */
function expectOrderUnder(others, cells) {
  expect(sortAsChildren(others, cells.toReversed())).toEqual(cells);
  expect(sortAsPinned(others, cells.toReversed())).toEqual(cells);
}

test.each([
  [['From $80'], ['$80', '$950', '$1,200']],
  [
    ['Group 1', 'Group 2'],
    ['900 kB', '20 MB', '1.5 GB'],
  ],
  [['Week 1'], ['Dec 30, 2030', 'Jan 4, 2031', 'Apr 1, 2031']],
  [['Term 1'], ['March', 'April', 'August']],
  [['Block 1'], ['Rent $900', 'Rent $1,250', 'Ask agent']],
])('under the text %j, what are clearly values are read: %j', (body, cells) =>
  expectOrderUnder(body, cells),
);

test.each([
  [['Chapter 1'], ['1.2', '1.9', '1.10']],
  [
    ['2.0', '2.0.1'],
    ['1.2', '1.9', '1.10'],
  ],
  [['7-5-0'], ['8-4-12', '9-3-10', '10-2-11']],
])('under the text %j, what may be look-alikes stay text: %j', (body, cells) =>
  expectOrderUnder(body, cells),
);

test('under text, a minus shows that cells are numbers', () =>
  expectOrderUnder(['Group 1', 'Group 2'], ['-12', '-5', '0.25', '0.5']));

test('decimals that stay text are warned of, and real numbers are in order', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  // Each column is warned of once, so this one has a name of its own.
  const sortUnderWeeks = (cells) =>
    sortRows(
      ['Week 1', 'Week 2', ...cells].map((dose) => ({ dose })),
      'dose',
      {
        pinned: { head: ({ dose }) => cells.includes(dose), sort: true },
      },
    );
  sortUnderWeeks(['1', '2', '10']);
  expect(warn).not.toHaveBeenCalled();
  sortUnderWeeks(['0.25', '0.5', '1.125']);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('returns real numbers'));
  warn.mockRestore();
  expect(sortAsPinned(['Week 1', 'Week 2'], [0.5, 1.125, 0.25])).toEqual([0.25, 0.5, 1.125]);
});

test.each([[['1:11:06', '2:03:00']], [['1:11:06', '42:10']]])(
  'lengths of time stay lengths under %j',
  (body) => expectOrderUnder(body, ['8:09', '12:30', '1:02:03']),
);

test('times of day stay times of day', () =>
  expectOrderUnder(['1:11:06', '2:03:00'], ['01:02:03', '08:09', '12:30']));
