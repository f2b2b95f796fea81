import { expect, test } from 'vitest';
import { withBrowser } from './support/page.js';
import { serveApp } from './support/serve.js';

const addressOf = serveApp();
const openUrl = withBrowser('chrome');
const open = (path) => openUrl(addressOf(path));

test('a leaderboard keeps its ranks under any sort, and follows new scores', async () => {
  const { click, expectText } = await open('league');
  await expectText('output', '1 Greens,2 Blues,2 Reds,4 Ambers');
  await click('name');
  await expectText('output', '4 Ambers,2 Blues,1 Greens,2 Reds');
  await click('win');
  await click('points');
  await expectText('output', '1 Ambers,2 Greens,3 Blues,3 Reds');
});

test('a sort panel flips, moves and removes keys, and never drops the focus', async () => {
  const { page, click, expectText } = await open('league');
  const focused = () =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  await click('points');
  await click('name', { shift: true });
  await page.click('li:nth-child(2) button');
  await expectText('samp', '-points,-name');

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expectText('samp', '-name,-points');
  expect(await focused()).toBe('Move Team up');

  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expectText('samp', '-points');
  expect(await focused()).toBe('Sorted by');
});

test('a third click returns to the default, whose own header still turns', async () => {
  const { click, expectText } = await open('scores');
  for (const [header, sort] of [
    ['name', 'name'],
    ['name', '-name'],
    ['name', '-points'],
    ['points', 'points'],
    ['points', '-points'],
  ]) {
    await click(header);
    await expectText('samp', sort);
  }
});

test("an export has the table's order", async () => {
  const { click, expectText } = await open('export');
  for (const [header, titles] of [
    ['title', 'Call,Cook,Shop,Wash'],
    ['status', 'Call,Cook,Shop,Wash'],
    ['status', 'Wash,Shop,Call,Cook'],
  ]) {
    await click(header);
    await expectText('output', titles);
    await expectText('pre', `Title,${titles}`);
  }
});
