import { render, screen } from '@testing-library/react';
import { inLanguage } from 'use-sorted-rows';
import { describe, expect, test } from 'vitest';
import { Table } from '../support/table.jsx';

describe.each(['th', 'button'])('a %s header', (pattern) => {
  const columns = ['name', { id: 'age', sortable: false }];
  test.each([
    [{}, 'sortable'],
    [{ announce: () => '' }, null],
    [{ hint: '' }, null],
    [{ announce: () => '', hint: 'triable' }, 'triable'],
    [inLanguage('de'), 'sortierbar'],
  ])('with %j says %j', (options, hint) => {
    render(<Table {...{ pattern, columns }} {...options} />);
    const hints = ['name', 'age'].map((id) =>
      screen.getByText(id).getAttribute('aria-description'),
    );
    expect(hints).toEqual([hint, null]);
    const marked = document.querySelectorAll('[data-sortable]');
    expect(Array.from(marked, (cell) => cell.tagName + cell.textContent)).toEqual(['THname']);
  });
});
