import { useState } from 'react';
import { readCsv, type Sheet } from './read-csv';
import { SAMPLE } from './sample';
import { SheetTable, type Options } from './SheetTable';

export function CsvViewer(options: Options) {
  const [opened, setOpened] = useState<Sheet | undefined>(() =>
    readCsv(new TextEncoder().encode(SAMPLE)),
  );
  const [problem, setProblem] = useState('');

  async function open(file: File | undefined) {
    if (!file) return;
    setOpened(undefined);
    setProblem('');
    try {
      setOpened(readCsv(new Uint8Array(await file.arrayBuffer())));
    } catch (error) {
      setProblem(`${file.name} could not be read. ${(error as Error).message}`);
    }
  }

  return (
    <>
      <div
        className="drop"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          void open(event.dataTransfer.files[0]);
        }}
      >
        <label>
          Drop a CSV file here, or choose one
          <input type="file" onChange={(event) => void open(event.target.files?.[0])} />
        </label>
        <label>
          Or paste a table
          <textarea
            rows={2}
            onChange={({ target }) => {
              if (target.value) void open(new File([target.value], 'The text'));
            }}
          />
        </label>
      </div>
      <p role="alert" className="down">
        {problem}
      </p>
      {opened && <SheetTable sheet={opened} options={options} />}
    </>
  );
}
