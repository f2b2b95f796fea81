import { useSortedRows } from 'use-sorted-rows';

export function CompiledList({ data }) {
  const { rows, headerProps, subRows } = useSortedRows(data, ['name'], {
    getSubRows: (row) => row.children,
  });
  return (
    <>
      <div {...headerProps('name')}>name</div>
      <output>{rows.map((row) => row.name).join()}</output>
      <p>
        {subRows(data[0])
          .map((row) => row.name)
          .join()}
      </p>
    </>
  );
}
