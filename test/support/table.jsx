import { useSortedRows } from 'use-sorted-rows';

export const people = [
  { id: 1, name: 'Cleo', age: 30 },
  { id: 2, name: 'Abe', age: 41 },
  { id: 3, name: 'Bo', age: 30 },
];

export const getRowId = (row) => row.id;
export const idsOf = (rows) => rows.map(getRowId);
export const shownNames = () =>
  Array.from(document.querySelectorAll('td'), (cell) => cell.textContent);

export function Table({
  data = people,
  columns = ['name', 'age'],
  pattern,
  nameProps,
  children,
  ...options
}) {
  const { rows, headerProps, header, statusProps } = useSortedRows(data, columns, options);
  const headerFor = (id, props, content) =>
    pattern === 'button' ? (
      <th {...header(id).cellProps}>
        <button {...header(id).buttonProps}>{id}</button>
      </th>
    ) : (
      <th {...headerProps(id, props)}>
        {id}
        {content}
      </th>
    );
  return (
    <>
      <table>
        <thead>
          <tr>
            {headerFor('name', nameProps, children)}
            {headerFor('age')}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              <td>{row.name}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <span {...statusProps} />
    </>
  );
}
