import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime, Duration } from 'luxon';
import { runInNewContext } from 'node:vm';
import { Temporal } from 'temporal-polyfill';
import { sortRows } from 'use-sorted-rows/core';
import { describe, expect, test, vi } from 'vitest';
import { expectOrder, expectTie } from '../support/order.js';

describe('blanks', () => {
  test('stay last in both directions, while 0 and false are values', () => {
    expectOrder([22, 7, 0, null], { direction: 'desc' });
    expectOrder([false, true, undefined]);
    expect(sortRows(['pine', '', null, 'ash'])).toEqual(['ash', 'pine', '', null]);
  });

  test('tie with each other, so that the next key decides', () => {
    const rows = [null, undefined, NaN, new Date(NaN), '', ' \t\u00a0'].map((value, id) => ({
      value,
      id,
    }));
    expect(sortRows(rows, ['value', '-id'])).toEqual(rows.toReversed());
  });

  test.each([
    ['last', [1, 2, null], [2, 1, null]],
    ['first', [null, 1, 2], [null, 2, 1]],
    ['smallest', [null, 1, 2], [2, 1, null]],
    ['largest', [1, 2, null], [null, 2, 1]],
  ])('go %s on request', (blanks, ascending, descending) => {
    expectOrder(ascending, { blanks });
    expectOrder(descending, { blanks, direction: 'desc' });
  });
});

describe('kinds', () => {
  test('order as numbers, dates, text, booleans, arrays and other objects', () => {
    expectOrder([2.25, 2.5, 'kiwi', false, true]);
    expectOrder([-Infinity, 1n, 1e20, new Date(0), 'a', false, [0], {}, null]);
  });

  test('compare bigints with numbers exactly', () =>
    expectOrder([2 ** 53, 2n ** 53n + 1n, 2 ** 53 + 2]));
  test('tie -0 with 0', () => expectTie([0, -0, 0n]));
  test('tie objects that stand for nothing', () =>
    expectTie([{ a: 2 }, { a: 1 }, Object.create(null), Symbol('a')]));
  test('compare arrays item by item', () =>
    expectOrder([[1], [1, 2], [1, 10], [1, null], [2, ['a']], [2, ['b']], []]));

  const days = ['1969-12-31', '2024-02-09', '2024-10-01'];
  test.each([
    [
      'Decimal',
      ['-2.5', '1.234', '9', '9007199254740992', '9007199254740993', '1e30'].map(
        (n) => new Decimal(n),
      ),
    ],
    ['Day.js', [5, ...days.map((day) => dayjs(day)), dayjs('nonsense')]],
    ['Luxon', [5, DateTime.fromISO(days[0]), new Date(1e10), DateTime.fromISO(days[1])]],
    [
      'Luxon durations',
      [{ minutes: 90 }, { hours: 2 }].map((length) => Duration.fromObject(length)),
    ],
    [
      'Temporal dates',
      [Temporal.PlainDate.from(days[0]), new Date(1e10), Temporal.PlainDate.from(days[1])],
    ],
    [
      'Temporal zones',
      ['2024-01-01T09:00[Asia/Tokyo]', '2024-01-01T01:00[UTC]'].map((text) =>
        Temporal.ZonedDateTime.from(text),
      ),
    ],
    ['Temporal durations', ['PT90M', 'PT2H', 'P1M'].map((text) => Temporal.Duration.from(text))],
    [
      'boxed values and URLs',
      [Object(2), 10, new URL('https://a.example'), Object('z'), Object(true)],
    ],
    ['Dates of another realm', [new Date(1), runInNewContext('new Date(2)'), new Date(3)]],
  ])('unwrap %s', (_, expected) => {
    const positions = sortRows(expected.toReversed(), { locale: 'de' }).map((item) =>
      expected.indexOf(item),
    );
    expect(positions).toEqual([...expected.keys()]);
  });
});

describe('explicit orders', () => {
  test('reverse with the direction, and unlisted values follow', () => {
    expectOrder(['hot', 'warm', 'broken', 'idle', null], { order: ['hot', 'warm'] });
    expectOrder(['warm', 'hot', 'idle', 'broken', null], {
      order: ['hot', 'warm'],
      direction: 'desc',
    });
  });

  test('take a rank object, whose equal ranks tie', () => {
    const order = { low: -1, high: 10, urgent: 10, 3: 2 };
    expectOrder(['low', 3, 'high', 'constructor'], { order });
    expectTie(['high', 'urgent'], { order });
  });

  test('take an enum, by name or by value', () => {
    const order = { 0: 'Low', 5: 'High', Low: 0, High: 5 };
    expectOrder(['Low', 'High', 'Absent'], { order });
    expectOrder([0, 5, 1], { order });
    expectOrder(['todo', 'done'], { order: { Todo: 'todo', Done: 'done' } });
  });

  test('hold head and tail values in list order in both directions, inside the blanks', () => {
    expectOrder(['Loft', 5, 2, 1, 'Other'], { head: ['Loft'], tail: ['Other'], direction: 'desc' });
    const rule = { head: ['z', 'y'], tail: ['b', 'a'], order: ['n', 'z', 'a'], blanks: 'first' };
    expectOrder([null, 'z', 'y', 'n', 'm', 'b', 'a'], rule);
    expectOrder([null, 'z', 'y', 'n', 'm', 'b', 'a'], { ...rule, direction: 'desc' });
  });

  test('keep listed values out of detection', () => {
    expectOrder(['TBD', '-10', '-5', 'Top 10'], { head: ['TBD'], tail: ['Top 10'] });
  });

  test('match trimmed text, and Dates by their time', () => {
    expectOrder([' z ', new Date(9), new Date(1)], { head: ['z', new Date(9)] });
  });
});

describe('compare', () => {
  test('sees the values as they are, and never a blank', () => {
    const compare = vi.fn((a, b) => a.length - b.length);
    expectOrder(['100', ' 2', '3', null], { compare, direction: 'desc' });
    expect(new Set(compare.mock.calls.flat())).toEqual(new Set(['100', ' 2', '3']));
  });

  test('loses no row when it is inconsistent', () => {
    const items = Array.from({ length: 300 }, (_, i) => i);
    for (const compare of [() => 1, () => NaN, (a, b) => ((a * b) % 3) - 1]) {
      expect(sortRows(sortRows(items, { compare }))).toEqual(items);
    }
  });
});

test('an empty list is a blank, except to a compare or an imported type', () => {
  expectOrder([['b'], ['a'], []], { direction: 'desc' });
  expectTie([[], null]);
  expectOrder([[], ['a'], null], { compare: (a, b) => a.length - b.length });
  expectOrder([[], ['a'], null], { type: { parse: (list) => list.length } });
});
