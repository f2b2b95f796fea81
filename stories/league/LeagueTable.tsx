import { useState } from 'react';
import {
  formatSort,
  rankRows,
  useSortedRows,
  type Column,
  type SortStateOptions,
} from 'use-sorted-rows';
import { SortPanel } from '../docs/generated/SortPanel';
import { Table } from '../shared/Table';
import { teams, type Team } from './teams';
import './league.css';

const mostFirst = { cycle: ['desc', 'asc', null], className: 'number' } as const;
const teamColumns = [
  { id: 'id', label: 'Team' },
  { id: 'points', label: 'Points', thenBy: 'goals', ...mostFirst },
  { id: 'goals', label: 'Goals', ...mostFirst },
  { id: 'won', label: 'Won', ...mostFirst },
  { id: 'drawn', label: 'Drawn', ...mostFirst },
  { id: 'lost', label: 'Lost', ...mostFirst },
] as const satisfies Column<Team>[];

// The ranks are worked out once, so each team keeps its own however the table is sorted.
const ranks = rankRows(teams, '-points', { columns: teamColumns });
const ranked = teams.map((team, at) => ({ ...team, rank: ranks[at] }));
const columns = [{ id: 'rank', label: 'Rank' }, ...teamColumns] as const;

const PRESETS = {
  Standings: '-points',
  'Best attack': '-goals,-won',
  'Hardest to beat': 'lost,-drawn,-goals',
  'A to Z': 'id',
} as const;

export function LeagueTable(options: SortStateOptions) {
  const [isLocked, setIsLocked] = useState(false);
  const table = useSortedRows(ranked, columns, {
    ...options,
    defaultSort: PRESETS.Standings,
    tieBreak: 'id',
    disabled: isLocked,
  });

  return (
    <>
      <div className="bar" role="group" aria-label="Presets">
        {Object.entries(PRESETS).map(([name, sort]) => (
          <button
            key={name}
            aria-pressed={formatSort(table.sort) === sort}
            onClick={() => table.setSort(sort)}
          >
            {name}
          </button>
        ))}
        <label>
          <input
            type="checkbox"
            role="switch"
            checked={isLocked}
            onChange={({ target }) => setIsLocked(target.checked)}
          />{' '}
          Lock the headers
        </label>
      </div>
      <div className="league">
        <Table label="League" columns={columns} rows={table.rows} controls={table} />
        <div className="sort-panel">
          <h2>Sorted by</h2>
          <SortPanel {...table} />
          <p className="note">
            {table.sortedBy.length
              ? 'Press a column’s name here to flip it. '
              : 'Nothing, so the teams go by name. '}
            {isLocked
              ? 'The presets and this panel work while the headers are locked.'
              : 'Shift-click a header to add it.'}
          </p>
        </div>
      </div>
    </>
  );
}
