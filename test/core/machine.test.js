import { expect, test } from 'vitest';

test('these tests really run in the time zone and language that they were given', () => {
  const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  expect([locale, timeZone]).toEqual([process.env.LC_ALL.replace('_', '-'), process.env.TZ]);
});
