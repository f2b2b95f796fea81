import { rankRows, sortRows } from '../dist/esm/core/index.js';
import { timeInRounds } from './measure.js';
import { round, table } from './report.js';

const ROUNDS = 9;
const WORKS = {
  names: 'name',
  'money strings': 'money',
  integers: '-population',
  floats: 'latitude',
  'country, then population': ['country', '-population'],
};

/** What `rankRows` costs beside a sort by the same rules. */
export function ranksTable(rows) {
  const lines = Object.entries(WORKS).map(([name, rules]) => {
    const works = Object.entries({
      sort: () => sortRows(rows, rules),
      rank: () => rankRows(rows, rules),
    });
    const { sort, rank } = Object.fromEntries(timeInRounds(works, ROUNDS));
    return [name, round(sort), round(rank), `${(rank / sort).toFixed(2)}×`];
  });
  return table(['Work', '`sortRows`', '`rankRows`', 'Cost'], lines);
}
