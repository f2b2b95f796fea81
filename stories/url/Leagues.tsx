import { useSortedRows, useSortParam, type Column, type SortStateOptions } from 'use-sorted-rows';
import { PretendBrowser } from '../shared/PretendBrowser';
import { Table } from '../shared/Table';

const teams = [
  { id: 'Otters', won: 9, points: 29 },
  { id: 'Herons', won: 11, points: 34 },
  { id: 'Badgers', won: 9, points: 31 },
];
const columns = [
  { id: 'id', label: 'Team' },
  { id: 'won', label: 'Won', className: 'number' },
  { id: 'points', label: 'Points', className: 'number' },
] as const satisfies Column<(typeof teams)[number]>[];

function League({ name, options }: { name: string; options: SortStateOptions }) {
  const table = useSortedRows(teams, columns, { ...options, ...useSortParam(name) });
  return (
    <section aria-label={name}>
      <h2>
        <code>{name}</code>
      </h2>
      <Table label={name} columns={columns} rows={table.rows} controls={table} />
    </section>
  );
}

export function Leagues(options: SortStateOptions) {
  return (
    <PretendBrowser path="/league" params={['home', 'away']}>
      <League name="home" options={options} />
      <League name="away" options={options} />
    </PretendBrowser>
  );
}
