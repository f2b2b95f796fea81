import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textOf } from '../support/arbitraries.js';
import { COLLATIONS, LOCALES, PIECES } from '../support/collation.js';
import { BROWSERS, servePage, withPage } from './support.js';

const addressOf = servePage();

/** Runs in the page, whose ICU is its own. */
function collationsThatDiffer(texts, locale, collations) {
  return collations.filter((collation) => {
    const { compare } = new Intl.Collator(locale, { numeric: true, ...collation });
    const sorted = window.sortRows(texts, { type: 'text', locale, collation });
    return texts.toSorted(compare).some((text, at) => text !== sorted[at]);
  });
}

describe.each(BROWSERS)('in %s', (name) => {
  let page;
  withPage(name, (opened) => (page = opened));

  test("text has exactly the collator's order", async () => {
    await page.goto(addressOf('?th'));
    await page.waitForSelector('th');
    const texts = fc
      .sample(textOf(PIECES, 4), 2500)
      .map((text) => text.trim())
      .filter(Boolean);
    for (const locale of LOCALES)
      expect(await page.evaluate(collationsThatDiffer, texts, locale, COLLATIONS), locale).toEqual(
        [],
      );
  });
});
