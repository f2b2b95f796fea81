import { describeColumn, sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { expectOrder, expectTie } from '../support/order.js';

test.each([
  ['magnitudes', ['-1.5M', '730', '4.1k', '12000', '880K', '3M', '1.2B', '2T']],
  ['whole thousands', ['950', '3K', '12K']],
  ['magnitudes of money', ['£750,000', '£5m', '£1.2bn', '£3 trillion']],
  ['millions alone, of money', ['£750,000', '£5m']],
  ['magnitudes before a currency', ['300 €', '5 k€', '1,5 Mio. €', '2 Mrd. EUR']],
  ['magnitudes of one thing', ['1 view', '532 views', '900K views', '1.2M views']],
  [
    'magnitudes that look like streets, with endings that start alike',
    ['525 Million Views', '832 Million View', '74 Billion Views', '133 Billion View'],
  ],
  ['Indian magnitudes', ['₹90,000', '₹5 lakh', '₹1.2 crore']],
  ['sizes', ['0 bytes', '700 B', '1 kB', '1 KiB', '20 kb', '3.5 MB', '1 GiB', '2TB']],
  ['sizes in one letter', ['512', '4.0K', '96M', '2G']],
  ['rates', ['900 KB/s', '1.5 MB/s']],
  [
    'durations',
    ['0', '400µs', '90 ms', '7.5s', '3m', '59 min', '1h 5m', '2 hours', '1 day', '3 weeks'],
  ],
  ['durations in several words', ['50 minutes', '1 hour and 5 minutes', '2 days 04:00:00']],
  ['ISO durations', ['PT45S', 'PT5M', 'PT1H', 'P1DT2H']],
  ['long clocks', ['0:30:00', '8:00:00', '27:15:00', '100:00:00']],
  ['race times', ['47.5', '59.99', '1:00.10', '12:03.4']],
  ['times behind a leader', ['+0.75', '+12.3', '+1:02.5']],
  ['relative times', ['2 years ago', 'last month', '5d ago', 'yesterday', 'an hour ago', 'now']],
  ['times ahead', ['a few seconds ago', 'in 5 min', 'in about 3 hours', 'tomorrow', 'in 2 days']],
  ['relative times in one unit', ['12 days ago', '3 days ago', '1 day ago']],
  ['relative times in words alone', ['yesterday', 'today', 'tomorrow']],
  ['masses', ['0', '80 µg', '500 mcg', '250 mg', '300 g', '2 kg', '3 Kg', '1.5 t', '1 kt']],
  ['lengths', ['7 mm', '40 cm', '5 m', '800m', '2 km', '3 kilometres']],
  ['areas', ['900 cm²', '5,000 m²', '1 km²']],
  ['frequencies', ['50 Hz', '44.1 kHz', '900 mhz', '2.4 GHz']],
  ['power', ['800 mW', '60 W', '2 kW', '1.5 MW']],
  ['volumes', ['330 ml', '75 cl', '1 L']],
  ['bit rates', ['300 bps', '56 kbps', '20 Mbps']],
  ['one unit beside bare numbers', ['80', '950 ft', '1,100', '1,200 ft']],
  ['metres beside bare numbers', ['5 m', '80', '950 m', '1,100']],
  ['infinities', ['-Inf', '-7', '0.5', '∞']],
  ['infinities among real numbers', ['-∞', -7, 5, 'Infinity']],
  ['quarters', ['Q4 2027', '2028-Q1', "Q2 '28", '3Q28', 'Q4 FY28', '2029Q1', 'Q2 29']],
  ['quarters across a century', ["Q4 '69", '3Q98', 'Q1 FY99', "Q1 '00", 'FY01 Q2', 'Q1 68']],
  ['lengths beside longer ones', ['0:45', '8:09', '12:30', '1:11:06']],
  ['clocks with leading zeros', ['01:11:06', '08:09', '12:30']],
  ['clocks with the half of the day', ['1:11:06 AM', '8:09 AM', '1:05 PM']],
  ['energy', ['3 pJ', '900 GJ', '5 TJ', '1 PJ']],
  ['picofarads in capitals', ['47 PF', '2.2 nF', '1 µF']],
  ['bands with equal ends', ['$70 - $90', '$400 - $400', '$850 - $1,000', '$1,100 - $1,100']],
  ['units in title case', ['50 Seconds To Go', '45 Minutes To Go', '3 Hours To Go']],
  ['spreadsheet months', ['Nov-23', 'Jan-24', 'Feb-24']],
  ['zones that are not known', ['9 Jan 2030 09:00 IST', '1 Feb 2030 9:00 AM AEST']],
  ['price bands', ['Under $400', '$400 - $999', '$1,000 to $2,499', '$2,500 or more']],
  ['bands with one start', ['<2', '2', '2–2.5', '2-10', '2+', 'Over 2']],
  ['bands that borrow a scale', ['$700-800', '$900-1.2k', '$40-60k', '$80k-$110k', '$2-3M']],
  ['bands that borrow a unit', ['20-40 min', '1-2 h', '90 min - 3 h', 'More than 1 day']],
  ['bands below zero', ['-20 to -5 °C', '-5 to 0 °C', '0 to 1.5 °C']],
  ['ranges of dates', ['Feb 19 - Mar 20', 'Aug 23 - Sep 22', 'Dec 22 - Jan 19']],
  ['ranges over New Year', ['Dec 1-5, 2030', 'Dec 28 - Jan 3, 2031', 'Jan 2-4, 2031']],
  ['ranges of hours', ['9-11 AM', '11 AM - 1 PM', '2-4 PM']],
  ['arrows', ['↓40', '▼ 7.5', '3 ▼', '0', '▲ 0.25', '↑12']],
  ['one symbol', ['★ 3.75', '★ 3.8', '★ 12']],
  ['ranks', ['#7', '#880', '#1,100']],
  ['one denominator', ['7.25/10', '7.5 / 10', '10/10']],
  ['noon and midnight', ['Midnight', '6 am', '12 noon', '12:30 pm']],
  [
    'hedged times',
    ['over 3 years ago', 'about 3 years ago', 'almost 3 years ago', 'last qtr.', 'this hour'],
  ],
  ['sizes in full', ['700 kilobytes', '1 mebibyte', '3 gigabytes']],
  ['long currency names', ['-4.50 Australian dollars', '1,100.00 Australian dollars']],
  ['months', ['JAN', 'February', 'Mar.', 'may', 'Sept', 'December']],
  ['weekdays', ['Monday', 'Tues', 'wed', 'Thurs.', 'Saturday', 'Sun']],
  [
    'hexadecimal ids',
    ['00f0000000000009', '0100000000000000', '9a00000000000000', 'a100000000000000'],
  ],
  ['UUIDs', ['0a000000', '10000000', '9f000000'].map((id) => `${id}-1b2c-7d3e-8f40-5a6b7c8d9e0f`)],
])('reads %s', (_, expected) => {
  expectOrder(expected);
  expectOrder([...expected.toReversed(), 'Unknown'], { direction: 'desc' });
});

test('ordinals are numbers', () =>
  expectOrder(['21st', '4th', '3rd', '2nd', 'DNF'], { direction: 'desc' }));

test('one amount ties however it is scaled', () => {
  expectTie(['700 mg', '0.7 g', '0.0007 kg']);
  expectTie(['1.1k', '1100', '0.0011M']);
  expectTie(['90 min', '1.5h', '1h 30m']);
});

test.each(['de', 'fr', 'es', 'ru', 'pl', 'fi', 'tr', 'el', 'ja', 'zh', 'vi', 'ar', 'th', 'hi'])(
  'reads the month and weekday names of %s',
  (locale) => {
    const namesOf = (length, options, dateAt) =>
      Array.from({ length }, (_, i) =>
        dateAt(i).toLocaleDateString(locale, { ...options, timeZone: 'UTC' }),
      );
    for (const width of ['long', 'short']) {
      expectOrder(
        namesOf(12, { month: width }, (i) => new Date(Date.UTC(2024, i))),
        { locale },
      );
      expectOrder(
        namesOf(7, { weekday: width }, (i) => new Date(Date.UTC(2024, 0, i + 1))),
        { locale },
      );
    }
  },
);

test.each([
  ['versions', ['3.2', '3.9', '3.10', '3.10.1', '3.11', '4.0']],
  ['versions with a name', ['1.2 beta', '1.9 beta', '1.10 beta', '1.10.1 beta']],
  ['verses', ['3:5', '3:16', '10:12', '21:40']],
  ['wins, losses and draws', ['7-5-0', '8-4-12', '9-3-10', '10-2-11']],
  ['seats', ['2K', '7B', '9M', '11C', '30K']],
  ['seats that are all magnitudes', ['2K', '7B', '11K', '30B']],
  ['seats that are all units of time', ['2H', '7D', '11S']],
  ['seats of which a few are no magnitudes', ['2K', '7M', '9M', '11C', '30K']],
  ['titles that start with a length', ['2 Weeks Notice', '12 Years Away', '30 Minutes Late']],
  ['flats', ['1B', '4', '9B', '15', '221B']],
  ['networks', ['2G', '3G', '4', '5G']],
  ['house numbers that mostly have one letter', ['3a', '5', '5a', '8a']],
  ['addresses that are mostly in one street', ['12 Elm St', '12 Main St', '14 Main St']],
  [
    'streets whose endings start alike',
    ['52 Mill Parkway', '74 Main Park', '140 Main Parkway', '310 Mill Park'],
  ],
  ['units of two families', ['2 kg', '5 lb', '8 oz', '250 mg', '300 g']],
  ['codes with a number among them', ['7', 'CAD-20', 'CAD-100', 'WEB-3']],
  ['ticket keys that are months', ['APR-10', 'JAN-11', 'MAR-12']],
  ['survey questions', ['Q1-10', 'Q1-12', 'Q2-11']],
  ['people', ['April', 'August', 'Bea', 'June', 'Kim']],
  ['titles with amounts', ['8MM', '28 Days', '300', 'Alien', 'Heat', 'Jaws', 'Up']],
  ['titles with years', ['Alien (1979)', 'Heat (1995)', 'Up (2009)']],
  ['titles that are times', ['Alien', 'Heat', 'Now', 'Today', 'Yesterday']],
  ['titles that are infinite', ['Alien', 'Infinity']],
  ['scores', ['0-3', '1-0', '1-4', '2-2', '2-5', '3-7', 'Void']],
  ['seasons', ['1997-1998', '1998-99', '1999-2000', '2000-2001', 'Total']],
  ['short phone numbers', ['555-0100', '555-1234', '556-9876', 'Unlisted']],
  ['titles with bounds', ['Over 21', 'Over the Top', 'Under Siege', 'Up to Here']],
  ['colours', ['#0A0A0A', '#111111', '#333333', '#999999', 'Red']],
  ['several denominators', ['1/2', '1/4', '3/4', '5/4', 'None']],
  ['several symbols', ['★ 2', '★ 10', '☆ 1']],
  ['rooms', ['Hall 2.5', 'Hall 2.10', 'Room 1']],
  ['short hexadecimal codes', ['9a0', '10b', '100']],
  [
    'hexadecimal of several lengths',
    ['9a00000000000000', '10b00000000000000', '100c00000000000000'],
  ],
])('leaves %s in the order of text', (_, expected) => {
  expect(sortRows(expected, { type: 'text' })).toEqual(expected);
  expectOrder(expected);
  expectOrder(expected.toReversed(), { direction: 'desc' });
});

test('feet and miles are no file sizes', () =>
  expect(describeColumn(['2,000 ft', '0.3 mi', '1 mi']).kind).not.toBe('size'));

test('the Russian metre is no month', () => {
  expectOrder(['80 см', '2,5 м', '12 м', '1 км'], { locale: 'ru' });
  expect(describeColumn(['2,5 м', '12 м'], { locale: 'ru' }).kind).not.toBe('duration');
});

test.each([
  ['en', ['Mon 9:00', 'Mon 2:30 PM', 'Tue 8:15', 'Sun 7:00']],
  ['de', ['Montag 18:00', 'Dienstag 8:15', 'Freitag 7:00']],
])('a weekday comes before its time in %s', (locale, cells) => expectOrder(cells, { locale }));

test.each([
  ['ru', ['3 фев 2031', '1 сен 2031', '2 ноя 2031']],
  ['ru', ['янв', 'фев', 'сен', 'ноя']],
  ['fr', ['9 fév 2031', '2 juil 2031', '1 déc 2031']],
  ['en', ['9 Febr 2031', '2 Sept 2031', '1 Decem 2031']],
])('a month reads by any start that fits it alone, in %s: %j', (locale, cells) =>
  expectOrder(cells, { locale }),
);

test('a start that fits two months is neither', () => {
  const cells = ['1 juin 2031', '2 mai 2031', '3 août 2031', '4 jui 2031'];
  expect(describeColumn(cells, { locale: 'fr' }).strays).toEqual(['4 jui 2031']);
});

test('the narrow relative times of French read beside its words', () =>
  expectOrder(['-2 sem.', '-3 j', 'hier', '-5 h', '+2 h', 'demain'], { locale: 'fr' }));

test.each(['asc', 'desc'])('a list of blanks is a blank, in %s order', (direction) => {
  for (const blank of [[null, null], [''], [[undefined], NaN]])
    expect(sortRows([blank, ['a'], ['b', null]], { direction }).at(-1)).toBe(blank);
});
