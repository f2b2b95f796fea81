import { createRoot } from 'react-dom/client';
import { formatSort } from 'use-sorted-rows';
import { Table } from '../../support/table.jsx';

window.changes = [];

createRoot(document.getElementById('root')).render(
  <Table
    pattern={location.search.slice(1)}
    defaultSort={[{ id: 'age', direction: 'asc' }]}
    onSortChange={(sort) => window.changes.push(formatSort(sort))}
  />,
);
