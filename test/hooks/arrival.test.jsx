import { act, render, waitFor } from '@testing-library/react';
import * as React from 'react';
import { useSortParam, useSortState } from 'use-sorted-rows';
import { beforeEach, expect, test } from 'vitest';

const { Activity, Suspense, useInsertionEffect } = React;
const never = new Promise(() => {});

function Table({ storageKey = 'people', isLoading }) {
  const { sort, announcement } = useSortState(['a', 'b'], useSortParam('sort', { storageKey }));
  if (isLoading) throw never;
  return <p>{`(${sort.map(({ id }) => id)})${announcement}`}</p>;
}

/** Changes the address while React commits the page, which is too late for its render. */
function LateAddress({ to }) {
  useInsertionEffect(() => history.replaceState(null, '', to), [to]);
}

const stepBack = () =>
  act(() => {
    history.replaceState(null, '', '/');
    dispatchEvent(new PopStateEvent('popstate'));
  });

beforeEach(() => {
  history.replaceState(null, '', '/');
  localStorage.clear();
  localStorage.setItem('people', 'b');
});

test.each([
  ['/?sort=a', '/', '(b)', '?sort=b'],
  ['/', '/?sort=a', '(a)', '?sort=a'],
])('from %s to %s, the new address decides, unannounced', (from, to, shown, query) => {
  history.replaceState(null, '', from);
  const { container } = render(
    <>
      <LateAddress to={to} />
      <Table />
    </>,
  );
  expect([container.textContent, location.search]).toEqual([shown, query]);
});

test('a new storage key is a new arrival', () => {
  const { container, rerender } = render(<Table storageKey="nothing" />);
  rerender(<Table />);
  expect([container.textContent.slice(0, 3), location.search]).toEqual(['(b)', '?sort=b']);
});

test('coming out of Suspense is no arrival, so it does not undo Back', () => {
  const page = (isLoading) => (
    <Suspense>
      <Table isLoading={isLoading} />
    </Suspense>
  );
  const { container, rerender } = render(page(false));
  stepBack();
  rerender(page(true));
  rerender(page(false));
  expect([container.textContent, location.search]).toEqual(['()Not sorted', '']);
});

test.runIf(Activity)('a page that is shown again is an arrival', () => {
  const page = (mode) => (
    <Activity mode={mode}>
      <Table />
    </Activity>
  );
  const { container, rerender } = render(page('visible'));
  rerender(page('hidden'));
  stepBack();
  rerender(page('visible'));
  expect([container.textContent, location.search]).toEqual(['(b)', '?sort=b']);
});

test.each([
  ['a link to another page is an arrival', 'pushState', '/next', '(b)', '?sort=b'],
  ['a link to the same page is an arrival', 'pushState', '/', '(b)', '?sort=b'],
  ['an app may remove the parameter', 'replaceState', '/', '()Not sorted', ''],
])('while the table stays mounted, %s', (_, method, to, shown, query) => {
  const { container, rerender } = render(<Table />);
  history[method](null, '', to);
  rerender(<Table />);
  expect([container.textContent, location.search]).toEqual([shown, query]);
});

test('Back is no arrival, though it passes entries that the table never saw', async () => {
  localStorage.clear();
  const { container, rerender } = render(<Table />);
  localStorage.setItem('people', 'b');
  history.pushState(null, '', '/?sort=b');
  rerender(<Table />);
  history.pushState(null, '', '/?sort=b&page=2');
  history.go(-2);
  await waitFor(() => expect(container.textContent).toBe('()Not sorted'));
  expect(location.search).toBe('');
});
