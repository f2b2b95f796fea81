import { shuffled } from './data.js';
import { timeInRounds } from './measure.js';
import { coldWorks, HAND_WRITTEN, OURS } from './works.js';

const ROUNDS = 3;

/** The two sizes take turns, so that a slow spell of the machine hits both. */
function growthOf(small, large) {
  const times = Object.fromEntries(timeInRounds(Object.entries({ small, large }), ROUNDS));
  return times.large / times.small;
}

/** Linear work that no sort can skip: read a field of each row, and copy the rows in a new order. */
function withoutSorting(rows) {
  const order = shuffled(rows.keys());
  return () => [rows.map((row) => row.population), order.map((index) => rows[index])];
}

/** How many times longer each work takes on the large rows: for ours, then for `Array#sort`. */
export function measureGrowth(smallRows, largeRows) {
  const largeWorks = coldWorks(largeRows);
  const sorts = coldWorks(smallRows).map(({ name, sorts }, work) => [
    name,
    [OURS, HAND_WRITTEN].map((library) =>
      growthOf(sorts[library], largeWorks[work].sorts[library]),
    ),
  ]);
  return { sorts, unsorted: growthOf(withoutSorting(smallRows), withoutSorting(largeRows)) };
}
