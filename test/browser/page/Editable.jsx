import { useState } from 'react';
import { useHold, useSortedRows } from 'use-sorted-rows';

const pageOf = (names) => names.map((name) => ({ id: name, name }));

export function Editable() {
  const [data, setData] = useState(pageOf(['c', 'b', 'd']));
  const { hold, holdProps } = useHold();
  const { rows, headerProps } = useSortedRows(data, ['name'], {
    hold,
    defaultSort: 'name',
    getRowId: (row) => row.id,
  });
  const rename = (id, name) => setData(data.map((row) => (row.id === id ? { id, name } : row)));
  return (
    <>
      <div {...holdProps} style={{ width: 'fit-content' }}>
        <table>
          <thead>
            <tr>
              <th {...headerProps('name')}>name</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, name }) => (
              <tr key={id} id={id}>
                <td>
                  <input value={name} onChange={({ target }) => rename(id, target.value)} />
                </td>
                <td>
                  <button className="star" onClick={() => rename(id, 'z')}>
                    Star
                  </button>
                  <button
                    className="delete"
                    onClick={() => setData(data.filter((row) => row.id !== id))}
                  >
                    Delete
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <button id="next" onClick={() => setData(pageOf(['y', 'x']))}>
          Next
        </button>
      </div>
      <output>{`${hold ? 'held' : 'free'} ${rows.map((row) => row.id).join('')}`}</output>
    </>
  );
}
