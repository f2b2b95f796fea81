import { beforeEach, describe, expect, test } from 'vitest';
import { BROWSERS, servePage, withPage } from './support.js';

const addressOf = servePage();

describe.each(BROWSERS)('useHold in %s', (name) => {
  let page;
  withPage(name, (opened) => (page = opened));

  const moveAway = () => page.mouse.move(600, 400);
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  async function expectState(state) {
    // Time for a hold that should stay to be dropped.
    await new Promise((resolve) => setTimeout(resolve, 150));
    await expect.poll(() => page.$eval('output', (output) => output.textContent)).toBe(state);
  }

  beforeEach(async () => {
    await page.goto(addressOf('?input'));
    await page.waitForSelector('input');
    await moveAway();
  });

  test('holds under the mouse, and sorts when it leaves', async () => {
    await page.hover('#b');
    await page.$eval('#b .star', (button) => button.click());
    await expectState('held bcd');
    await moveAway();
    await expectState('free cdb');
  });

  test('holds through Tab out of an edited cell, until focus leaves the body', async () => {
    await press('Tab');
    await expectState('free bcd');
    await press('Tab', 'z', 'Tab', 'Tab', 'Tab');
    await expectState('held bcd');
    expect(await page.evaluate(() => document.activeElement.closest('tr').id)).toBe('c');
    await press(...Array(6).fill('Tab'));
    await expectState('free cdb');
  });

  test('lets go when the focused row is deleted', async () => {
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    await expectState('free cd');
  });

  test('lets go when the row under the mouse is deleted, and the mouse leaves', async () => {
    await page.click('#d .delete');
    await moveAway();
    await expectState('free bc');
  });

  test('is not kept on by a click on a header', async () => {
    await page.click('th');
    await moveAway();
    await expectState('free dcb');
  });

  test('sorts a new page that arrives under the mouse', async () => {
    await page.hover('#b');
    await page.$eval('#next', (button) => button.click());
    await expectState('held xy');
  });

  // WebKitGTK's driver has no touch.
  test.skipIf(name === 'webkit')('is not kept on by a tap, except in a field', async () => {
    await page.tap('#b .star');
    await expectState('free cdb');
    await page.tap('#c input');
    await expectState('held cdb');
  });
});
