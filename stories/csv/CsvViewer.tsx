import { useRef, useState } from 'react';
import { OpenFile } from './OpenFile';
import { readCsv } from './read-csv';
import { SAMPLE } from './sample';

const read = (id: number, bytes: Uint8Array) => ({ id, bytes, guessed: readCsv(bytes) });

export function CsvViewer() {
  const [opened, setOpened] = useState<ReturnType<typeof read> | undefined>(() =>
    read(0, new TextEncoder().encode(SAMPLE)),
  );
  const [problem, setProblem] = useState('');
  const latestId = useRef(0);

  async function open(file: File | undefined) {
    if (!file) return;
    const id = ++latestId.current;
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      // A large file may arrive after a later, small one.
      if (id !== latestId.current) return;
      setOpened(read(id, bytes));
      setProblem('');
    } catch (error) {
      setOpened(undefined);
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
      {opened && <OpenFile key={opened.id} bytes={opened.bytes} guessed={opened.guessed} />}
    </>
  );
}
