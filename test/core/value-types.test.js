import fc from 'fast-check';
import npmSemver from 'semver';
import { alphabet, bytes, duration, ipAddress, semver, sortRows } from 'use-sorted-rows/core';
import { describe, expect, test } from 'vitest';
import { expectOrder, expectTie } from '../support/order.js';

const expectUnreadable = (type, cells) => {
  for (const cell of cells) expectTie([cell, null], { type });
};

describe('bytes', () => {
  const rule = { type: bytes };
  test('reads SI and IEC units', () => {
    expectOrder(['640 kB', '1.02 MB', '1 MiB', '3 GB'], rule);
    expectOrder(['0 B', 12, '512 bytes', '1K', '1Ki', '1,5 Mo', '1,024 MB', '2 tb'], rule);
    expectTie(['1.1 kB', '1100', 1100], rule);
  });
  test('leaves an ambiguous mark to the locale', () =>
    expectOrder(['1,024 MB', '2 MB'], { ...rule, locale: 'de' }));
  test('refuses the rest', () => expectUnreadable(bytes, ['MB', '5 kg', '$5', 'n/a', true]));
});

describe('duration', () => {
  const rule = { type: duration };
  test('reads units, clocks and ISO 8601', () => {
    expectOrder(['90s', '45m', '1h 5m', '2d'], rule);
    expectOrder(
      ['-1h', '15µs', '250ms', '0:59', '75:00', '1.5 hours', '26:00:00', 'P2W', '1 month', 'P1Y'],
      rule,
    );
    expectTie(['1h5m', '1:05:00', 'PT1H5M', 'PT3900,0S', '1 hour and 5 minutes', 3_900_000], rule);
    expectTie(['2 days, 4:00:00', '52 hrs'], rule);
  });
  test('refuses the rest', () =>
    expectUnreadable(duration, ['P', 'PT', '-', '5 apples', '1:75', '1h later']));
});

describe('semver', () => {
  const rule = { type: semver };
  test('follows precedence, and tolerates short forms', () => {
    expectOrder(['v1.9.0', '2.0.0-rc.2', '2.0.0-rc.10', '2.0.0'], rule);
    expectTie(['v1.2', '1.2.0+build.5', '=1.2.0'], rule);
  });
  test("agrees with npm's semver", () => {
    const part = fc.constantFrom(0, 1, 10);
    const tags = fc.array(fc.constantFrom('0', '2', '11', 'alpha', 'Beta', 'rc-1', '1a'), {
      maxLength: 3,
    });
    const version = fc
      .tuple(part, part, tags)
      .map(
        ([major, minor, tags]) => `${major}.${minor}.0${tags.length ? '-' : ''}${tags.join('.')}`,
      );
    fc.assert(
      fc.property(fc.array(version, { size: 'medium' }), (rows) => {
        expect(sortRows(rows, rule)).toEqual(rows.toSorted(npmSemver.compare));
      }),
    );
  });
  test('refuses the rest', () => expectUnreadable(semver, ['latest', '1.2.3.4', '1.2.3-', '^1.2']));
});

describe('ipAddress', () => {
  const rule = { type: ipAddress };
  test('orders v4, then v6, and wider networks first', () => {
    expectOrder(['192.0.2.9', '192.0.2.10', '2001:db8::a', '2001:db8::1f'], rule);
    expectOrder(
      ['10.0.0.0/8', '10.0.0.0/24', '10.0.0.0', '255.255.255.255', '::/0', '::1', 'fe80::1%eth0'],
      rule,
    );
    expectTie(['::ffff:192.0.2.1', '0:0:0:0:0:FFFF:c000:0201'], rule);
  });
  test('refuses the rest', () => {
    expectUnreadable(ipAddress, [
      '256.0.0.1',
      '1.2.3',
      '1::2::3',
      ':::',
      '1:2:3:4:5:6:7',
      '1.2.3.4/33',
      '::1.2.3',
      7,
    ]);
  });
});

describe('alphabet', () => {
  test('orders signs, numbers, its letters, then other letters', () => {
    expectOrder(['z', 'z 1', 'z2', 'z10', 'Zz', 'õ', 'a', 'b'], { type: alphabet('zõa') });
  });
  test('tells cases apart when both are listed', () =>
    expectOrder(['b', 'a', 'B'], { type: alphabet('baBA') }));
  test('lets digits be letters', () =>
    expectOrder(['A', 'K', '9', '2'], { type: alphabet('AK92') }));
  test('reads decomposed letters', () => expectTie(['õ', 'o\u0303'], { type: alphabet('õo') }));
});

test("a user's type gets trimmed cells and the locale, and may bring its own order", () => {
  const suits = {
    parse: (cell, { locale }) => (locale === 'fr' ? cell.at(-1) : undefined),
    compare: (a, b) => '♣♦♥'.indexOf(a) - '♣♦♥'.indexOf(b),
  };
  expectOrder(['K♣ ', '2♦', 'A♥', null], { type: suits, locale: 'fr' });
});
