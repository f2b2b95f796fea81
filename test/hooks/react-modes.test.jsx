import { act, fireEvent, render, screen } from '@testing-library/react';
import { startTransition, StrictMode, Suspense, useState, version } from 'react';
import { renderToString } from 'react-dom/server';
import { useSortedRows, useSortParam } from 'use-sorted-rows';
import { describe, expect, inject, test, vi } from 'vitest';
import { CompiledList } from '../support/list.compiled.jsx';
import { asc, desc } from '../support/order.js';
import { getRowId, people, shownNames, Table } from '../support/table.jsx';

test('runs on the React that was asked for', () =>
  expect(parseInt(version)).toBe(inject('reactMajor')));

test('sorts once per click under StrictMode', () => {
  const onSortChange = vi.fn();
  render(<Table onSortChange={onSortChange} />, { wrapper: StrictMode });
  fireEvent.click(screen.getByText('name'));
  expect([shownNames(), onSortChange.mock.calls.length]).toEqual([['Abe', 'Bo', 'Cleo'], 1]);
});

test('reorders in a component built with the React Compiler', () => {
  expect(String(CompiledList)).toContain('$[0]');
  render(
    <CompiledList
      data={[{ name: 'b', children: [{ name: 'z' }, { name: 'y' }] }, { name: 'a' }]}
    />,
  );
  fireEvent.click(screen.getByText('name'));
  expect([
    screen.getByRole('status').textContent,
    screen.getByRole('paragraph').textContent,
  ]).toEqual(['a,b', 'y,z']);
  expect(screen.getByText('name').dataset.sort).toBe('asc');
});

test.each([
  ['a default sort', () => <Table defaultSort={[asc('name')]} />, 'AbeBoCleo'],
  [
    'a sort in the URL',
    function InUrl() {
      return <Table {...useSortParam()} />;
    },
    'CleoAbeBo',
  ],
])('hydrates %s with no mismatch', (_, App, onServer) => {
  history.replaceState(null, '', '?sort=name');
  const errors = vi.spyOn(console, 'error');
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<App />);
  expect(shownNames().join('')).toBe(onServer);
  render(<App />, { container, hydrate: true, onRecoverableError: console.error });
  expect([shownNames(), errors.mock.calls]).toEqual([['Abe', 'Bo', 'Cleo'], []]);
});

describe('a transition that suspends', () => {
  const reaged = people.map((person) => ({ ...person, age: -person.age }));

  function mount() {
    const app = {};
    const pending = new Promise((resolve) => (app.resolve = resolve));
    let isReady = false;
    pending.then(() => (isReady = true));
    const report = (fields) => Object.assign(app, fields);
    function Gate({ blocks }) {
      if (blocks && !isReady) throw pending;
      return null;
    }
    function App() {
      const [{ data, blocks, ...options }, setState] = useState({
        data: people,
        sort: [asc('age')],
      });
      const { rows } = useSortedRows(data, ['name', 'age'], { getRowId, ...options });
      return (
        <>
          <output ref={() => void report({ rows, setState })}>{rows.map(getRowId).join()}</output>
          <Gate blocks={blocks} />
        </>
      );
    }
    render(
      <Suspense>
        <App />
      </Suspense>,
    );
    return app;
  }
  const shown = () => screen.getByRole('status').textContent;
  const suspend = (app, state) =>
    act(async () => startTransition(() => app.setState({ ...state, blocks: true })));

  test('shows the old order until it commits', async () => {
    const app = mount();
    await suspend(app, { data: people, sort: [desc('name')] });
    await suspend(app, { data: people, sort: [asc('name')] });
    expect(shown()).toBe('1,3,2');
    await act(async () => app.resolve());
    expect(shown()).toBe('2,3,1');
  });

  test('leaves the same rows behind when it is thrown away', async () => {
    const app = mount();
    const { rows } = app;
    await suspend(app, { data: reaged, sort: [asc('age')] });
    await act(async () => app.setState({ data: [...people], sort: [asc('age')] }));
    expect(app.rows).toBe(rows);
  });

  test('never lends its unseen order to hold', async () => {
    const app = mount();
    await suspend(app, { data: reaged, sort: [asc('age')] });
    await act(async () => app.setState({ data: reaged, sort: [asc('age')], hold: true }));
    expect(shown()).toBe('1,3,2');
  });
});
