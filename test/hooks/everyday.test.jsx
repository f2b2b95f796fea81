import { act, render, renderHook, screen } from '@testing-library/react';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import {
  inLanguage,
  useHold,
  useSortedRows,
  useSortParam,
  useSortState,
  useStoredSort,
} from 'use-sorted-rows';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { asc, desc } from '../support/order.js';
import { Table } from '../support/table.jsx';

const mount = (getOptions) => renderHook(() => useSortState(['a', 'b'], getOptions())).result;

describe('flip', () => {
  test('reverses the first key that applies, and never clears it', () => {
    const table = mount(() => ({ defaultSort: 'gone,-a,b' }));
    act(() => table.current.flip());
    expect(table.current.sort).toEqual([asc('gone'), asc('a'), asc('b')]);
    act(() => (table.current.flip(), table.current.flip(), table.current.flip()));
    expect(table.current.sort).toEqual([asc('gone'), desc('a'), asc('b')]);
  });

  test('does nothing to an unsorted table', () => {
    const onSortChange = vi.fn();
    act(mount(() => ({ onSortChange })).current.flip);
    expect(onSortChange).not.toHaveBeenCalled();
  });
});

describe('sort text', () => {
  test('goes in, and a state comes out', () => {
    const onSortChange = vi.fn();
    const table = mount(() => ({ defaultSort: '-a,b', onSortChange }));
    act(() => table.current.setSort('b'));
    act(() => table.current.setSort(() => ''));
    act(() => table.current.reset());
    expect(onSortChange.mock.calls.flat()).toEqual([[asc('b')], [], [desc('a'), asc('b')]]);
  });

  test('controls the state, which keeps its identity', () => {
    const { result, rerender } = renderHook((sort = '-a') =>
      useSortState(['a'], { sort, defaultSort: 'a' }),
    );
    const { sort } = result.current;
    rerender();
    expect(result.current.sort).toBe(sort);
    rerender('');
    expect([sort, result.current.sort]).toEqual([[desc('a')], []]);
  });

  test('is a default for the URL', () =>
    expect(mount(() => useSortParam('none', { defaultSort: '-b' })).current.sort).toEqual([
      desc('b'),
    ]));
});

describe('useStoredSort', () => {
  const stored = (options, key = 'people') => mount(() => useStoredSort(key, options));
  afterEach(() => localStorage.clear());

  test('opens stored text, and stores text', () => {
    localStorage.setItem('people', '-b,a');
    const table = stored({ defaultSort: 'a' });
    expect(table.current.sort).toEqual([desc('b'), asc('a')]);
    act(() => table.current.toggle('a'));
    expect(localStorage.getItem('people')).toBe('-a');
  });

  test('starts at the default, which a stored empty sort beats', () => {
    const table = stored({ defaultSort: '-a' });
    expect([table.current.sort, localStorage.length]).toEqual([[desc('a')], 0]);
    act(() => table.current.clear());
    expect(stored({ defaultSort: '-a' }).current.sort).toEqual([]);
    act(() => table.current.reset());
    expect(table.current.sort).toEqual([desc('a')]);
  });

  test('keeps hooks with one key in step, across tabs too', () => {
    const tables = [stored(), stored(), stored({}, 'other')];
    const sorts = () => tables.map((table) => table.current.sort);
    act(() => tables[0].current.toggle('a'));
    expect(sorts()).toEqual([[asc('a')], [asc('a')], []]);
    localStorage.setItem('people', '-b');
    act(() => void dispatchEvent(new StorageEvent('storage', { key: 'people' })));
    expect(sorts()).toEqual([[desc('b')], [desc('b')], []]);
  });

  test('uses the storage that it is given', () => {
    const table = stored({ storage: sessionStorage });
    act(() => table.current.toggle('b'));
    expect([sessionStorage.getItem('people'), localStorage.length]).toEqual(['b', 0]);
  });

  const refuse = () => expect.unreachable('Forbidden');
  test.each([
    ['forbidden', { getItem: refuse, setItem: refuse }],
    ['full', { getItem: () => 'a', setItem: refuse }],
  ])('still sorts where storage is %s', (_, storage) => {
    const tables = [stored({ storage }), stored({ storage })];
    act(() => tables[0].current.toggle('b'));
    expect(tables[1].current.sort).toEqual([asc('b')]);
  });

  test('renders the default on a server, and hydrates in silence', () => {
    localStorage.setItem('people', 'b');
    function App() {
      const { sort, announcement } = useSortState(
        ['a', 'b'],
        useStoredSort('people', { defaultSort: 'a' }),
      );
      return <p>{sort[0].id + announcement}</p>;
    }
    const container = document.createElement('div');
    container.innerHTML = renderToString(<App />);
    expect(container.textContent).toBe('a');
    render(<App />, { container, hydrate: true });
    expect(container.textContent).toBe('b');
  });
});

describe.each(['th', 'button'])('a %s header', (pattern) => {
  const columns = ['name', { id: 'age', sortable: false }];
  test.each([
    [{}, 'sortable'],
    [{ announce: () => '' }, null],
    [{ hint: '' }, null],
    [{ announce: () => '', hint: 'triable' }, 'triable'],
    [inLanguage('de'), 'sortierbar'],
  ])('with %j says %j', (options, hint) => {
    render(<Table {...{ pattern, columns }} {...options} />);
    const hints = ['name', 'age'].map((id) =>
      screen.getByText(id).getAttribute('aria-description'),
    );
    expect(hints).toEqual([hint, null]);
    const marked = document.querySelectorAll('[data-sortable]');
    expect(Array.from(marked, (cell) => cell.tagName + cell.textContent)).toEqual(['THname']);
  });
});

describe('inLanguage', () => {
  const keys = [
    { label: '$& 100%', direction: 'desc' },
    { label: 'Name', direction: 'asc' },
  ];

  test('sets the order and the words', () => {
    const rows = [{ name: 'öl' }, { name: 'zon' }];
    const { result } = renderHook(() => useSortedRows(rows, ['name'], inLanguage('sv_SE')));
    act(() => result.current.toggle('name'));
    expect([result.current.rows[0].name, result.current.announcement]).toEqual([
      'zon',
      'Sorterat efter name stigande',
    ]);
  });

  test('says the direction in French as a phrase of its own', () =>
    expect(inLanguage('fr').announce([{ label: 'Date', direction: 'asc' }])).toBe(
      'Trié par Date par ordre croissant',
    ));

  test('has its own words for each language', () => {
    const tags =
      'ar cs da de el en es fi fr he hi hu id it ja ko nl no pl pt-BR ro ru sv th tr uk vi zh zh-TW'.split(
        ' ',
      );
    const said = tags.map((tag) => inLanguage(tag).announce(keys));
    expect(new Set(said).size).toBe(tags.length);
    for (const text of said) expect(text).toMatch(/\$& 100%.*Name/);
  });

  test.each([
    ['qaa', 'sortable'],
    ['constructor', 'sortable'],
    [undefined, 'sortable'],
    [['qaa', 'fr'], 'triable'],
    [['en-GB', 'fr'], 'sortable'],
    [new Intl.Locale('de-CH'), 'sortierbar'],
  ])('%s hints %s', (locale, hint) => expect(inLanguage(locale)).toMatchObject({ locale, hint }));
});

test.each([
  [{ direction: 'desc' }, [desc('b')]],
  [{ direction: 'asc' }, [asc('b')]],
  [{ direction: 'desc', multi: true }, [asc('a'), desc('b')]],
  [{ direction: null }, [asc('a')]],
  [{ direction: null, multi: false }, [asc('a')]],
])('toggle with %j goes to that step, whatever the cycle', (how, sort) => {
  const table = mount(() => ({ defaultSort: 'a,b', cycle: ['asc'] }));
  act(() => table.current.toggle('b', how));
  expect(table.current.sort).toEqual(sort);
});

test('release lets held rows take their places once, and keeps its identity', () => {
  const seen = new Set();
  function List() {
    const [data, setData] = useState(['a', 'b', 'c']);
    const { hold, holdProps, release } = useHold();
    seen.add(release);
    const { rows } = useSortedRows(data, [], { hold, getRowId: String });
    const rotate = () => setData([...data.slice(1), data[0]]);
    return (
      <div {...holdProps}>
        <output>{rows}</output>
        <button onClick={rotate}>held</button>
        <button onClick={() => (rotate(), release())}>released</button>
      </div>
    );
  }
  render(<List />);
  act(() => screen.getByText('held').focus());
  const shown = ['held', 'released', 'held'].map((name) => {
    act(() => screen.getByText(name).click());
    return screen.getByRole('status').textContent;
  });
  expect([shown, seen.size]).toEqual([['abc', 'cab', 'cab'], 1]);
});
