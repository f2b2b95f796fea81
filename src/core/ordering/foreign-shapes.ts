// Warnings for columns and keys that were written for another library, and would fail in silence.

import { canReadEnv, warnOnce } from '../warn.js';

type Fields = Record<string, unknown>;

/** TanStack Table's `{ id, desc }`. */
export function isForeignKey(key: unknown): key is { id: string; desc: boolean } {
  const { id, desc, direction } = Object(key) as Fields;
  return typeof id === 'string' && typeof desc === 'boolean' && direction === undefined;
}

export function warnOfForeignKey(key: unknown): void {
  if (canReadEnv() && process.env.NODE_ENV !== 'production' && isForeignKey(key)) {
    const { id, desc } = key;
    warnOnce(
      // Not by id: a state may come from a request, with any number of ids.
      { name: 'sort' },
      'desc',
      () =>
        `has the key { id: '${id}', desc: ${desc} }, and desc is not read. Write { id: '${id}', direction: '${desc ? 'desc' : 'asc'}' }.`,
    );
  }
}

export function warnOfForeignAccessors(columns: readonly unknown[]): void {
  if (canReadEnv() && process.env.NODE_ENV !== 'production') {
    for (const column of columns.map(Object) as Fields[]) {
      if (column.value !== undefined || column.sortable === false) continue;
      const name = String(column.id);
      // One that repeats the id does no harm.
      const field = ['accessor', 'accessorKey', 'accessorFn', 'dataIndex'].find(
        (field) => column[field] !== undefined && [column[field]].flat().join('.') !== name,
      );
      warnOnce(
        { name },
        'accessor',
        () =>
          field &&
          `has ${field}, which is not read, so it sorts by the path "${name}". Set value to that path or function.`,
      );
    }
  }
}
