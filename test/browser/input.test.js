import { describe, expect, test } from 'vitest';
import { BROWSERS, servePage, withPage } from './support.js';

const addressOf = servePage();

const ALONE = { changes: ['name'], status: 'Sorted by name ascending', names: 'Abe,Bo,Cleo' };
const ADDED = {
  changes: ['age,name'],
  status: 'Sorted by age ascending, then by name ascending',
  names: 'Bo,Cleo,Abe',
};

describe.each(BROWSERS)('in %s', (name) => {
  let page;
  withPage(name, (opened) => (page = opened));

  async function open(pattern) {
    await page.goto(addressOf(`?${pattern}`));
    return page.waitForSelector(pattern);
  }

  describe.each(['th', 'button'])('a %s header', (pattern) => {
    test.each([
      ['click', false],
      ['click', true],
      ['Enter', false],
      ['Enter', true],
      [' ', false],
      [' ', true],
    ])('toggles once on %j (Shift: %s)', async (action, withShift) => {
      const header = await open(pattern);
      // Leaves a caret, from which Shift-click would extend a selection.
      await page.click('p');
      if (action !== 'click') await page.keyboard.press('Tab');
      if (withShift) await page.keyboard.down('Shift');
      await (action === 'click' ? header.click() : page.keyboard.press(action));
      if (withShift) await page.keyboard.up('Shift');
      // Time for a second toggle, or a smooth scroll, to show itself.
      await new Promise((resolve) => setTimeout(resolve, 250));

      const state = await header.evaluate((element) => ({
        changes: window.changes,
        status: document.querySelector('[role=status]').textContent,
        names: Array.from(document.querySelectorAll('td'), (cell) => cell.textContent).join(),
        hasFocus: document.activeElement === element,
        selection: String(getSelection()),
        scrollY,
      }));
      expect(state).toEqual({
        ...(withShift ? ADDED : ALONE),
        hasFocus: true,
        selection: '',
        scrollY: 0,
      });
    });
  });

  async function openWith(extra) {
    // Going to the same address with a hash would not load it again.
    await page.goto('about:blank');
    await page.goto(addressOf(`?${extra}#${extra}`));
    await page.waitForSelector('th');
  }

  /** A click on the other header shows that the page has dealt with all that came before. */
  async function expectNoSort() {
    await page.click('th + th');
    expect(await page.evaluate(() => window.changes)).toEqual(['-age']);
  }

  test.each([
    ['a grip', '#grip', 2],
    ['the corner that CSS resize gives', 'th', 5],
  ])('dragging %s does not sort', async (_, selector, inset) => {
    await openWith('grip');
    const { x, y, width, height } = await (await page.$(selector)).boundingBox();
    await page.mouse.move(x + width - inset, y + height - 5);
    await page.mouse.down();
    await page.mouse.move(x + width - inset - 15, y + height - 5, { steps: 5 });
    await page.mouse.up();
    await expectNoSort();
  });

  test('a click on a grip, or in an overlay inside the header, does not sort', async () => {
    await openWith('edge');
    await page.click('#edge');
    await page.click('#dropdown');
    for (const [selector, show, hide] of [
      ['#popover', 'showPopover', 'hidePopover'],
      ['#dialog', 'showModal', 'close'],
    ]) {
      await page.$eval(selector, (element, method) => element[method](), show);
      await page.click(selector);
      await page.$eval(selector, (element, method) => element[method](), hide);
    }
    await expectNoSort();
  });

  test("a header's text can still be selected", async () => {
    const { x, y, width, height } = await (await open('th')).boundingBox();
    await page.mouse.move(x + 1, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width - 2, y + height / 2, { steps: 5 });
    await page.mouse.up();
    expect(await page.evaluate(() => String(getSelection()))).toContain('name');
  });
});
