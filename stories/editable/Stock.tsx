import { useState } from 'react';
import { useHold, useSortedRows, type Column } from 'use-sorted-rows';
import { Table } from '../shared/Table';

const START = [
  { id: 1, name: 'Flour', amount: '2.5 kg' },
  { id: 2, name: 'Salt', amount: '300 g' },
  { id: 3, name: 'Yeast', amount: '42 g' },
  { id: 4, name: 'Sugar', amount: '1 kg' },
];
type Item = (typeof START)[number];

/** The focus would otherwise be lost with the row. */
function focusNeighbourOf(button: HTMLElement) {
  const row = button.closest('tr');
  (row?.nextElementSibling ?? row?.previousElementSibling)?.querySelector('button')?.focus();
}

export function Stock() {
  const [items, setItems] = useState(START);
  const field = <Name extends 'name' | 'amount'>(name: Name, label: string) => ({
    id: name,
    label,
    cell: (item: Item) => (
      <input
        aria-label={label}
        value={item[name]}
        onChange={({ target }) =>
          setItems(
            items.map((other) => (other === item ? { ...item, [name]: target.value } : other)),
          )
        }
      />
    ),
  });
  const remove = (item: Item) => (
    <button
      aria-label={`Delete ${item.name}`}
      onClick={({ currentTarget }) => {
        focusNeighbourOf(currentTarget);
        setItems(items.filter((other) => other !== item));
      }}
    >
      Delete
    </button>
  );
  const columns = [
    field('name', 'Item'),
    field('amount', 'Amount'),
    { id: 'actions', label: 'Actions', sortable: false, cell: remove },
  ] as const satisfies Column<Item>[];

  const { hold, holdProps } = useHold();
  const table = useSortedRows(items, columns, {
    hold,
    getRowId: (item) => item.id,
    defaultSort: 'amount',
  });
  return (
    <>
      <div {...holdProps}>
        <Table label="Stock" columns={columns} rows={table.rows} controls={table} />
      </div>
      <p className="bar">
        <button onClick={() => setItems(START)}>Start again</button>
        {hold ? 'Rows are holding their places.' : 'Rows are in order.'}
      </p>
    </>
  );
}
