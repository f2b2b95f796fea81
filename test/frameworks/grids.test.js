import { describe, expect, test } from 'vitest';
import { withBrowser } from './support/page.js';
import { serveApp } from './support/serve.js';

const addressOf = serveApp();
const open = withBrowser('chrome');

const PLAIN = { cells: 'tbody td:nth-child(2)', header: (at) => `th:nth-child(${at})` };
const GRIDS = {
  mui: {
    cells: '[role=gridcell][data-field=total]',
    header: (at) => `[role=columnheader][aria-colindex="${at}"]`,
  },
  ag: {
    cells: '[role=gridcell][col-id=total]',
    header: (at) => `[role=columnheader][aria-colindex="${at}"]`,
  },
  ant: PLAIN,
  8: PLAIN,
  9: PLAIN,
};

describe.each(Object.entries(GRIDS))('the grid %s', (name, { cells, header }) => {
  async function openGrid() {
    const { page, click, complaints } = await open(addressOf(`grids.html?${name}`));
    // AG Grid moves its rows without reordering their elements.
    const totals = () =>
      page.$$eval(cells, (all) =>
        all
          .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
          .map((cell) => cell.textContent)
          .join(' '),
      );
    return {
      page,
      complaints,
      load: () => click('load'),
      clickHeader: async (at) =>
        (await page.waitForSelector(header(at))).click({ offset: { x: 24, y: 12 } }),
      expectTotals: (text) => expect.poll(totals, { timeout: 15_000 }).toBe(text),
    };
  }

  test('sorts data that loads late, with strays and blanks last in both directions', async () => {
    const { load, clickHeader, expectTotals, complaints } = await openGrid();
    await clickHeader(2);
    await load();
    await expectTotals('-$950.50 $80 $999 $1,200.00 Unknown N/A');
    await clickHeader(2);
    await expectTotals('$1,200.00 $999 $80 -$950.50 Unknown N/A');
    expect(complaints).toEqual([]);
  });

  test('sorts by two keys', async () => {
    const { page, load, clickHeader, expectTotals } = await openGrid();
    await load();
    await clickHeader(1);
    // The free MUI grid has its second key from the recipe.
    if (name !== 'mui') {
      await page.keyboard.down('Shift');
      await clickHeader(2);
    }
    await expectTotals('-$950.50 $1,200.00 Unknown $80 $999 N/A');
    await clickHeader(name === 'mui' ? 1 : 2);
    await expectTotals(
      name === 'mui'
        ? '$80 $999 N/A -$950.50 $1,200.00 Unknown'
        : '$1,200.00 -$950.50 Unknown $999 $80 N/A',
    );
  });
});
