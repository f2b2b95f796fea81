export interface Person {
  id: number;
  name: string;
  town: string;
  balance: number;
}

const SYLLABLES = 'a be ca do el fi gu ha in jo ké lu ma ni or pa ra sö ti ul va wen ya zo'.split(
  ' ',
);
const BATCH = 25_000;

/** Made-up rows, the same each time, in batches that leave the page free. Gives a way to stop. */
export function makePeople(count: number, onDone: (people: Person[]) => void): () => void {
  let seed = 1;
  const random = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  function word(length: number): string {
    const letters = Array.from({ length }, () => SYLLABLES[random(SYLLABLES.length)]).join('');
    return letters[0].toUpperCase() + letters.slice(1);
  }
  const [given, family, towns] = [2000, 20_000, 500].map((length) =>
    Array.from({ length }, () => word(2 + random(3))),
  );
  const any = (words: string[]) => words[random(words.length)];

  const people: Person[] = [];
  let timer = setTimeout(function addBatch() {
    for (let left = BATCH; left && people.length < count; left--) {
      people.push({
        id: people.length,
        name: [any(given), any(family)].join(' '),
        town: any(towns),
        balance: random(2e6) - 5e5,
      });
    }
    if (people.length < count) timer = setTimeout(addBatch);
    else onDone(people);
  });
  return () => clearTimeout(timer);
}
