import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BROWSERS, servePage, withPage } from './support.js';

const addressOf = servePage();
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

describe.each(BROWSERS)('a live table in %s', (name) => {
  let page;
  withPage(name, (opened) => (page = opened));

  const state = () => page.$eval('output', (output) => output.textContent);
  const shown = (field) =>
    page.evaluate(
      (field) =>
        Array.from(document.querySelectorAll('tbody tr'), (row) => row.dataset[field]).join(''),
      field,
    );
  const sendNews = () => page.evaluate(() => window.sendNews());
  const moveAway = () => page.mouse.move(700, 500);
  async function type(keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  async function open(query = '') {
    await page.goto(addressOf(`live.html${query}`));
    await page.waitForSelector('tbody tr');
    await moveAway();
    await eventually(state).toBe('free');
  }
  async function expectAfterNews(expected) {
    // Time for a hold that should end to do so.
    await pause(150);
    await sendNews();
    await eventually(async () => `${await state()} ${await shown('id')}`).toBe(expected);
  }

  test.each(['.act', '[type=checkbox]'])(
    'a clicked %s holds only under the mouse',
    async (part) => {
      await open();
      await page.click(`#row2 ${part}`);
      await expectAfterNews('held 012345');
      await moveAway();
      await expectAfterNews('free 234501');
    },
  );

  test('the mouse does not hold over the header', async () => {
    await open();
    await page.hover('#row2');
    await page.click('th');
    await expectAfterNews('free 054321');
  });

  test('typing in a filter ends the hold of a resting mouse, until it moves', async () => {
    await open();
    await page.click('#filter');
    await page.hover('#row0 .act');
    await type('3');
    await eventually(() => shown('id')).toBe('3');
    await type(['Backspace']);
    await expectAfterNews('free 123450');
    await page.hover('#row2 .act');
    await expectAfterNews('held 123450');
  });

  test('Shift, pressed for a click, does not', async () => {
    await open();
    await page.hover('#row2');
    await page.keyboard.down('Shift');
    await expectAfterNews('held 012345');
    await page.keyboard.up('Shift');
  });

  test('a press outside keeps the rows until its click', async () => {
    await open();
    await page.click('#row2 input');
    await moveAway();
    await page.mouse.down();
    await expectAfterNews('held 012345');
    await page.mouse.up();
    await eventually(() => shown('id')).toBe('123450');
  });

  // WebKitGTK's driver has no touch, and Firefox's ends a touch with each command.
  if (name !== 'chrome') return;

  const centreOf = (selector) =>
    page.$eval(selector, (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    });
  const POINTERS = {
    mouse: {
      down: (at) => page.mouse.move(...at).then(() => page.mouse.down()),
      up: () => page.mouse.up(),
    },
    touch: {
      down: (at) => page.touchscreen.touchStart(...at),
      up: () => page.touchscreen.touchEnd(),
    },
  };

  /** Presses while news arrives, and gives the row that the press came down on. */
  async function press(pointer, selector) {
    await POINTERS[pointer].down(await centreOf(selector));
    await sendNews();
    await pause(30);
    await POINTERS[pointer].up();
    return page.evaluate(() => window.pressed);
  }
  const inRow = (place, part) => `tbody tr:nth-child(${place}) ${part}`;
  const expectActed = (ids) =>
    eventually(() => page.evaluate(() => window.acted.splice(0))).toEqual(ids);
  const noteOf = (id) => page.$eval(`#row${id} input`, (input) => input.value);

  const GESTURES = {
    async button({ pointer, place }) {
      await expectActed([await press(pointer, inRow(place, '.act'))]);
    },
    async checkbox({ pointer, place }) {
      await expectActed([await press(pointer, inRow(place, '[type=checkbox]'))]);
    },
    async menu({ pointer, place, isLeftOpen }) {
      const id = await press(pointer, inRow(place, '.menu'));
      await page.waitForSelector('#item');
      const order = await shown('id');
      await moveAway();
      await sendNews();
      await pause(300);
      expect(await shown('id')).toBe(order);
      if (isLeftOpen) return;
      await press(pointer, '#item');
      await expectActed([id]);
    },
    async typing({ pointer, place }) {
      const id = await press(pointer, inRow(place, 'input'));
      await eventually(() => page.evaluate(() => document.activeElement.closest('tr')?.id)).toBe(
        `row${id}`,
      );
      const [note, order] = [await noteOf(id), await shown('id')];
      // Typed at the start, so that a caret which jumps to the end shows.
      for (const key of ['Home', ...'Zoe']) await type([key]).then(sendNews);
      expect([await noteOf(id), await shown('id')]).toEqual([`Zoe${note}`, order]);
    },
    async tab() {
      await type(['Tab']).then(sendNews);
    },
    async hover({ place }) {
      await page.hover(inRow(place, 'td'));
      await sendNews();
    },
    async leave({ pointer }) {
      await moveAway();
      await press(pointer, '#filter');
      await eventually(async () => `${await state()} ${await shown('price')}`).toBe('free 012345');
    },
  };
  const gesture = fc.record({
    kind: fc.constantFrom(...Object.keys(GESTURES)),
    pointer: fc.constantFrom('mouse', 'touch'),
    place: fc.integer({ min: 1, max: 6 }),
    isLeftOpen: fc.boolean(),
  });

  test.each(['', '?rows=20000'])(
    'under any gestures, the pressed row acts, no letter is lost, and the rows end sorted %s',
    async (query) => {
      const gestures = fc.array(gesture, { minLength: 12, maxLength: 12 });
      const property = fc.asyncProperty(gestures, async (gestures) => {
        await open(query);
        await page.evaluate(() => {
          const note = ({ target }) => (window.pressed = Number(target.closest('tr')?.dataset.id));
          addEventListener('pointerdown', note, true);
        });
        for (const gesture of gestures) await GESTURES[gesture.kind](gesture);
        await GESTURES.leave({ pointer: 'touch' });
      });
      await fc.assert(property, { numRuns: 5, endOnFailure: true });
    },
    300_000,
  );
});
