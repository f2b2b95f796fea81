import { useSortedRows, type Column, type SortStateOptions } from 'use-sorted-rows';
import movies, { type Movie } from 'virtual:movies';
import { Table } from '../shared/Table';

const dollars = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'USD',
  notation: 'compact',
});
const gross = ({ 'Worldwide Gross': amount }: Movie) =>
  amount === null ? '' : dollars.format(amount);

const columns = [
  { id: 'Title', className: 'wraps' },
  { id: 'Major Genre', label: 'Genre', className: 'wraps' },
  { id: 'Release Date', label: 'Released' },
  { id: 'IMDB Rating', label: 'IMDb', cycle: ['desc', 'asc', null], className: 'number' },
  {
    id: 'Worldwide Gross',
    label: 'Gross',
    cycle: ['desc', 'asc', null],
    className: 'number',
    cell: gross,
  },
] as const satisfies Column<Movie>[];

export function Movies(options: SortStateOptions) {
  const table = useSortedRows(movies, columns, options);
  return (
    <>
      <Table label="Films" columns={columns} rows={table.rows.slice(0, 100)} controls={table} />
      <div className="bar">
        <button onClick={table.clear}>Clear the sort</button>
        The first 100 of {movies.length.toLocaleString('en')} films. {table.announcement}
      </div>
    </>
  );
}
