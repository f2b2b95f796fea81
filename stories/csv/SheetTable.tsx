import { useMemo, useState } from 'react';
import { useSortedRows } from 'use-sorted-rows';
import { Table } from '../shared/Table';
import { describeSheet } from './describe-sheet';
import { guessPins } from './guess-pins';
import type { Sheet } from './read-csv';

const SHOWN = 200;
type Row = { id: number; cells: string[] };

export function SheetTable({ sheet, locale }: { sheet: Sheet; locale: string | undefined }) {
  const rows = useMemo(() => sheet.rows.map((cells, id) => ({ id, cells })), [sheet]);
  const guesses = useMemo(() => guessPins(sheet.names, sheet.rows), [sheet]);
  const [undone, setUndone] = useState<number[]>([]);
  const kept = useMemo(() => guesses.filter(({ row }) => !undone.includes(row)), [guesses, undone]);
  const rowsAt = (end: string) => kept.filter(({ pin }) => pin === end).map(({ row }) => row);

  const readings = useMemo(() => {
    const body = sheet.rows.filter((_, at) => !kept.some(({ row }) => row === at));
    return describeSheet(
      sheet.names.map((_, index) => body.map((cells) => cells[index])),
      locale,
    );
  }, [sheet, kept, locale]);

  const columns = sheet.names.map((label, index) => {
    const value = (row: Row) => row.cells[index];
    const { type, locale } = readings[index];
    const className = type === 'number' ? 'number' : '';
    // Headers may repeat, and ids may not.
    return { id: `${index + 1}. ${label}`, label, value, locale, className, cell: value };
  });
  const table = useSortedRows(rows, columns, {
    getRowId: (row) => row.id,
    pinned: { head: rowsAt('head'), tail: rowsAt('tail') },
  });
  const shown = [...table.headRows, ...table.bodyRows.slice(0, SHOWN), ...table.tailRows];

  return (
    <>
      {guesses.map(({ row, pin, looksLike }) => (
        <label key={row} className="bar">
          <input
            type="checkbox"
            checked={!undone.includes(row)}
            onChange={({ target }) =>
              setUndone(target.checked ? undone.filter((other) => other !== row) : [...undone, row])
            }
          />
          Keep row {row + 1} at the {pin === 'head' ? 'top' : 'bottom'}: it looks like {looksLike}.
        </label>
      ))}
      {readings.map(
        ({ warnings }, index) =>
          warnings.length > 0 && (
            <p key={index} className="note down">
              {sheet.names[index]} may be in the wrong order. Check the language above, and the note
              on this column below.
            </p>
          ),
      )}
      <Table
        label="Your file"
        columns={columns}
        rows={shown}
        controls={table}
        isPinned={({ id }) => kept.some(({ row }) => row === id)}
      />
      <p className="note">
        Showing {shown.length} of {rows.length.toLocaleString('en')} rows.
      </p>
      <h2>How each column was read</h2>
      <ul>
        {readings.map(({ reason, warnings }, index) => (
          <li key={index}>
            <b>{sheet.names[index]}:</b> {reason}
            {warnings.map((warning) => (
              <span key={warning} className="down">
                {' '}
                It {warning.replace(/^use-sorted-rows: ".*?" /, '')}
              </span>
            ))}
          </li>
        ))}
      </ul>
    </>
  );
}
