import fc from 'fast-check';

export const blank = fc.constantFrom(null, undefined, NaN, '', '  ', new Date(NaN));
export const direction = fc.constantFrom('asc', 'desc');
export const blanks = fc.constantFrom('last', 'first', 'smallest', 'largest');

export const textOf = (letters, maxLength = 6) =>
  fc.string({ unit: fc.constantFrom(...letters), maxLength });

const smallInteger = fc.integer({ min: -20, max: 20 });
const instant = fc.integer({ min: -2e6, max: 2e6 }).map((step) => new Date(step * 1e6));
const amount = fc.integer({ min: -1e7, max: 1e7 }).map((cents) => cents / 100);
const word = textOf('aAbåäöéßæcChz -_.1029猫😀\u0301\u00ad');
const placeholder = fc.constantFrom('n/a', '-', 'TBD', 'other');
const mostly = (main, ...rest) => fc.oneof({ arbitrary: main, weight: 12 }, ...rest);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const oneOf = (...texts) => fc.constantFrom(...texts);
const stray = oneOf('Total', 'DNF', 'x1', '#REF!', '7a', '7 or so', '31 Apr 2030', '1.2.3', true);
/** About a third are strays, so that columns fall on both sides of every share. */
const withStrays = (main) => fc.oneof({ arbitrary: main, weight: 2 }, stray);

/** One arbitrary for each kind of column that takes its own way through the engine. */
export const cells = {
  integers: mostly(fc.integer(), smallInteger, fc.constant(null)),
  'close integers': mostly(fc.integer({ min: -300, max: 3000 }), fc.constantFrom(null, NaN, -0)),
  'whole steps': mostly(
    smallInteger.map((n) => n + 0.5),
    fc.constantFrom(null, 1e-20),
  ),
  doubles: fc.double(),
  'clustered doubles': mostly(
    smallInteger.map((n) => 1 + n * Number.EPSILON),
    amount,
    fc.constant(-0),
  ),
  'big integers': fc.oneof(
    smallInteger.map((n) => 2n ** 53n + BigInt(n)),
    smallInteger.map((n) => 2 ** 53 + 2 * n),
  ),
  dates: mostly(instant, blank),
  words: mostly(word, blank),
  'long prefixes': word.map(
    (end) => `https://example.com/${'path/'.repeat(end.length * 12)}${end}`,
  ),
  money: mostly(
    amount.map((n) => n.toLocaleString('de', { style: 'currency', currency: 'EUR' })),
    placeholder,
    amount,
  ),
  'date strings': mostly(
    instant.map((date) => date.toLocaleDateString('en-GB', { timeZone: 'UTC' })),
    placeholder,
    instant,
  ),
  'clean strings': mostly(
    fc.oneof(
      amount.map((n) => n.toLocaleString('en')),
      smallInteger.map(String),
    ),
    oneOf('n/a', '', null),
  ),
  'clean dates': mostly(
    instant.map((date) => date.toLocaleDateString('en-GB', { timeZone: 'UTC' })),
    oneOf('-', null),
  ),
  notes: mostly(
    joined(
      oneOf('', '', '<', '≥', '~'),
      smallInteger,
      oneOf('', '', '*', '+', '[1]', ' (2%)', ' ± 1', 'a'),
    ),
    smallInteger,
    stray,
  ),
  'numbers with strays': withStrays(fc.oneof(smallInteger.map(String), smallInteger)),
  'dates with strays': withStrays(
    joined(fc.nat(31), oneOf(' Apr ', '–9 May '), oneOf(2029, 2030, '2030*')),
  ),
  magnitudes: mostly(joined(smallInteger, oneOf('', 'K', '.5M', 'B', 'B+', ' million')), stray),
  units: mostly(joined(fc.nat(2000), oneOf(' g', ' kg', 'mg', ' kg*')), stray),
  durations: mostly(joined(fc.nat(70), oneOf('s', 'm', 'h 5m', ':30', '.5')), stray),
  'relative times': mostly(joined(fc.nat(40), oneOf('h ago', ' days ago')), oneOf('now'), stray),
  ranges: mostly(
    joined(
      oneOf('', '$'),
      fc.nat(30),
      oneOf('-', ' to ', '–'),
      fc.nat(90),
      oneOf('', '', 'k', '*'),
    ),
    joined(oneOf('', 'Under ', 'Over '), fc.nat(30), oneOf('', '+', ' or more')),
    stray,
  ),
  'ranges of dates': mostly(
    joined(oneOf('Jan ', 'Dec '), fc.nat(9), oneOf('', '-20', ' - Feb 3'), oneOf('', ', 2031')),
    oneOf('noon'),
  ),
  arrows: mostly(joined(oneOf('▲ ', '▼', ''), fc.nat(50), oneOf('%', '.5%')), stray),
  marks: mostly(joined(fc.nat(5), oneOf('/5', '.25/5', '.5/5')), oneOf('n/a', 'none', [])),
  phrases: mostly(
    joined(oneOf('', '', 'from ', 'ab '), oneOf('$'), fc.nat(40), oneOf('', '', ',000', ' net')),
    stray,
  ),
  'one phrase': mostly(
    joined(oneOf('Due: '), fc.nat(31), oneOf(' Apr 2030', '/04/2031')),
    oneOf('-'),
  ),
  parts: mostly(joined(fc.nat(30), oneOf('万円', '億円', '億2000万円')), stray),
  'German amounts': mostly(joined(fc.nat(90), oneOf('', ',5 Mio.', ' Tausend', ' Mrd.')), stray),
  'German times': mostly(
    joined(oneOf('vor ', 'in '), fc.nat(40), oneOf(' Tagen', ' Std.')),
    oneOf('gestern', 'morgen'),
    stray,
  ),
  'Arabic days': mostly(joined(fc.nat(9), oneOf(' أيام')), oneOf('يوم', 'يومان')),
  'varied text': fc.stringMatching(/^(\d{1,2} )?[a-f]{3}( \d)?$/),
  'calendar names': withStrays(oneOf('Jan', 'May', 'august', 'Dec.')),
  ids: mostly(
    joined(fc.stringMatching(/^[019af]{3}$/), oneOf('0000000000a01', '0000000000a02')),
    stray,
  ),
  mixed: fc.oneof(
    blank,
    smallInteger,
    word,
    instant,
    fc.boolean(),
    fc.constant({}),
    fc.array(fc.oneof(smallInteger, word, blank), { maxLength: 3 }),
  ),
};

const listed = fc.array(fc.constantFrom('a', 'b', 'other', 0, 1, 2, true), { maxLength: 3 });

/** Every field of an ordering. */
export const orderingFields = {
  blanks,
  strays: blanks,
  locale: fc.constantFrom('en', 'sv', 'cs', 'da', 'de', 'de', 'ar', 'ja'),
  type: fc.constantFrom('auto', 'text', 'number', 'date', 'binary'),
  dateOrder: fc.constantFrom('dmy', 'mdy', 'ymd'),
  collation: fc.constantFrom(
    { sensitivity: 'base' },
    { numeric: false },
    { ignorePunctuation: true },
    { caseFirst: 'upper' },
  ),
  order: listed,
  head: listed,
  tail: listed,
  compare: fc.constantFrom(undefined, undefined, (a, b) => String(a).length - String(b).length),
};

export const ordering = fc.oneof(
  fc.record({ blanks, strays: blanks, locale: orderingFields.locale }),
  fc.record(orderingFields, { requiredKeys: [] }),
);

export const name = fc.stringMatching(/^[B-Z][aeiou][k-z]{3,5}$/);
const grouped = fc.nat(3000).map((n) => n.toLocaleString('en'));
const day = fc.integer({ min: 1, max: 28 });

const values = [
  grouped,
  joined(grouped, oneOf(' ('), name, oneOf(')')),
  joined(oneOf(...Intl.supportedValuesOf('currency')), oneOf(' '), grouped),
  joined(oneOf('', 'from '), oneOf('$'), grouped),
  joined(oneOf('Monthly deposit: $'), grouped, oneOf('', ' before taxes', ' after taxes')),
  joined(grouped, oneOf(' kg')),
  joined(fc.nat(3000), oneOf(' Main St')),
  joined(day, oneOf('/'), fc.integer({ min: 1, max: 12 }), oneOf('/2031')),
  joined(day, oneOf(' March', ' Dec', ' März', ' Oktober'), oneOf(' 2030', ' 2031')),
  joined(fc.nat(90), oneOf(' minutes ago', ' hours ago')),
  oneOf('January', 'May', 'August', 'März', 'gestern', 'yesterday'),
  fc.uuid(),
];
const texts = [
  name,
  joined(name, oneOf(' '), fc.nat(99)),
  joined(fc.nat(999), oneOf(' '), name, oneOf(' St', ' Lane', ' Road')),
  joined(oneOf('Ticket '), fc.nat(99), oneOf(' about '), name, oneOf('', ' closed')),
  joined(name, fc.nat(99), oneOf('@example.com')),
  joined(oneOf('ORD-2031-'), fc.integer({ min: 1e5, max: 1e6 })),
];
const odd = oneOf(
  'see table 3',
  '3 Kings',
  '2,5',
  '27/13/2031',
  'Total',
  'n/a',
  'null',
  ' ',
  '',
  null,
  7,
  '-3',
);

const listOf = (cell, maxLength) => fc.array(cell, { maxLength, size: 'max' });

/** Values and text in any proportion, so that columns fall on both sides of every share. */
export const mixedColumn = fc
  .tuple(
    fc.constantFrom(...values),
    fc.constantFrom(...texts),
    oneOf(0, 40, 150),
    oneOf(0, 40, 150),
  )
  .chain(([value, text, ...lengths]) =>
    fc.tuple(listOf(value, lengths[0]), listOf(text, lengths[1]), listOf(odd, 2)),
  )
  .map((lists) => lists.flat())
  .chain((rows) => fc.shuffledSubarray(rows, { minLength: rows.length }));
