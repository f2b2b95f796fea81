import fc from 'fast-check';
import { sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { textOf } from '../support/arbitraries.js';
import { COLLATIONS, LOCALES, PIECES } from '../support/collation.js';

function expectCollatorOrder(texts, locale, collation) {
  const { compare } = new Intl.Collator(locale, { numeric: true, ...collation });
  const rows = texts.map((text) => text.trim()).filter(Boolean);
  expect(sortRows(rows, { type: 'text', locale, collation })).toEqual(rows.toSorted(compare));
}

test.each(LOCALES)("text in %s has exactly the collator's order", (locale) => {
  const texts = fc.sample(textOf(PIECES, 4), 2500);
  for (const collation of COLLATIONS) expectCollatorOrder(texts, locale, collation);
});

test.each([
  ['long numbers', (end, i) => `${'1'.repeat(240 + (i % 30))}${end}`],
  ['a shared start', (end) => `${'ab/'.repeat(40)}${end}`],
  [
    'nothing but case to tell them apart',
    (_, i) =>
      [...'abcdefghijklm']
        .map((letter, at) => ((i * 37) & (1 << at) ? letter.toUpperCase() : letter))
        .join(''),
  ],
  [
    'no Latin letter',
    (end, i) => String.fromCharCode(0x430 + ((i * 7) % 32), 0x4e00 + ((i * 31) % 900)) + end,
  ],
  ['a much longer one now and then', (end, i) => (i % 64 ? end + 'x1'.repeat(60) : 'a')],
])("texts with %s have the collator's order", (_, textAt) =>
  expectCollatorOrder(fc.sample(textOf([...'ab09'], 4), 5000).map(textAt), 'en'),
);
