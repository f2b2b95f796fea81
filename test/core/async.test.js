import fc from 'fast-check';
import { sortRows, sortRowsAsync } from 'use-sorted-rows/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cells } from '../support/arbitraries.js';
import { pauseAtEveryStep } from '../support/pause.js';

beforeEach(pauseAtEveryStep);
afterEach(() => vi.unstubAllGlobals());

const numbers = Array.from({ length: 40_000 }, (_, i) => ((i * 7919) % 10_007) / 7);

test.each(Object.keys(cells))(
  'gives what sortRows gives for %s, whatever runs in its pauses',
  async (name) => {
    const rows = fc.sample(cells[name], 3000).map((cell, id) => ({ cell, id }));
    const rules = ['-cell', (row) => row.id % 7];
    const options = { pinned: { head: (row) => row.id % 500 === 0, sort: true } };
    const [sorted] = await Promise.all([
      sortRowsAsync(rows, rules, options),
      sortRowsAsync(rows.toReversed(), 'cell'),
    ]);
    expect(sorted.map(({ id }) => id)).toEqual(sortRows(rows, rules, options).map(({ id }) => id));
  },
);

test('two long sorts of numbers keep their working memory apart', async () => {
  const lists = [numbers, numbers.map((n) => -n * n)];
  expect(await Promise.all(lists.map((list) => sortRowsAsync(list)))).toEqual(
    lists.map((list) => sortRows(list)),
  );
});

test.each([
  ['Node', {}],
  ['a browser with a scheduler', { scheduler: { postTask: (task) => setTimeout(task) } }],
  ['React Native', { setImmediate: (task) => (queueMicrotask(task), 1) }],
  ['an edge runtime', { setImmediate: () => expect.unreachable('Not supported') }],
  ['a platform with only timers', { setImmediate: undefined, MessageChannel: undefined }],
])('lets timers run in %s', async (_, globals) => {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  const events = [];
  setTimeout(() => events.push('timer'));
  await sortRowsAsync(numbers, { compare: (a, b) => a - b });
  expect(events).toEqual(['timer']);
});

test('falls back to messages', async () => {
  vi.stubGlobal('setImmediate', undefined);
  expect(await sortRowsAsync(numbers)).toEqual(sortRows(numbers));
});

test('stops reading when it is aborted, and rejects with the reason', async () => {
  const value = vi.fn((number) => number);
  const controller = new AbortController();
  const sorting = sortRowsAsync(numbers, value, { signal: controller.signal });
  controller.abort('enough');
  await expect(sorting).rejects.toBe('enough');
  expect(value.mock.calls.length).toBeLessThan(numbers.length);
  await expect(sortRowsAsync([], undefined, { signal: AbortSignal.abort() })).rejects.toMatchObject(
    { name: 'AbortError' },
  );
});

test('rejects for a bad rule and for an accessor that throws', async () => {
  await expect(sortRowsAsync([1], { direction: 'up' })).rejects.toThrow(/"up"/);
  await expect(sortRowsAsync([...numbers, 'late'], (cell) => cell.toFixed())).rejects.toThrow(
    /toFixed/,
  );
});

test('sorts the rows that it was given, though their array changes meanwhile', async () => {
  const rows = [...numbers];
  const sorting = sortRowsAsync(rows);
  rows.length = 0;
  expect(await sorting).toEqual(sortRows(numbers));
});

test('rejects with an error where a signal has no reason', () =>
  expect(sortRowsAsync([], undefined, { signal: { aborted: true } })).rejects.toMatchObject({
    name: 'AbortError',
  }));
