import { describe, expect, test } from 'vitest';
import { withBrowser } from './support/page.js';
import { serveApp } from './support/serve.js';

const addressOf = serveApp();
const openUrl = withBrowser('chrome');

/** Time for a popup's animation, and for a hold that should stay to be dropped. */
const pause = () => new Promise((resolve) => setTimeout(resolve, 450));

async function open(query) {
  const { page, expectText } = await openUrl(addressOf(`holds.html?${new URLSearchParams(query)}`));
  await page.waitForSelector('.trigger');
  async function centreOf(selector) {
    const element = await page.waitForSelector(selector, { visible: true });
    const { x, y, width, height } = await element.boundingBox();
    return [x + width / 2, y + height / 2];
  }
  return {
    page,
    centreOf,
    moveTo: async (selector) => page.mouse.move(...(await centreOf(selector)), { steps: 12 }),
    stray: () => page.mouse.move(700, 400, { steps: 5 }),
    sendNews: () => page.$eval('#news', (button) => button.click()),
    expectState: (state) => pause().then(() => expectText('output', state)),
  };
}

describe.each(['popconfirm', 'dropdown', 'native popover'])('by touch, a %s', (control) => {
  const act = control === 'native popover' ? ':popover-open .act' : '.act';

  test('holds each time that a cell opens it, until it closes', async () => {
    const { page, sendNews, expectState } = await open({ control });
    await page.tap('#a .trigger');
    await expectState('held abc');
    await sendNews();
    await expectState('held abc');
    await page.tap('#elsewhere');
    await expectState('free bca');
    await page.tap('#a .trigger');
    await expectState('held bca');
    await page.tap(act);
    await expectState('free cab');
  });

  test('does not hold from a header', async () => {
    const { page, centreOf, expectState } = await open({ control });
    await page.tap('th .trigger');
    await centreOf(act);
    await expectState('free abc');
  });
});

test('a tap that shows only a tooltip does not hold', async () => {
  const { page, centreOf, expectState } = await open({ control: 'tooltip' });
  await page.tap('#a .trigger');
  await centreOf('[role=tooltip]');
  await expectState('free abc');
});

test.each([{}, { still: '' }])(
  'a hover card holds after a press in it, until it closes, with %j',
  async (motion) => {
    const { page, centreOf, moveTo, stray, expectState } = await open({
      control: 'hover card',
      ...motion,
    });
    await moveTo('#a .trigger');
    await centreOf('.act');
    await pause();
    await moveTo('.act');
    const [x, y] = await centreOf('.act');
    await page.mouse.click(x, y);
    await page.mouse.move(x, y + 12, { steps: 6 });
    await expectState('held abc');
    await stray();
    await expectState('free bca');
  },
);

test.each([
  ['by itself', {}],
  ['without animation, through `hold || isOpen`', { still: '' }],
])('a popup that nothing in has focus holds when the mouse strays, %s', async (_, motion) => {
  const { page, stray, sendNews, expectState } = await open({
    control: 'popconfirm on a bare link',
    ...motion,
  });
  await page.click('#a .trigger');
  await stray();
  await expectState('held abc');
  await sendNews();
  await expectState('held abc');
  await page.mouse.click(700, 400);
  await expectState('free bca');
});

test('a menu that all rows share holds from inside holdProps', async () => {
  const { page, moveTo, expectState } = await open({ control: 'shared menu' });
  await page.click('#a .trigger');
  await expectState('held abc');
  await moveTo('.act');
  await page.click('.act');
  await expectState('held abc');
  await page.click('#elsewhere');
  await expectState('free bca');
});

test('a pager in the footer does not keep the hold on', async () => {
  const { page, stray, sendNews, expectState } = await open({ control: 'move' });
  await page.click('tfoot button');
  await stray();
  await sendNews();
  await expectState('free bca');
});

test.each(['state', 'query', 'deferred', 'deferred query'])(
  'release moves rows that come from %s, and later news is held',
  async (data) => {
    const { page, sendNews, expectState } = await open({ control: 'move', data });
    await page.click('#a .trigger');
    await expectState('held bca');
    await sendNews();
    await expectState('held bca');
    await page.click('#elsewhere');
    await expectState('free cab');
  },
);

test("by touch, a row's button acts for that row, though the tap closes a popup", async () => {
  const { page, sendNews, expectState } = await open({ control: 'dropdown', delete: '' });
  await page.tap('#a .trigger');
  await expectState('held abc');
  await sendNews();
  await page.tap('#c .delete');
  await expectState('free bca');
  expect(await page.title()).toBe('delete c');
});

test.each(['dropdown', 'popconfirm'])(
  "by touch, a %s holds when it replaces another row's",
  async (control) => {
    const { page, sendNews, expectState } = await open({ control, delete: '' });
    await page.tap('#c .trigger');
    await expectState('held abc');
    await page.tap('#a .trigger');
    await pause().then(pause);
    await sendNews();
    await expectState('held abc');
    await page.tap('#elsewhere');
    await expectState('free bca');
  },
);

test.each([
  [true, 'bca'],
  [false, 'abc'],
])("release in a form's action shows an optimistic order, saved: %s", async (isSaved, order) => {
  const { page, expectState } = await open({ control: 'form', data: 'optimistic' });
  await page.click('#a .trigger');
  await expectState('held bca');
  await page.evaluate((isSaved) => window.answer(isSaved), isSaved);
  await expectState(`held ${order}`);
});
