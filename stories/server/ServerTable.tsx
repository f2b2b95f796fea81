import { useEffect, useRef } from 'react';
import { formatSort, useSortState, type SortStateOptions } from 'use-sorted-rows';
import { Table } from '../shared/Table';
import { columns } from './columns';
import { usePages } from './use-pages';

export function ServerTable(options: SortStateOptions) {
  const controls = useSortState(columns, options);
  const { pages, progress, isBusy, loadMore } = usePages(formatSort(controls.sort));
  const rows = pages.flatMap((page) => page.rows ?? []);
  const last = pages.at(-1);

  // The table scrolls in a box of its own, where new rows would land out of view.
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const card = box.current?.firstElementChild;
    card?.scrollTo({ top: pages.length > 1 ? card.scrollHeight : 0 });
  }, [pages]);

  return (
    <>
      {last ? (
        <p className="bar">
          <code>{last.error ?? last.sql}</code>
        </p>
      ) : (
        <label className="bar">
          <progress value={progress.share} /> {progress.task}…
        </label>
      )}
      <div ref={box} className="one-page">
        <Table label="Cities" columns={columns} rows={rows} controls={controls} isBusy={isBusy} />
      </div>
      <p className="bar">
        <button disabled={!last?.next} onClick={loadMore}>
          Load more
        </button>
        <span role="status">{rows.length} cities loaded</span>
      </p>
    </>
  );
}
