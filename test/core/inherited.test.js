import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { useSortedRows } from 'use-sorted-rows';
import { sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';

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
