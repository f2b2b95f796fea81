export function seededRandom(seed = 1) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

export function shuffled(items, random = seededRandom()) {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });

const shortDate = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' });
const STREET_KINDS = ['St', 'Ave', 'Road', 'Lane'];
const STREETS = 'Oak Elm Main Mill Park Lake Hill Station Church Market'.split(' ');
const DOMAINS = ['example.com', 'mail.example.org', 'example.net'];

/** Text with digits, made from each row's name. Each string is joined, so that it is flat as parsed ones are. */
export function withTexts(rows) {
  const random = seededRandom(11);
  const below = (limit) => Math.floor(random() * limit);
  const oneOf = (items) => items[below(items.length)];
  const hex = (length) => Array.from({ length }, () => oneOf('0123456789abcdef')).join('');
  const capitals = (length) =>
    Array.from({ length }, () => oneOf('ABCDEFGHJKLMNPRSTUVWXYZ')).join('');
  const letters = (name) =>
    name
      .normalize('NFD')
      .toLowerCase()
      .replace(/[^a-z]/g, '');
  return rows.map(({ id, name, date, iso, money }) => ({
    id,
    name,
    iso,
    money,
    address: [1 + below(9999), name, oneOf(STREET_KINDS)].join(' '),
    local: [1 + below(9999), oneOf(STREETS), oneOf(STREET_KINDS)].join(' '),
    order: ['ORD', 2020 + below(10), below(1e6)].join('-'),
    email: [letters(name), below(1000), '@', oneOf(DOMAINS)].join(''),
    uuid: [8, 4, 4, 4, 12].map(hex).join('-'),
    code: [capitals(3), below(100_000), capitals(1)].join('-'),
    day: shortDate.format(date),
  }));
}

/** Shuffled cities. Past the real ones they repeat, each with a suffix and shifted numbers. */
export function cityRows(cities, length) {
  const random = seededRandom(7);
  const picked = shuffled(cities);
  const rows = Array.from({ length }, (_, id) => {
    const city = picked[id % picked.length];
    const round = Math.floor(id / picked.length);
    const date = new Date(Math.floor(random() * 2e12));
    return {
      id,
      name: round ? [city.name, 'ABCDEFGH'[round]].join(' ') : city.name,
      country: city.country,
      population: city.population + round,
      latitude: (city.latitude ?? city.loc.coordinates[1]) + round / 1e6,
      date,
      iso: date.toISOString(),
      money: dollars.format(random() * 1e6),
    };
  });
  return shuffled(rows);
}
