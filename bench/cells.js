import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { comparator, useCellComparator } from '../dist/esm/index.js';
import { timeInRounds } from './measure.js';
import { round, table, times } from './report.js';

/** A new `compare`, which has read nothing yet. */
function compareFor(rows) {
  let compare;
  const Probe = ({ report }) => void report(useCellComparator(rows));
  renderToString(createElement(Probe, { report: (made) => (compare = made) }));
  return compare;
}

/** Money strings through `Array#sort`, as a grid sorts them. Reading the column is counted. */
export function cellsTable(rows) {
  const cells = rows.map(({ money }) => money);
  function withHook() {
    const compare = compareFor(rows);
    return cells.toSorted((a, b) => compare('money', a, b, 'asc'));
  }
  const plainly = () => cells.toSorted(comparator({}, { rows: cells }));
  if (withHook().join() !== plainly().join())
    throw new Error('Wrong order from useCellComparator.');
  const [[, theirs], [, ours]] = timeInRounds(Object.entries({ plainly, withHook }), 5);
  return table(
    ['`comparator`', '`useCellComparator`', 'Lead'],
    [[round(theirs), round(ours), `**${times(theirs / ours)}**`]],
  );
}
