import { transformAsync } from '@babel/core';
import { describe, expect, test } from 'vitest';
import { withBrowser } from './support/page.js';
import { serveApp } from './support/serve.js';

/** Builds a recipe that is imported with `?compiled` by the React Compiler. */
const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('?compiled')) return undefined;
    return transformAsync(code, {
      filename: id.replace('?compiled', ''),
      parserOpts: { plugins: ['jsx', 'typescript'] },
      plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
    });
  },
};

const addressOf = serveApp(reactCompiler);
const open = withBrowser('chrome');

const PLAIN = { cells: 'tbody td:nth-child(2)', header: (at) => `th:nth-child(${at})` };
const GRIDS = {
  mui: {
    cells: '[role=gridcell][data-field=total]',
    resizer: '.MuiDataGrid-columnSeparator',
    header: (at) => `[role=columnheader][aria-colindex="${at}"]`,
  },
  ag: {
    cells: '[role=gridcell][col-id=total]',
    resizer: '.ag-header-cell-resize',
    header: (at) => `[role=columnheader][aria-colindex="${at}"]`,
  },
  ant: PLAIN,
  material: PLAIN,
  8: PLAIN,
  9: PLAIN,
};

describe.each(Object.entries(GRIDS))('the grid %s', (name, { cells, header, resizer }) => {
  async function openGrid(build = '') {
    const { page, click, complaints } = await open(addressOf(`grids.html?${build}${name}`));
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
      click,
      complaints,
      replace: () => click('replace'),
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

  test('reads rows that are replaced by ones written another way', async () => {
    const { load, replace, clickHeader, expectTotals } = await openGrid();
    await load();
    await clickHeader(2);
    await replace();
    await expectTotals('80 € 999,99 € 1.200,50 € 12.000 €');
  });

  test.runIf(['mui', 'ag', 'material'].includes(name))('sorts a cell that was edited', async () => {
    const { page, load, clickHeader, expectTotals, complaints } = await openGrid();
    await load();
    await (await page.waitForSelector(cells)).click({ count: 2 });
    await (await page.waitForSelector(`${cells} input`)).evaluate((input) => input.select());
    await page.keyboard.type('$100.25\n');
    await page.waitForSelector(`${cells} input`, { hidden: true });
    await clickHeader(2);
    await expectTotals('-$950.50 $80 $100.25 $999 Unknown N/A');
    // Material React Table's editor passes props that MUI 9 has dropped.
    const isKnown = (text) => name === 'material' && text.startsWith('React does not recognize');
    expect(complaints.splice(0).filter((text) => !isKnown(text))).toEqual([]);
  });

  test.runIf(resizer)('keeps widths and column order under new rows and options', async () => {
    const { page, click, load, replace, clickHeader, expectTotals } = await openGrid();
    await load();
    async function drag(selector, distance) {
      const { x, y, width, height } = await (await page.waitForSelector(selector)).boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + distance, y + height / 2, { steps: 20 });
      await page.mouse.up();
      // MUI swallows every click until a timer after a resize has run.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
    }
    const layout = () =>
      page.$$eval('[role=columnheader]', (all) =>
        all
          .toSorted((a, b) => a.ariaColIndex - b.ariaColIndex)
          .map((cell) =>
            `${cell.innerText.trim()} ${Math.round(cell.offsetWidth / 50) * 50}`.toLowerCase(),
          ),
      );
    await drag(`${header(1)} ${resizer}`, 100);
    // The free MUI grid cannot move columns.
    if (name === 'ag') await drag(header(2), -350);
    const expected = name === 'ag' ? ['total 200', 'region 300'] : ['region 200', 'total 100'];
    await expect.poll(layout, { timeout: 15_000 }).toEqual(expected);
    await replace();
    await expectTotals('1.200,50 € 80 € 999,99 € 12.000 €');
    expect(await layout()).toEqual(expected);
    await click('towns');
    await clickHeader(name === 'ag' ? 2 : 1);
    await click('Swedish');
    await expectTotals('$2 $0 $1');
    expect(await layout()).toEqual(expected);
  });

  test.runIf(['mui', 'ag', 'ant'].includes(name)).each([
    ['as it is written', ''],
    ['under the React Compiler', 'compiled-'],
  ])('sorts again in a new locale, %s', async (_, build) => {
    const { click, clickHeader, expectTotals } = await openGrid(build);
    await click('towns');
    await clickHeader(1);
    await expectTotals('$1 $2 $0');
    await click('Swedish');
    await expectTotals('$2 $0 $1');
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

test('a column with a valueGetter sorts by value', async () => {
  const { page, click, expectText } = await open(addressOf('grids.html?getter'));
  await click('load');
  await page.click(GRIDS.mui.header(1));
  await expectText(GRIDS.mui.cells, '-$950.50,$80,$999,$1,200.00,Unknown,N/A');
});
