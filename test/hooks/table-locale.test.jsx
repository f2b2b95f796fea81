import { renderHook } from '@testing-library/react';
import { useSortedRows } from 'use-sorted-rows';
import { describe, expect, test } from 'vitest';
import { asc } from '../support/order.js';
import { idsOf } from '../support/table.jsx';

const warnings = () => console.warn.mock.calls.join();

describe('locale', () => {
  const words = [{ id: 'öl' }, { id: 'zon' }];
  const sorted = (locale, own) =>
    idsOf(
      renderHook(() =>
        useSortedRows(words, [{ id: 'id', locale: own }], { locale, sort: [asc('id')] }),
      ).result.current.rows,
    );

  test.each([['sv_SE'], ['sv_SE.UTF-8'], [new Intl.Locale('sv')], [['qaa', '!', 'sv', 'de']]])(
    'may be %s',
    (locale) => {
      expect([sorted(locale), sorted('de', locale), sorted(locale, '')]).toEqual(
        Array(3).fill(['zon', 'öl']),
      );
      expect(warnings()).toBe('');
    },
  );

  test.each([[''], [[]], [null]])('%j is not given', (locale) =>
    expect([sorted(locale), warnings()]).toEqual([['öl', 'zon'], '']),
  );

  test.each(['Swedish please', 'C', 7])('%j warns, and sorts as English', (locale) => {
    expect(sorted(locale)).toEqual(['öl', 'zon']);
    expect(warnings()).toContain(`"id" has the locale "${locale}"`);
  });
});
