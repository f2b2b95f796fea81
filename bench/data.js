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
