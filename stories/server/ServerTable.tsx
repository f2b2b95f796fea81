import { useEffect, useState } from 'react';
import { formatSort, useSortState, type SortStateOptions } from 'use-sorted-rows';
import { Pager } from '../shared/Pager';
import { Table } from '../shared/Table';
import { columns, fetchPage, PAGE_SIZE, type Page } from './server';

export function ServerTable(options: SortStateOptions) {
  const [page, setPage] = useState(0);
  const controls = useSortState(columns, { ...options, onSortChange: () => setPage(0) });
  const sortText = formatSort(controls.sort);
  const request = `${page} ${sortText}`;
  const [answer, setAnswer] = useState<Partial<Page> & { request?: string; error?: string }>({});

  useEffect(() => {
    let isCurrent = true;
    // The pause lets the loading state paint before the database takes the thread.
    const timer = setTimeout(async () => {
      const result = await fetchPage(sortText, page).catch((error) => ({ error: String(error) }));
      if (isCurrent) setAnswer({ ...result, request });
    }, 50);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [sortText, page, request]);

  const isBusy = answer.request !== request;
  return (
    <>
      <p className="bar">{isBusy ? 'Loading…' : <code>{answer.error ?? answer.sql}</code>}</p>
      <Table
        label="Cities"
        columns={columns}
        rows={answer.rows ?? []}
        controls={controls}
        isBusy={isBusy}
      />
      <Pager
        page={page}
        pageCount={Math.ceil((answer.total ?? 0) / PAGE_SIZE)}
        onChange={setPage}
      />
    </>
  );
}
