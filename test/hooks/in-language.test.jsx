import { act, renderHook } from '@testing-library/react';
import { inLanguage, useSortedRows } from 'use-sorted-rows';
import { describe, expect, test } from 'vitest';

describe('inLanguage', () => {
  const keys = [
    { label: '$& 100%', direction: 'desc' },
    { label: 'Name', direction: 'asc' },
  ];

  test('sets the order and the words', () => {
    const rows = [{ name: 'öl' }, { name: 'zon' }];
    const { result } = renderHook(() => useSortedRows(rows, ['name'], inLanguage('sv_SE')));
    act(() => result.current.toggle('name'));
    expect([result.current.rows[0].name, result.current.announcement]).toEqual([
      'zon',
      'Sorterat efter name stigande',
    ]);
  });

  test('says the direction in French as a phrase of its own', () =>
    expect(inLanguage('fr').announce([{ label: 'Date', direction: 'asc' }])).toBe(
      'Trié par Date par ordre croissant',
    ));

  test('has its own words for each language', () => {
    const tags =
      'ar cs da de el en es fi fr he hi hu id it ja ko nl no pl pt-BR ro ru sv th tr uk vi zh zh-TW'.split(
        ' ',
      );
    const said = tags.map((tag) => inLanguage(tag).announce(keys));
    expect(new Set(said).size).toBe(tags.length);
    for (const text of said) expect(text).toMatch(/\$& 100%.*Name/);
  });

  test.each([
    ['qaa', 'sortable'],
    ['constructor', 'sortable'],
    [undefined, 'sortable'],
    [['qaa', 'fr'], 'triable'],
    [['en-GB', 'fr'], 'sortable'],
    [new Intl.Locale('de-CH'), 'sortierbar'],
  ])('%s hints %s', (locale, hint) => expect(inLanguage(locale)).toMatchObject({ locale, hint }));
});
