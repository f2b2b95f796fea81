import fc from 'fast-check';
import npmSemver from 'semver';
import {
  alphabet,
  bytes,
  duration,
  fileName,
  fraction,
  htmlText,
  numerals,
  title,
  ipAddress,
  semver,
  sortRows,
} from 'use-sorted-rows/core';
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

test.each([
  [
    'fractions',
    fraction,
    ['-1 1/2', '-⅓', '0', '5/64', '3⁄16', 0.25, '.3', '½', '1', '1-1/8', '1¼', '3/2', '1,000'],
  ],
  ['fractions with a unit', fraction, ['7/16 in', '1/2"', '1 ¾ in', '2 in']],
  [
    'file names',
    fileName,
    [
      '.env',
      'a',
      'a.md',
      'a.tar.gz',
      'a.txt',
      'a (1).tar.gz',
      'a (2).txt',
      'a (11).txt',
      'v1.9',
      'v1.10',
    ],
  ],
  [
    'titles',
    title,
    ['A', 'An Elm', '"The Fir"', '👩‍🚀 Fir II', '🇸🇪 Oak', 'The', 'Thebes', 'The Yew'],
  ],
  [
    'Roman numerals',
    numerals,
    ['Act IV', 'Act Ⅴ', 'Act 6', 'Act IX', 'Act L', 'Act MCM', 'Act Civil'],
  ],
  ['small Roman numerals', numerals, ['iv.', 'v.', 'ix.']],
  [
    'Han numerals',
    numerals,
    ['卷三', '卷十', '卷十二', '卷二十', '卷一百零五', '卷二〇二四', '卷一万二千'],
  ],
])('reads %s', (_, type, expected) => expectOrder(expected, { type }));

test('one fraction ties however it is written', () =>
  expectTie(['1 1/3', '4/3', '1⅓'], { type: fraction }));

test.each(['1/0', '1/2/3', '5 ft 3 in', 'half'])('%s is no fraction', (cell) =>
  expectTie([cell, null], { type: fraction }),
);

test.each([
  ['de', ['Die Amsel', 'Ein Bär', 'Dachs', 'The Ant']],
  ['fr-CA', ['L’Aigle', 'Une Biche', 'Lapin']],
  ['es', ['¿El Águila?', 'Los Burros', 'Elefante']],
  ['it', ["Un'Aquila", 'Gli Orsi', 'Pesce']],
  ['pt-BR', ['Uma Águia', 'Os Burros', 'Onça']],
  ['nl', ['Het Anker', "'t Bos", 'Den']],
  ['sv', ['Bo', 'The Ant']],
])('titles lose the articles of %s', (locale, expected) =>
  expectOrder(expected, { type: title, locale }),
);

test.each([
  ['<a href="/x?a>b" title=\'>\'>Ann</a>', 'Ann'],
  ['Caf&eacute; &amp; &#66;&#x61;r &unknown; &#9999999;', 'Café & Bar &unknown; &#9999999;'],
  ['<style>b{}</style><!-- <b>x</b> -->a<script>1<2</script>', 'a'],
  ['<i aria-hidden="true"><b>x</b></i>Bo<br>Cy<p>Di', 'Bo Cy Di'],
  ['1 < 2 <b', '1 < 2'],
  ['&lt;b&gt;', '<b>'],
  [null, ''],
  ['&#128;5 &#x96; &#153;', '€5 – ™'],
  ['&#0;&#xd800;', '\ufffd\ufffd'],
])('htmlText(%j) is %j', (html, text) => expect(htmlText(html)).toBe(text));

test('markup sorts by the rules for elements', () =>
  expectOrder(['<b>$1</b>.50<sup>9</sup>', '<p>$9</p><p>120 sold</p>', '$<b>1,200</b>'], htmlText));

test('htmlText takes markup of any size and depth', () => {
  expect(htmlText(`<img src="${'x'.repeat(1e6)}">${'<b>'.repeat(200)}a`)).toBe('a');
  expect(htmlText('<a x="'.repeat(1e5))).toBe('');
});

test('numerals counts all that stands before the largest Han unit', () =>
  expectOrder(['三万', '一亿二千万', '百亿', '九千亿', '一万亿', '一万二千亿', '两万亿'], {
    type: numerals,
  }));
