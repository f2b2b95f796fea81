import { createRoot } from 'react-dom/client';
import { formatSort, sortRows } from 'use-sorted-rows';
import { Table } from '../../support/table.jsx';
import { Editable } from './Editable.jsx';

window.changes = [];
window.sortRows = sortRows;

const pattern = location.search.slice(1);
const below = { position: 'absolute', top: '150%', background: 'white' };

const crowded = {
  nameProps: {
    style: { position: 'relative', padding: 30, resize: 'horizontal', overflow: 'auto' },
  },
  children: (
    <b id="grip" onPointerDown={(event) => (event.stopPropagation(), event.preventDefault())}>
      |
    </b>
  ),
};
const withOverlays = {
  nameProps: { style: { position: 'relative' } },
  children: (
    <>
      <b id="edge" style={{ cursor: 'col-resize' }}>
        |
      </b>
      <div id="dropdown" style={below}>
        dropdown
      </div>
      <div id="popover" popover="manual">
        popover
      </div>
      <dialog id="dialog">dialog</dialog>
    </>
  ),
};

createRoot(document.getElementById('root')).render(
  pattern === 'input' ? (
    <Editable />
  ) : (
    <Table
      {...{ '#grip': crowded, '#edge': withOverlays }[location.hash]}
      pattern={pattern}
      defaultSort={[{ id: 'age', direction: 'asc' }]}
      onSortChange={(sort) => window.changes.push(formatSort(sort))}
    />
  ),
);
