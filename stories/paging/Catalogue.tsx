import { useState } from 'react';
import { useSortedRows, type Column, type SortStateOptions } from 'use-sorted-rows';
import movies, { type Movie } from 'virtual:movies';
import { Pager } from '../shared/Pager';
import { Table } from '../shared/Table';

const PAGE_SIZE = 8;
const isFeatured = (movie: Movie) => movie.Title === 'Casablanca';
const columns = [
  { id: 'Title', className: 'wraps' },
  { id: 'Release Date', label: 'Released' },
  { id: 'IMDB Rating', label: 'IMDb', cycle: ['desc', 'asc', null], className: 'number' },
] as const satisfies Column<Movie>[];

export function Catalogue(options: SortStateOptions) {
  const [query, setQuery] = useState('');
  const [page, setPage] = useState(0);
  const table = useSortedRows(movies, columns, {
    ...options,
    pinned: { head: isFeatured },
    onSortChange: () => setPage(0),
  });

  // Filtering after the sort keeps the ranks cached while the user types.
  const matches = table.bodyRows.filter((movie) =>
    movie.Title.toLowerCase().includes(query.toLowerCase()),
  );
  const rows = [
    ...table.headRows,
    ...matches.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE),
    ...table.tailRows,
  ];

  return (
    <>
      <label className="bar">
        Title contains
        <input
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setPage(0);
          }}
        />
      </label>
      <Table label="Films" columns={columns} rows={rows} controls={table} isPinned={isFeatured} />
      <Pager page={page} pageCount={Math.ceil(matches.length / PAGE_SIZE)} onChange={setPage} />
    </>
  );
}
