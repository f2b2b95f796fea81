import fc from 'fast-check';
import { inPlaceSort, sort as fastSort } from 'fast-sort';
import lodash from 'lodash';
import mapSort from 'mapsort';
import multisort from 'multisort';
import naturalCompareLite from 'natural-compare-lite';
import naturalOrder from 'natural-order';
import { orderBySort } from 'order-by-sort';
import { sortOrder, sortPackageJson } from 'sort-package-json';
import stringNaturalCompare from 'string-natural-compare';
import thenby from 'thenby';
import { alphabet, comparator, isSorted, parseRules, semver, sortRows } from 'use-sorted-rows/core';
import { expect, test, vi } from 'vitest';
import { direction, textOf } from '../support/arbitraries.js';

const number = fc.integer({ min: -5, max: 5 });
const word = textOf('abAB', 2).map((end) => `w${end}`);
const rowsOf = (fields) =>
  fc
    .array(fc.record(fields), { size: 'medium' })
    .map((rows) => rows.map((row, id) => ({ ...row, id })));
const full = rowsOf({ n: number, word, nested: fc.record({ n: number }) });
const withNulls = rowsOf({ n: fc.option(number), word: fc.option(word) });
const listOf = (item) => fc.array(item, { size: 'medium' });
const check = (...args) => fc.assert(fc.property(...args));

test('fast-sort: several keys, a comparer per key, and sorting in place', () => {
  check(full, (rows) => {
    const comparer = (a, b) => Math.abs(a) - Math.abs(b);
    const theirs = inPlaceSort([...rows]).by([{ desc: 'word' }, { asc: 'n', comparer }]);
    const rules = [
      { value: 'word', type: 'binary', direction: 'desc' },
      { value: 'n', compare: comparer },
    ];
    expect([...rows].sort(comparator(rules))).toEqual(theirs);
  });
});

test('fast-sort: nil is last both ways', () => {
  check(listOf(fc.option(number)), direction, (items, direction) => {
    expect(sortRows(items, { direction })).toEqual(fastSort(items)[direction]());
  });
});

test('lodash: paths, functions, stability, and nil as the largest', () => {
  const like = { type: 'binary', blanks: 'largest' };
  check(withNulls, direction, direction, (rows, first, second) => {
    const rules = [
      { ...like, value: 'word', direction: first },
      { ...like, value: (row) => row.n, direction: second },
    ];
    expect(sortRows(rows, rules)).toEqual(
      lodash.orderBy(rows, ['word', (row) => row.n], [first, second]),
    );
  });
  check(
    full,
    (rows) => void expect(sortRows(rows, 'nested.n')).toEqual(lodash.sortBy(rows, 'nested.n')),
  );
  expect(sortRows(null)).toEqual(lodash.sortBy(null));
});

test('thenby: chained keys, ignoreCase and whole-row comparators', () => {
  check(full, (rows) => {
    const compare = (a, b) => a.nested.n - b.nested.n;
    const theirs = thenby.firstBy('word', { ignoreCase: true }).thenBy('n', 'desc').thenBy(compare);
    const ours = comparator([
      { value: 'word', collation: { sensitivity: 'accent' } },
      '-n',
      { compare },
    ]);
    expect(rows.toSorted(ours)).toEqual(rows.toSorted(theirs));
  });
});

test("order-by-sort: PostgreSQL's six operators", () => {
  const operator = fc
    .tuple(direction, fc.constantFrom('', '_nulls_first', '_nulls_last'))
    .map((parts) => parts.join(''));
  check(
    rowsOf({ a: fc.option(number), b: fc.option(number) }),
    operator,
    operator,
    (rows, a, b) => {
      const theirs = orderBySort(
        [...rows],
        [
          { field: 'a', value: a },
          { field: 'b', value: b },
          { field: 'id', value: 'asc' },
        ],
      );
      expect(sortRows(rows, parseRules(`a ${a}, b ${b}`))).toEqual(theirs);
    },
  );
});

test('multisort: descending marks and presence tests', () => {
  const terms = fc.shuffledSubarray(['~n', '!nested.n', 'word.length', 'extra?', '~extra?'], {
    minLength: 1,
  });
  const rows = rowsOf({
    n: number,
    word,
    nested: fc.record({ n: number }),
    extra: fc.option(fc.constantFrom('', 0, 'x')),
  });
  check(rows, terms, (rows, terms) => {
    expect(sortRows(rows, parseRules(terms))).toEqual(multisort([...rows], [...terms, 'id']));
  });
});

test('mapsort: an expensive key is computed once per item', () => {
  check(listOf(number.map(String)), (items) => {
    const [ours, theirs] = [vi.fn(parseFloat), vi.fn(parseFloat)];
    expect(sortRows(items, ours)).toEqual(mapSort(items, theirs, (a, b) => a - b));
    expect(ours).toHaveBeenCalledTimes(theirs.mock.calls.length);
  });
});

const fileName = fc
  .tuple(fc.constantFrom('img', 'doc', 'z'), fc.nat(300), fc.constantFrom('', 'a', 'b'))
  .map((parts) => parts.join(''));

test('natural-order: nested keys, blanks at the top, case and versions', () => {
  check(rowsOf({ file: fc.record({ name: fileName }) }), direction, (rows, direction) => {
    const names = (sorted) => sorted.map((row) => row.file.name);
    expect(names(sortRows(rows, { value: 'file.name', direction }))).toEqual(
      names(naturalOrder(rows).orderBy(direction).sort(['file.name'])),
    );
  });
  check(listOf(fc.oneof(fileName, fc.constant(''))), fc.boolean(), (items, blankAtTop) => {
    expect(sortRows(items, { blanks: blankAtTop ? 'smallest' : 'largest' })).toEqual(
      naturalOrder(items).with({ blankAtTop }).sort(),
    );
  });
  check(listOf(word), (items) => {
    expect(sortRows(items, { type: 'binary' })).toEqual(
      naturalOrder(items).with({ caseSensitive: true }).sort(),
    );
  });
  check(
    listOf(fc.tuple(fc.nat(12), fc.nat(12), fc.nat(12)).map((parts) => parts.join('.'))),
    (items) => {
      expect(sortRows(items, { type: semver })).toEqual(naturalOrder(items).sort());
    },
  );
});

test('natural-compare-lite: runs of digits, and a custom alphabet', () => {
  check(
    listOf(fileName),
    (items) => void expect(sortRows(items)).toEqual(items.toSorted(naturalCompareLite)),
  );
  String.alphabet = 'zõbatimgdoc';
  check(listOf(fc.oneof(fileName, textOf('zõba').filter(Boolean))), (items) => {
    expect(sortRows(items, { type: alphabet(String.alphabet) })).toEqual(
      items.toSorted(naturalCompareLite),
    );
  });
  delete String.alphabet;
});

test('string-natural-compare: runs of any length, ignoring case, and a custom alphabet', () => {
  const sortTheirs = (items, options) =>
    items.toSorted((a, b) => stringNaturalCompare(a, b, options));
  const item = fc.tuple(word, fc.bigInt(1n, 10n ** 40n)).map((parts) => parts.join(''));
  check(listOf(item), (items) => {
    expect(sortRows(items, { collation: { sensitivity: 'accent' } })).toEqual(
      sortTheirs(items, { caseInsensitive: true }),
    );
    expect(sortRows(items, { type: alphabet('wBbAa') })).toEqual(
      sortTheirs(items, { alphabet: 'wBbAa' }),
    );
  });
});

test('sort-package-json: known keys, then unknown ones, then private ones', () => {
  const keys = fc.shuffledSubarray([
    'name',
    'version',
    'license',
    'main',
    'type',
    'zeta',
    'alpha',
    '_id',
    '_from',
  ]);
  const rules = [([key]) => key.startsWith('_'), { value: '0', order: sortOrder, type: 'binary' }];
  check(keys, (keys) => {
    const entries = keys.map((key) => [key, 'x']);
    const theirs = Object.entries(sortPackageJson(Object.fromEntries(entries)));
    expect(sortRows(entries, rules)).toEqual(theirs);
    expect(isSorted(entries, rules)).toBe(String(entries) === String(theirs));
  });
});
