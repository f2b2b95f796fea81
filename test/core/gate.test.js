import fc from 'fast-check';
import * as gated from 'use-sorted-rows/core';
import { expect, test, vi } from 'vitest';
import { mixedColumn } from '../support/arbitraries.js';
import { runs } from '../support/runs.js';

/** The same package with no gate and no sample, so that every reading is tried on every cell. */
async function importUngated() {
  vi.resetModules();
  vi.doMock('../../src/core/detect/sample.ts', async (importOriginal) => ({
    ...(await importOriginal()),
    SAMPLE_ROWS: Infinity,
    rowsPerDraw: () => 1,
    // eslint-disable-next-line require-yield -- there is nothing to wait for
    *shortestOf(cells) {
      return cells;
    },
  }));
  const gateOf = vi.fn(({ withDigits: cells }, criterion) => ({
    cells,
    criterion,
    maxMisses: Infinity,
    ways: ['repeated', 'free text'],
  }));
  vi.doMock('../../src/core/detect/gate.ts', () => ({ gateOf }));
  return { core: await import('use-sorted-rows/core'), gateOf };
}

test('the sample and the gate stop nothing that a count of every cell would read', async () => {
  const { core: ungated, gateOf } = await importUngated();
  const rule = fc.record({ locale: fc.constantFrom('en', 'de') });
  const property = fc.property(mixedColumn, rule, (cells, rule) => {
    const [ours, counted] = [gated, ungated].map(({ describeColumn }) => {
      const { kind, counts, numberOf } = describeColumn(cells, rule);
      return { kind, counts, numbers: cells.map(numberOf) };
    });
    expect(ours).toEqual(counted);
  });
  fc.assert(property, { numRuns: runs(600), endOnFailure: true });
  expect(gateOf).toHaveBeenCalled();
});

test.each([
  ['a larger unit', (at) => `${100 + (at % 800)} g`, '1.5 kg', 1500],
  ['a phrase', (at) => `$${at}`, 'from $19', 19],
  ['a clock', (at) => `${at % 59}.${at % 97}`, '1:02.5', 62_500],
])('%s that no sample would draw is read, beside many sentences', (_, cellAt, rare, value) => {
  const sentenceAt = (at) => `sent ${at} boxes in 3 vans`;
  const cells = Array.from({ length: 3000 }, (_, at) => (at % 5 ? cellAt(at) : sentenceAt(at)));
  expect(gated.describeColumn([...cells, rare]).numberOf(rare)).toBe(value);
});

test('a declared type finds the one value among thousands of other cells', () => {
  const tickets = Array.from({ length: 3000 }, (_, at) => `T${at}x`);
  expect(gated.sortRows([...tickets, 'March 3, 2031'], { type: 'date' })[0]).toBe('March 3, 2031');
});
