import { act, render, renderHook } from '@testing-library/react';
import { StrictMode, Suspense } from 'react';
import { useSortedRows } from 'use-sorted-rows';
import { describe, expect, test } from 'vitest';
import { asc, desc } from '../support/order.js';
import { idsOf, people, shownNames, Table } from '../support/table.jsx';

const warnings = () => console.warn.mock.calls.join();

describe('an iterator gives its rows', () => {
  const iterator = () => new Set(people).values();

  test('under StrictMode', () => {
    render(<Table data={iterator()} />, { wrapper: StrictMode });
    expect(shownNames()).toEqual(['Cleo', 'Abe', 'Bo']);
  });

  test('when a child suspends at mount', async () => {
    const gate = { isOpen: false };
    const opening = new Promise((resolve) => (gate.open = resolve));
    function Slow() {
      if (!gate.isOpen) throw opening;
      return null;
    }
    const page = (
      <Suspense>
        <Table data={iterator()}>
          <Slow />
        </Table>
      </Suspense>
    );
    await act(async () => render(page));
    gate.isOpen = true;
    await act(async () => gate.open());
    expect(shownNames()).toEqual(['Cleo', 'Abe', 'Bo']);
  });
});

describe('locale', () => {
  const words = [{ id: 'öl' }, { id: 'zon' }];
  const sorted = (locale, own) =>
    idsOf(
      renderHook(() =>
        useSortedRows(words, [{ id: 'id', locale: own }], { locale, sort: [asc('id')] }),
      ).result.current.rows,
    );

  test.each([['sv_SE'], ['sv_SE.UTF-8'], [new Intl.Locale('sv')], [['qaa', '!', 'sv', 'de']]])(
    'may be %s',
    (locale) => {
      expect([sorted(locale), sorted('de', locale), sorted(locale, '')]).toEqual(
        Array(3).fill(['zon', 'öl']),
      );
      expect(warnings()).toBe('');
    },
  );

  test.each([[''], [[]], [null]])('%j is not given', (locale) =>
    expect([sorted(locale), warnings()]).toEqual([['öl', 'zon'], '']),
  );

  test.each(['Swedish please', 'C', 7])('%j warns, and sorts as English', (locale) => {
    expect(sorted(locale)).toEqual(['öl', 'zon']);
    expect(warnings()).toContain(`"id" has the locale "${locale}"`);
  });
});

test.each([
  ['sort', [null, desc('age')], [desc('age')]],
  ['sort', [{ id: 'name', direction: 'up' }, 'name', { direction: 'asc' }], []],
  ['defaultSort', { id: 'age', direction: 'asc' }, []],
  ['defaultSort', [7, asc('age')], [asc('age')]],
])('a %s of %j keeps its valid keys, and warns', (option, given, kept) => {
  const changes = [];
  const options = { [option]: given, onSortChange: (sort) => changes.push(sort) };
  const { result } = renderHook(() => useSortedRows(people, ['name', 'age'], options));
  expect(result.current.sort).toEqual(kept);
  expect(warnings()).toContain(JSON.stringify(given));
  act(() => result.current.toggle('name', { multi: true }));
  expect(changes).toEqual([[...kept, asc('name')]]);
});

test.each([
  ['size', ''],
  ['szie', expect.stringMatching(/"szie".*matches no row/)],
])('in a tree of groups, the path %s warns only if no level has it', (id, expected) => {
  const group = { children: [{ children: [{ size: 1 }] }] };
  group.children.push(group);
  renderHook(() =>
    useSortedRows([group], [id], { sort: [asc(id)], getSubRows: (row) => row.children }),
  );
  expect(warnings()).toEqual(expected);
});

test.each([
  ['when unsorted', [], [1, 3, 2]],
  ['before the active keys', [asc('name')], [3, 1, 2]],
  ['in the direction of an active key on its path', [asc('name'), desc('years')], [2, 3, 1]],
])('sortFirst applies %s', (_, sort, ids) => {
  const columns = ['name', { id: 'years', value: 'age' }];
  const { result } = renderHook(() =>
    useSortedRows(people, columns, { sort, sortFirst: 'age', tieBreak: '-id' }),
  );
  expect([idsOf(result.current.rows), result.current.sort]).toEqual([ids, sort]);
});
