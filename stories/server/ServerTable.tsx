import { useState } from 'react';
import { formatSort, useSortState, type SortStateOptions } from 'use-sorted-rows';
import { Pager } from '../shared/Pager';
import { Table } from '../shared/Table';
import { columns, PAGE_SIZE } from './columns';
import { usePage } from './use-page';

export function ServerTable(options: SortStateOptions) {
  const [page, setPage] = useState(0);
  const controls = useSortState(columns, { ...options, onSortChange: () => setPage(0) });
  const { answer, progress, isBusy } = usePage(formatSort(controls.sort), page);

  return (
    <>
      {answer ? (
        <p className="bar">
          <code>{answer.error ?? answer.sql}</code>
        </p>
      ) : (
        <label className="bar">
          <progress value={progress.share} /> {progress.task}…
        </label>
      )}
      <Table
        label="Cities"
        columns={columns}
        rows={answer?.rows ?? []}
        controls={controls}
        isBusy={isBusy}
      />
      <Pager
        page={page}
        pageCount={Math.ceil((answer?.total ?? 0) / PAGE_SIZE)}
        onChange={setPage}
      />
    </>
  );
}
