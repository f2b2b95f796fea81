import { bytes } from 'use-sorted-rows/core';
import {
  comparator,
  sortRows,
  useSortedRows,
  useSortParam,
  type Column,
  type ColumnDef,
} from 'use-sorted-rows/lite';
import { expectTypeOf } from 'vitest';

interface File {
  name: string;
  size: number;
}
declare const files: File[];
declare const declared: Column<File>[];
interface AppColumn<Row> extends ColumnDef<Row> {
  header: string;
}

export function useFiles<T extends { id: string }>(data: T[], columns: AppColumn<T>[]) {
  const { header } = useSortedRows(
    files,
    [
      'name',
      { id: 'size', compare: (a, b) => a - b },
      { id: 'n', value: (file) => file.name, type: bytes },
    ],
    useSortParam(),
  );
  expectTypeOf(header).parameter(0).toEqualTypeOf<'name' | 'size' | 'n'>();
  useSortedRows(files, declared, { tieBreak: ['-size', (file) => file.name] });
  useSortedRows(data, columns, { tieBreak: 'id' });
  // @ts-expect-error no detection
  useSortedRows(files, [{ id: 'name', type: 'number' }]);
  // @ts-expect-error no detection
  useSortedRows(files, [{ id: 'name', strays: 'first' }]);
  // @ts-expect-error no detection
  useSortedRows(files, ['name'], { tieBreak: { value: 'name', type: 'date' } });
  // @ts-expect-error no background
  useSortedRows(files, ['name'], { background: true });
}

expectTypeOf(sortRows(files, { value: 'size', compare: (a, b) => a - b })).toEqualTypeOf<File[]>();
files.sort(comparator(['-size', { value: 'name', type: 'binary' }]));
// @ts-expect-error no detection
sortRows(files, [{ value: 'name', dateOrder: 'dmy' }]);
// @ts-expect-error no detection
comparator<File>({ value: 'name', type: 'number' });
