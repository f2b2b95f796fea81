import { createRoot } from 'react-dom/client';
import { useSortedRows } from 'use-sorted-rows';
import 'use-sorted-rows/sort.css';

const { pattern, side, dir, extra } = Object.fromEntries(new URLSearchParams(location.search));
const IDS = ['first', 'second'];
const data = Array.from({ length: 400 }, (_, id) => ({ id, first: (id * 37) % 400, second: id }));

const dropdown = (
  <div className="dropdown">
    <div id="item">one</div>
    <div>two</div>
  </div>
);
const EXTRAS = {
  checkbox: <input type="checkbox" />,
  dropdown,
  'dropdown from the label': <span style={{ position: 'relative' }}>+{dropdown}</span>,
};

function Table() {
  const { rows, header, headerProps, setSort } = useSortedRows(data, IDS);
  const expose = () => void (window.setSort = setSort);
  if (pattern === 'divs') {
    return (
      <div role="table" ref={expose}>
        <div role="row" className="head">
          <div role="columnheader" {...headerProps('first')}>
            first
          </div>
        </div>
        {rows.map(({ id }) => (
          <div key={id} role="row">
            <div role="cell">{id}</div>
          </div>
        ))}
      </div>
    );
  }
  const headerOf = (id) =>
    pattern === 'button' ? (
      <th key={id} data-sort-side={side} {...header(id).cellProps}>
        <button {...header(id).buttonProps}>{id}</button>
      </th>
    ) : (
      <th key={id} data-sort-side={side} {...headerProps(id)}>
        {id}
        {id === 'first' && EXTRAS[extra]}
      </th>
    );
  return (
    <table dir={dir} ref={expose}>
      <thead>
        <tr>{IDS.map(headerOf)}</tr>
      </thead>
      <tbody>
        {rows.map(({ id, first }) => (
          <tr key={id}>
            <td>{first}</td>
            <td>{id}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

createRoot(document.getElementById('root')).render(<Table />);
