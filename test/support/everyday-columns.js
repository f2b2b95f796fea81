const money = (amount, locale = 'en') => amount.toLocaleString(locale);
const pad = (number) => String(number).padStart(2, '0');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Each makes one cell of a column that an app might show, from `below(limit)` and `oneOf(...)`. */
export const EVERYDAY_CELLS = {
  prices: ({ below, oneOf }) => `$${money(below(oneOf(100, 1000, 20_000)))}`,
  'German prices': ({ below, oneOf }) => `${money(below(oneOf(900, 20_000)), 'de')} €`,
  decimals: ({ below }) => String(below(2000) / 100),
  percentages: ({ below }) => `${(below(400) - 200) / 10}%`,
  weights: ({ below, oneOf }) => oneOf(`${50 + below(900)} g`, `${(10 + below(90)) / 10} kg`),
  distances: ({ below, oneOf }) => oneOf(`${50 + below(900)} m`, `${(10 + below(90)) / 10} km`),
  sizes: ({ below, oneOf }) => `${(1 + below(9000)) / 10} ${oneOf('kB', 'MB', 'GB')}`,
  views: ({ below, oneOf }) => `${(10 + below(900)) / 10}${oneOf('K', 'M')} views`,
  durations: ({ below, oneOf }) => `${2 + below(50)} ${oneOf('min', 'hours', 'days')}`,
  'lengths of videos': ({ below, oneOf }) =>
    oneOf(`${below(24)}:`, `${1 + below(3)}:${pad(below(60))}:`) + pad(below(60)),
  'relative times': ({ below, oneOf }) =>
    `${2 + below(20)} ${oneOf('minutes', 'hours', 'days')} ago`,
  dates: ({ below, oneOf }) => `${oneOf(...MONTHS)} ${1 + below(28)}, ${2028 + below(4)}`,
  'dates in digits': ({ below }) => `${1 + below(12)}/${1 + below(28)}/${2028 + below(4)}`,
  'German dates': ({ below }) => `${pad(1 + below(28))}.${pad(1 + below(12))}.${20 + below(8)}`,
  ranges: ({ below }) => `${below(40) / 4}-${11 + below(30)}`,
  'price bands': ({ below }) => `$${money(50 * below(40))} - $${money(2000 + 50 * below(40))}`,
  rents: ({ below }) => `Rent $${money(500 + 25 * below(90))}`,
  'prices with remarks': ({ below, oneOf }) =>
    `$${money(below(3000))} ${oneOf('firm', 'or best offer', 'plus delivery', 'cash only')}`,
  'starting prices': ({ below, oneOf }) =>
    `${oneOf('', '', 'from ')}$${money(250 * (1 + below(8)))}`,
  reviews: ({ below }) => `(${money(2 + below(3000))} reviews)`,
  versions: ({ below, oneOf }) => `${below(4)}.${below(15)}${oneOf('', '', `.${below(9)}`)}`,
  codes: ({ below }) => `CAD-${1 + below(900)}`,
  orders: ({ below, oneOf }) => `${oneOf('Buy', 'Sell', 'Hold')} $${money(below(3000))}`,
};

/** A column of one of those, in which a share of the rows hold a placeholder. */
export function everydayColumn(name, { seed, length, placeholders = 0 }) {
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const below = (limit) => Math.floor(random() * limit);
  const oneOf = (...items) => items[below(items.length)];
  const cellOf = () =>
    random() < placeholders ? oneOf('Pending', 'Not set') : EVERYDAY_CELLS[name]({ below, oneOf });
  const cells = Array.from({ length }, cellOf);
  return { cells, locale: name.startsWith('German') ? 'de' : 'en' };
}
