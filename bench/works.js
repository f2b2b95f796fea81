import { sortRows } from '../dist/esm/core/index.js';
import { seededRandom, shuffled } from './data.js';
import { peers } from './peers.js';

export const HAND_WRITTEN = 'Array#sort';
export const OURS = 'use-sorted-rows';

const { compare: collate } = new Intl.Collator('en', { numeric: true });
const { compare: collateSwedish } = new Intl.Collator('sv', { numeric: true });
const { compare: collateChinese } = new Intl.Collator('zh', { numeric: true });
const subtract = (a, b) => a - b;

export const byName = (a, b) => collate(a.name, b.name);
const byLatitude = (a, b) => a.latitude - b.latitude;

export const parseMoney = (text) => Number(text.replace(/[$,]/g, ''));

const sortByHand = (rows, compare) => [...rows].sort(compare);

function work(name, rows, keys, compare) {
  const rules = keys.map(({ field, descending }) => (descending ? `-${field}` : field));
  const rivals = Object.entries(peers).map(([peer, sort]) => [peer, () => sort(rows, keys)]);
  return {
    name,
    sorts: {
      [OURS]: () => sortRows(rows, rules),
      [HAND_WRITTEN]: () => sortByHand(rows, compare),
      ...Object.fromEntries(rivals),
    },
  };
}

/** Peers parse each cell once, sort the parsed values, and unwrap the rows. */
function parsedWork(name, rows, field, parse) {
  const parsing = (sort) => () =>
    sort(rows.map((row) => ({ row, key: parse(row[field]) }))).map(({ row }) => row);
  const keys = [{ field: 'key', compare: subtract }];
  const rivals = Object.entries(peers).map(([peer, sort]) => [
    peer,
    parsing((cells) => sort(cells, keys)),
  ]);
  return {
    name,
    sorts: {
      [OURS]: () => sortRows(rows, field),
      [HAND_WRITTEN]: parsing((cells) => cells.sort((a, b) => a.key - b.key)),
      ...Object.fromEntries(rivals),
    },
  };
}

export const coldWorks = (rows) => [
  work(
    'integers',
    rows,
    [{ field: 'population', compare: subtract }],
    (a, b) => a.population - b.population,
  ),
  work('floats', rows, [{ field: 'latitude', compare: subtract }], byLatitude),
  work('text', rows, [{ field: 'name', compare: collate }], byName),
  work(
    'two keys',
    rows,
    [
      { field: 'country', compare: collate },
      { field: 'population', compare: subtract, descending: true },
    ],
    (a, b) => collate(a.country, b.country) || b.population - a.population,
  ),
  work(
    'Date objects',
    rows,
    [{ field: 'date', compare: (a, b) => a.getTime() - b.getTime() }],
    (a, b) => a.date.getTime() - b.date.getTime(),
  ),
  parsedWork('ISO date strings', rows, 'iso', Date.parse),
  parsedWork('money strings', rows, 'money', parseMoney),
];

/** Inputs that suit a comparison sort, or that defeat our guesses about text. */
export function unfriendlyWorks(cities) {
  const versusHand = (name, rows, rule, compare) => ({
    name,
    sorts: { [OURS]: () => sortRows(rows, rule), [HAND_WRITTEN]: () => sortByHand(rows, compare) },
  });
  const named = (nameOf) => shuffled(cities.map((city, index) => ({ name: nameOf(city, index) })));
  const random = seededRandom();
  const word = (length, letter) => Array.from({ length }, letter).join('');
  const hanzi = () => String.fromCharCode(0x4e00 + Math.floor(random() * 5000));
  const swedishLetter = () => 'abdefghijklmnoprstuvåäöÅÄÖ'[Math.floor(random() * 26)];
  const sortedText = sortByHand(cities, byName);
  const sortedNumbers = sortByHand(cities, byLatitude);
  const url = (city, index) =>
    ['https://example.com/world/places/by-name', city.name, index].join('/');
  return [
    versusHand('sorted text', sortedText, 'name', byName),
    versusHand('reversed text', sortedText.toReversed(), 'name', byName),
    versusHand(
      'equal text',
      named(() => 'Springfield'),
      'name',
      byName,
    ),
    versusHand('sorted numbers', sortedNumbers, 'latitude', byLatitude),
    versusHand('reversed numbers', sortedNumbers.toReversed(), 'latitude', byLatitude),
    versusHand(
      'equal numbers',
      cities.map(() => ({ latitude: 1.5 })),
      'latitude',
      byLatitude,
    ),
    versusHand('URLs', named(url), 'name', byName),
    versusHand(
      'item 1 to item n',
      named((_, index) => `item ${index + 1}`),
      'name',
      byName,
    ),
    versusHand(
      'Chinese',
      named(() => word(3, hanzi)),
      { value: 'name', locale: 'zh' },
      (a, b) => collateChinese(a.name, b.name),
    ),
    versusHand(
      'Swedish',
      named(() => word(8, swedishLetter)),
      { value: 'name', locale: 'sv' },
      (a, b) => collateSwedish(a.name, b.name),
    ),
  ];
}
