import {
  bytes,
  comparator,
  isSorted,
  parseRules,
  parseSort,
  rankRows,
  semver,
  sortIndices,
  sortRows,
  sortRowsAsync,
  toggleSort,
  toSql,
  type Column,
  type Ordering,
  type SortOrText,
  type SortState,
  type ValueType,
} from 'use-sorted-rows/core';
import { expectTypeOf } from 'vitest';

interface File {
  name: string;
  size: number;
  owner: { name: string } | null;
}
declare const files: File[];
enum Level {
  Low,
  High,
}

expectTypeOf(sortRows(files, ['-size', 'owner.name', (file) => file.name])).toEqualTypeOf<File[]>();
expectTypeOf(sortRows(new Set([1, 2]), { compare: (a, b) => b - a })).toEqualTypeOf<number[]>();
expectTypeOf(sortIndices(files, { value: 'size', compare: (a, b) => a - b })).toEqualTypeOf<
  number[]
>();
expectTypeOf(isSorted(files, 'name', { strict: true })).toEqualTypeOf<boolean>();

sortRows(files, { compare: (a, b) => a.size - b.size });
sortRows(files, { value: (file) => file.size, compare: (a: number, b: number) => a - b });
sortRows(files, [
  { value: 'size', type: bytes },
  { value: 'name', type: semver, order: Level },
]);
sortRows(files, parseRules('-size, name'));
sortRows(Object.entries({ a: 1 }), '0');
sortRows(undefined, 'name');
files.sort(comparator('-size'));
files.sort(comparator((file) => file.size));
files.sort(comparator('name', { rows: files }));

const shared: Ordering = { locale: 'sv', blanks: 'first' };
sortRows(files, { ...shared, value: 'name' });

const length: ValueType<number> = { parse: (value) => String(value).length };
const columns: Column<File>[] = ['name', { id: 'size', type: length, field: 'length' }];
toSql(parseSort('-size', columns), columns);

// @ts-expect-error no such path
sortRows(files, 'szie');
// @ts-expect-error no such path
sortRows(files, ['name', '-owner.nmae']);
// @ts-expect-error no such direction
sortRows(files, { value: 'size', direction: 'down' });
// @ts-expect-error not iterable
sortRows(files[0]);

expectTypeOf(sortRows(files, parseSort(['-size']), { columns })).toEqualTypeOf<File[]>();
sortRows(files, [{ id: 'size', direction: 'desc' }]);
sortIndices(files, parseSort('n'), { columns: [{ id: 'n', value: (file) => file.name }] });
isSorted(files, parseSort('n'), { columns: ['name', { id: 'n', value: (file) => file.name }] });
files.sort(comparator(parseSort('-size'), { columns, rows: files }));
toSql([], columns, { dialect: 'mysql', tieBreak: ['-at', { field: 'id', nullable: false }] });
// @ts-expect-error the value is a number
sortRows(files, { value: 'size', compare: (a: string, b: string) => a.localeCompare(b) });

const table = [
  { id: 'name', thenBy: '-kind' },
  { id: 'kind', value: (file) => file.name.split('.').at(-1) },
] as const satisfies Column<File>[];
const around = { columns: table, sortFirst: 'kind', tieBreak: ['-kind', 'size'] } as const;
expectTypeOf(sortRows(files, '-kind,name', around)).toEqualTypeOf<File[]>();
expectTypeOf(rankRows(files, '-kind,name', { ...around, dense: true })).toEqualTypeOf<number[]>();
expectTypeOf(rankRows(files, ['-size', (file) => file.name])).toEqualTypeOf<number[]>();
void sortRowsAsync(files, 'kind', around);
sortIndices(files, 'kind', around);
isSorted(files, 'kind', around);
files.sort(comparator('kind', { ...around, rows: files }));
sortRows(files, 'n', { columns: ['size', { id: 'n', value: (file) => file.name }], tieBreak: 'n' });
sortRows(files, '-size,name', { columns, tieBreak: 'name' });
sortRows<File>(files, '-size,name', { columns: table });
toSql('-name', table);
expectTypeOf(toggleSort('-size', 'name')).toEqualTypeOf<SortState>();
expectTypeOf(toggleSort([], 'name')).toEqualTypeOf<SortState<'name'>>();
declare const either: SortOrText;
expectTypeOf(toggleSort(either, 'name')).toEqualTypeOf<SortState>();
// @ts-expect-error without columns, a string is one rule
sortRows(files, '-size,name', { locale: 'en' });
// @ts-expect-error neither a path nor an id
sortRows(files, 'name', { columns: table, tieBreak: 'knid' });
// @ts-expect-error neither a path nor an id
sortRows(files, 'name', { columns: [{ id: 'name', thenBy: 'szie' }] });
// @ts-expect-error pinned rows have no rank
rankRows(files, 'size', { pinned: {} });
sortRows(files, new URLSearchParams().get('sort'), { columns });
toSql(new URLSearchParams().get('sort'), columns);
