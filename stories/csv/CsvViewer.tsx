import { useState } from 'react';
import { useSortedRows, type SortedRowsOptions } from 'use-sorted-rows';
import { Table } from '../shared/Table';
import { readCsv, type Sheet } from './read-csv';

const SHOWN = 200;
type Line = { id: number; cells: string[] };
type Options = SortedRowsOptions<Line>;

function SheetTable({ sheet, lines, options }: { sheet: Sheet; lines: Line[]; options: Options }) {
  const columns = sheet.names.map((label, index) => {
    const value = (line: Line) => line.cells[index];
    // Headers may repeat, and ids may not.
    return { id: `${index + 1}. ${label}`, label, value, cell: value };
  });
  const table = useSortedRows(lines, columns, options);
  return (
    <>
      <p className="note">
        {sheet.preamble.join(' · ')} Showing {Math.min(SHOWN, lines.length)} of{' '}
        {lines.length.toLocaleString('en')} rows.
      </p>
      <Table
        label="Your file"
        columns={columns}
        rows={table.rows.slice(0, SHOWN)}
        controls={table}
      />
    </>
  );
}

export function CsvViewer(options: Options) {
  const [opened, setOpened] = useState<{ sheet: Sheet; lines: Line[] }>();
  const [problem, setProblem] = useState('');

  async function open(file: File | undefined) {
    if (!file) return;
    setOpened(undefined);
    setProblem('');
    try {
      const sheet = readCsv(new Uint8Array(await file.arrayBuffer()));
      setOpened({ sheet, lines: sheet.rows.map((cells, id) => ({ id, cells })) });
    } catch (error) {
      setProblem(`${file.name} could not be read. ${(error as Error).message}`);
    }
  }

  return (
    <>
      <label
        className="drop"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          void open(event.dataTransfer.files[0]);
        }}
      >
        Drop a CSV file here, or choose one
        <input type="file" onChange={(event) => void open(event.target.files?.[0])} />
      </label>
      <p role="alert" className="down">
        {problem}
      </p>
      {opened && <SheetTable {...opened} options={options} />}
    </>
  );
}
