import { StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useHold, useSortedRows } from 'use-sorted-rows';

const query = new URLSearchParams(location.search);
const SHOWN = 6;
const length = Number(query.get('rows') ?? SHOWN);
const initial = Array.from({ length }, (_, id) => ({ id, price: id, note: '' }));
const COLUMNS = ['price', 'note'];
const getRowId = (row) => row.id;
const fixedAt = (left, top) => ({ position: 'fixed', left, top });

window.acted = [];

function Menu({ id }) {
  const [isOpen, setIsOpen] = useState(false);
  const close = () => setIsOpen(false);
  return (
    <>
      <button className="menu" onClick={() => setIsOpen(true)}>
        Menu
      </button>
      {isOpen &&
        createPortal(
          <button
            id="item"
            style={fixedAt(600, 100)}
            autoFocus
            onBlur={close}
            onClick={() => (window.acted.push(id), close())}
          >
            Act
          </button>,
          document.body,
        )}
    </>
  );
}

/** `window.sendNews()` sends the cheapest row on screen to the end of those that are. */
function Board() {
  const [all, setAll] = useState(initial);
  const [filter, setFilter] = useState('');
  const data = filter ? all.filter(({ id }) => String(id).includes(filter)) : all;
  const { hold, holdProps } = useHold();
  const { rows, headerProps, isSorting } = useSortedRows(data, COLUMNS, {
    hold,
    getRowId,
    defaultSort: 'price',
    background: query.has('rows'),
  });
  const change = (getFields) =>
    setAll((all) => all.map((row) => (row.id < SHOWN ? { ...row, ...getFields(row) } : row)));
  const sendNews = () => change(({ price }) => ({ price: (price + SHOWN - 1) % SHOWN }));
  const write = (id, note) => change((row) => row.id === id && { note });
  return (
    <>
      <table {...holdProps} ref={() => void (window.sendNews = sendNews)}>
        <thead>
          <tr>
            <th {...headerProps('price')}>price</th>
            <th id="plain">note</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, SHOWN).map(({ id, price, note }) => (
            <tr key={id} id={`row${id}`} data-id={id} data-price={price}>
              <td>{price}</td>
              <td>
                <input value={note} onChange={({ target }) => write(id, target.value)} />
              </td>
              <td>
                <button className="act" onClick={() => window.acted.push(id)}>
                  Act
                </button>
                <input type="checkbox" onChange={() => window.acted.push(id)} />
                <Menu id={id} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <output>{isSorting ? 'sorting' : hold ? 'held' : 'free'}</output>
      <input
        id="filter"
        style={fixedAt(500, 400)}
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      />
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Board />
  </StrictMode>,
);
