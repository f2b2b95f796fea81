import { describe, expect, test } from 'vitest';
import { withBrowser } from './support/page.js';
import { serveApp } from './support/serve.js';

const addressOf = serveApp();
const openUrl = withBrowser('chrome');
const open = (path) => openUrl(addressOf(path));

/** Time for a popup's transition, and for a hold that should stay to be dropped. */
const pause = () => new Promise((resolve) => setTimeout(resolve, 450));

async function moveTo(page, selector) {
  const { x, y, width, height } = await (await page.waitForSelector(selector)).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 12 });
}

async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await pause();
  }
}

/** Each opens a popup, and then chooses its last option. */
const INPUTS = {
  mouse: async (page, selector) => {
    await moveTo(page, selector);
    await page.mouse.down();
    await page.mouse.up();
  },
  touch: (page, selector) => page.tap(selector),
  keyboard: async (page, selector, kit) => {
    if (selector.includes('trigger')) await page.focus(selector);
    else await press(page, ...Array(3).fill(kit === 'radix-popover' ? 'Tab' : 'ArrowDown'));
    await press(page, 'Enter');
  },
};

describe.each(['radix-select', 'radix-menu', 'radix-popover', 'mui-select'])('%s', (kit) => {
  describe.each(Object.entries(INPUTS))('by %s', (input, operate) => {
    async function openPopup(trigger) {
      const { page, textOf } = await open(`popups/${kit}`);
      await page.waitForSelector(trigger);
      await operate(page, trigger, kit);
      await page.waitForSelector('[data-option=done]', { visible: true });
      return { page, state: () => pause().then(() => textOf('output')) };
    }

    test('holds the rows from a cell, until pointer and focus have left', async () => {
      const { page, state } = await openPopup('#a .trigger');
      expect(await state()).toBe('held abc new');
      await operate(page, '[data-option=done]', kit);
      if (input === 'mouse') await page.mouse.move(700, 300);
      // Focus returns to the trigger, which holds if it is a field or the keyboard is in use.
      const isAtWork = kit.endsWith('select') || input === 'keyboard';
      expect(await state()).toBe(isAtWork ? 'held abc done' : 'free bca done');
      expect(await page.evaluate(() => document.activeElement.closest('tr')?.id)).toBe('a');
      await page.click('#elsewhere');
      expect(await state()).toBe('free bca done');
    });
  });

  test('does not hold from a header, though a cell had focus before', async () => {
    const { page, textOf } = await open(`popups/${kit}`);
    await (await page.waitForSelector('#b .trigger')).focus();
    await INPUTS.mouse(page, 'th .trigger');
    await pause();
    await moveTo(page, '[data-option=done]');
    await pause();
    expect(await textOf('output')).toBe('free abc new');
  });
});

test('a row is dragged by mouse and by keyboard, also out of a sorted order', async () => {
  const { page, click, expectRows } = await open('playlist');
  await moveTo(page, 'tbody button');
  await page.mouse.down();
  await moveTo(page, 'tbody tr:last-child button');
  await page.mouse.up();
  await expectRows('Abe,Bo,Cleo');
  await pause();
  await click('Name');
  await click('Name');
  await expectRows('Cleo,Bo,Abe');
  await page.focus('tbody button');
  await press(page, 'Space', 'ArrowDown', 'Space');
  await expectRows('Bo,Cleo,Abe');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Move Cleo');
  await press(page, 'Space', 'ArrowDown', 'Space');
  await expectRows('Bo,Abe,Cleo');
});

test('sorted form fields edit, remove and save the right entries', async () => {
  const { page, click } = await open('form');
  const names = () => page.$$eval('input', (fields) => fields.map(({ value }) => value).join());
  await click('Name');
  await page.focus('input');
  await press(page, 'Home', 'Z');
  expect(await names()).toBe('ZAbe,Bo,Cleo');
  await click('save');
  await expect.poll(names).toBe('Bo,Cleo,ZAbe');
  await page.click('tbody tr:nth-child(2) button');
  await click('save');
  await expect.poll(names).toBe('Bo,ZAbe');
  await expect.poll(() => page.title()).toBe('ZAbe,Bo');
});
