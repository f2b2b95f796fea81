import fc from 'fast-check';
import { formatSort, parseSort, toggleSort } from 'use-sorted-rows/core';
import { describe, expect, test } from 'vitest';
import { direction, textOf } from '../support/arbitraries.js';
import { asc, desc } from '../support/order.js';

describe('toggleSort', () => {
  const multi = true;
  test.each([
    ['starts ascending', [], {}, [asc('a')]],
    ['then descends', [asc('a')], {}, [desc('a')]],
    ['then clears', [desc('a')], {}, []],
    [
      'leaves the column alone in the state, at its next step',
      [asc('b'), asc('a')],
      {},
      [desc('a')],
    ],
    ['adds a key', [asc('b')], { multi }, [asc('b'), asc('a')]],
    [
      'keeps the priority of a key that flips',
      [asc('a'), asc('b')],
      { multi },
      [desc('a'), asc('b')],
    ],
    ['removes just that key', [desc('a'), asc('b')], { multi }, [asc('b')]],
    [
      'replaces the last key past maxKeys',
      [asc('b'), asc('c')],
      { multi, maxKeys: 2 },
      [asc('b'), asc('a')],
    ],
    ['follows a cycle', [], { cycle: ['desc', 'asc'] }, [desc('a')]],
    ['wraps a cycle', [asc('a')], { cycle: ['desc', 'asc'] }, [desc('a')]],
    [
      'enters a cycle that lacks the current step',
      [desc('a')],
      { cycle: ['asc', null] },
      [asc('a')],
    ],
  ])('%s', (_, sort, options, next) =>
    expect(toggleSort(Object.freeze(sort), 'a', options)).toEqual(next),
  );

  test('refuses an unknown direction', () =>
    expect(() => toggleSort([], 'a', { cycle: ['up'] })).toThrow(/"a".*"up"/));
});

describe('sort text', () => {
  // Users have these in their bookmarks: add rows, and never change one.
  test.each([
    ['', []],
    ['-age,name', [desc('age'), asc('name')]],
    ['address.city,US Gross,名前', [asc('address.city'), asc('US Gross'), asc('名前')]],
    ['a%2Cb,-%2Dx,50%25,%20pad%20', [asc('a,b'), desc('-x'), asc('50%'), asc(' pad ')]],
    ['-"",%22"', [desc(''), asc('""')]],
  ])('%j is the stored form', (text, sort) => {
    expect(formatSort(sort)).toBe(text);
    expect(parseSort(text)).toEqual(sort);
  });

  const tricky = fc.oneof(
    textOf([...',-%" +a名\n', '%2C', '\ud800']),
    fc.string({ unit: 'binary' }),
  );

  test('any state round-trips', () => {
    const state = fc.uniqueArray(fc.record({ id: tricky, direction }), {
      selector: ({ id }) => id,
    });
    fc.assert(
      fc.property(state, (sort) => void expect(parseSort(formatSort(sort))).toEqual(sort)),
      { numRuns: 500 },
    );
  });

  test('any junk parses to a state that is stable', () => {
    fc.assert(
      fc.property(fc.oneof(tricky, fc.anything()), (junk) => {
        const sort = parseSort(junk);
        expect(parseSort(formatSort(sort))).toEqual(sort);
      }),
      { numRuns: 500 },
    );
  });

  test('drops junk and repeats', () => expect(parseSort(',-,--a,%zz, b ,-b')).toEqual([asc('b')]));

  test('given columns, drops unknown and unsortable ids', () => {
    expect(parseSort('x,-a,b,__proto__', ['a', { id: 'b', sortable: false }])).toEqual([desc('a')]);
  });
});
