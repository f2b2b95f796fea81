import { formatSort, useSortedRows, useSortParam, type SortStateOptions } from 'use-sorted-rows';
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
] as const;

function League({ name, options }: { name: string; options: SortStateOptions }) {
  const table = useSortedRows(teams, columns, { ...options, ...useSortParam(name) });
  return (
    <section aria-label={name}>
      <p className="bar">
        <code>
          ?{name}={formatSort(table.sort)}
        </code>
      </p>
      <Table label={name} columns={columns} rows={table.rows} controls={table} />
    </section>
  );
}

export function Leagues(options: SortStateOptions) {
  return (
    <>
      <div className="bar">
        <button onClick={() => history.back()}>Back</button>
        <button onClick={() => history.forward()}>Forward</button>
        <button onClick={() => window.open(location.href)}>Open with an address bar</button>
      </div>
      <League name="home" options={options} />
      <League name="away" options={options} />
    </>
  );
}
