import { useSortedRows } from 'use-sorted-rows';
import type { Props } from './datasets';

export function Listings({ data, columns }: Props) {
  const { rows, headerProps, statusProps } =
    useSortedRows(data, columns, { defaultSort: 'price' });
  return (
    <>
      <table>
        <thead>
          <tr>{columns.map(({ id, label }) => (
            <th key={id} {...headerProps(id)}>{label}</th>
          ))}</tr>
        </thead>
        <tbody>{rows.map((row) => (
          <tr key={row.name}>{columns.map(({ id }) => (
            <td key={id}>{row[id]}</td>
          ))}</tr>
        ))}</tbody>
      </table>
      <span {...statusProps} />
    </>
  );
}
