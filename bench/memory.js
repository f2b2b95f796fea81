import { mountHook } from './mount-hook.js';

async function bytesInUse() {
  // Array buffers are freed a little after the collection that finds them dead.
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    globalThis.gc();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const by = (id) => [{ id, direction: 'asc' }];

/** Bytes a row that the hook retains, as the user sorts by more columns and the data is replaced. */
export async function measureMemory(rows) {
  const columns = ['population', 'latitude', 'date', 'id'];
  const render = mountHook();
  // React keeps the render before the last too, so each reading follows two.
  const settle = async (data, sort) => {
    render(data, columns, [...sort]);
    render(data, columns, [...sort]);
    return (await bytesInUse()) / rows.length;
  };
  const unsorted = await settle(rows, []);
  const oneColumn = await settle(rows, by(columns[0]));
  let allColumns;
  for (const id of columns.slice(1)) allColumns = await settle(rows, by(id));
  for (let round = 0; round < 20; round++)
    render(
      rows.map((row) => ({ ...row })),
      columns,
      by('id'),
    );
  const afterNewData = await settle([...rows], by('id'));
  return {
    'first numeric column': oneColumn - unsorted,
    'each further numeric column': (allColumns - oneColumn) / (columns.length - 1),
    'in all, after 20 new copies of the data': afterNewData - unsorted,
  };
}
