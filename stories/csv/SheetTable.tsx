import { useMemo, useState } from 'react';
import { useSortedRows, type SortedRowsOptions } from 'use-sorted-rows';
import { Table } from '../shared/Table';
import { describeSheet } from './describe-sheet';
import { guessPins } from './guess-pins';
import type { Sheet } from './read-csv';

const SHOWN = 200;
type Line = { id: number; cells: string[] };
export type Options = SortedRowsOptions<Line>;

export function SheetTable({ sheet, options }: { sheet: Sheet; options: Options }) {
  const lines = useMemo(() => sheet.rows.map((cells, id) => ({ id, cells })), [sheet]);
  const guesses = useMemo(() => guessPins(sheet.names, sheet.rows), [sheet]);
  const [undone, setUndone] = useState<number[]>([]);
  const kept = useMemo(() => guesses.filter(({ row }) => !undone.includes(row)), [guesses, undone]);
  const rowsAt = (end: string) => kept.filter(({ pin }) => pin === end).map(({ row }) => row);

  const readings = useMemo(() => {
    const body = sheet.rows.filter((_, at) => !kept.some(({ row }) => row === at));
    return describeSheet(
      sheet.names.map((_, index) => body.map((cells) => cells[index])),
      options.locale,
    );
  }, [sheet, kept, options.locale]);

  const columns = sheet.names.map((label, index) => {
    const value = (line: Line) => line.cells[index];
    const { type, locale } = readings[index];
    const className = type === 'number' ? 'number' : '';
    // Headers may repeat, and ids may not.
    return { id: `${index + 1}. ${label}`, label, value, locale, className, cell: value };
  });
  const table = useSortedRows(lines, columns, {
    ...options,
    getRowId: (line) => line.id,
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
      <p className="note">
        {sheet.preamble.join(' · ')} Showing {shown.length} of {lines.length.toLocaleString('en')}{' '}
        rows.
        {sheet.encodingIsGuessed &&
          ' The file is not UTF-8, and was read as Western European. If letters look wrong, save it as “CSV UTF-8”.'}
      </p>
      <Table
        label="Your file"
        columns={columns}
        rows={shown}
        controls={table}
        isPinned={(line) => kept.some(({ row }) => row === line.id)}
      />
      <h2>How each column was read</h2>
      <ul>
        {readings.map(({ reason }, index) => (
          <li key={index}>
            <b>{sheet.names[index]}:</b> {reason}
          </li>
        ))}
      </ul>
    </>
  );
}
