import {
  describeColumn,
  inLanguage,
  useHold,
  useStoredSort,
  useSortedRows,
  useSortParam,
  useSortState,
  type Column,
  type ColumnDef,
  type SortControls,
  type SortState,
} from 'use-sorted-rows';
import { expectTypeOf } from 'vitest';

interface Person {
  id: number;
  name: string;
  age: number | null;
  born: Date;
  tags: string[];
  address?: { city: string; geo: { lat: number } };
  manager?: Person;
  reports: Person[];
}
declare const people: Person[];

export function InfersIds() {
  const { rows, headerProps, header, toggle } = useSortedRows(people, [
    'name',
    'address.geo.lat',
    { id: 'age', width: 80 },
    { id: 'initial', value: (person) => person.name[0] },
    { id: 'town', value: 'address.city' },
  ]);
  expectTypeOf(rows).toEqualTypeOf<Person[]>();
  expectTypeOf(header)
    .parameter(0)
    .toEqualTypeOf<'name' | 'address.geo.lat' | 'age' | 'initial' | 'town'>();
  // @ts-expect-error not a column
  headerProps('typo');
  // @ts-expect-error a field of the row, but not a column
  toggle('born');
  return (
    <>
      <th
        {...headerProps('name', {
          className: 'wide',
          onClick: (event) => event.currentTarget.colSpan,
        })}
      />
      <div role="columnheader" {...headerProps('age')} />
      <th {...header('town').cellProps}>
        <button {...header('town').buttonProps} />
      </th>
    </>
  );
}

export function RejectsMistakes() {
  // @ts-expect-error no such path
  useSortedRows(people, ['nmae']);
  // @ts-expect-error no such nested path
  useSortedRows(people, ['name', 'address.ctiy']);
  // @ts-expect-error no such path, and no value
  useSortedRows(people, [{ id: 'nmae' }]);
  // @ts-expect-error no such value path
  useSortedRows(people, [{ id: 'town', value: 'address.ctiy' }]);
  // @ts-expect-error no such type
  useSortedRows(people, [{ id: 'age', type: 'integer' }]);
  // @ts-expect-error the value is a number
  useSortedRows(people, [{ id: 'age', compare: (a: string, b: string) => a.localeCompare(b) }]);
  // @ts-expect-error no such path
  useSortedRows(people, ['name'], { tieBreak: 'di' });
  // @ts-expect-error no such direction
  useSortedRows(people, ['name'], { defaultSort: [{ id: 'name', direction: 'up' }] });
}

export function ComparesSeeValues() {
  useSortedRows(people, [
    'name',
    { id: 'age', compare: (a, b) => (expectTypeOf(a).toEqualTypeOf<number>(), a - b) },
    {
      id: 'address.city',
      compare: (a, b) => (expectTypeOf(a).toEqualTypeOf<string>(), a.length - b.length),
    },
    { id: 'day', value: (person) => person.born, compare: (a, b) => a.getDay() - b.getDay() },
    { id: 'count', value: (person: Person) => person.tags, compare: (a, b) => a.length - b.length },
    { id: 'north', value: 'address.geo.lat', compare: (a, b) => a - b },
    { id: 'id', value: (person) => person.name, compare: (a, b) => a.localeCompare(b) },
  ]);
}

export function FollowsRecursiveRows() {
  const { subRows } = useSortedRows(
    people,
    ['manager.manager.manager.manager.name', 'reports.0.age', 'tags.length'],
    {
      getSubRows: (person) => person.reports,
      getRowId: (person) => person.id,
      pinned: { head: [1], tail: (person) => person.age === null },
      tieBreak: ['-age', (person) => person.id],
    },
  );
  expectTypeOf(subRows).returns.toEqualTypeOf<Person[]>();
  // @ts-expect-error wrong at any depth
  useSortedRows(people, ['manager.manager.nmae']);
}

export function TakesLooseRows(records: Record<string, string>[], loading: Person[] | undefined) {
  const [rows, headerProps] = useSortedRows(records, Object.keys(records[0]));
  expectTypeOf(rows).toEqualTypeOf<Record<string, string>[]>();
  headerProps('anything');
  useSortedRows(records, ['a', { id: 'b', compare: (a, b) => a.length - b.length }]).toggle('b');
  useSortedRows(people, Object.keys(people[0]));
  useSortedRows<Person>(people, ['name', { id: 'initial', value: (person) => person.name[0] }]);
  expectTypeOf(useSortedRows(loading, ['name'], useSortParam()).rows).toEqualTypeOf<Person[]>();
  useSortedRows(
    [people[0], null],
    ['name', { id: 'year', value: (person) => person.born.getFullYear() }],
  );
}

const declared: Column<Person>[] = [
  'name',
  { id: 'age', compare: (a: number, b: number) => a - b, width: 80 },
  { id: 'address.city', compare: (a, b) => a.localeCompare(b) },
  { id: 'initial', value: (person) => person.name[0] },
];
const constant = ['name', { id: 'age', label: 'Age' }] as const satisfies Column<Person>[];
// @ts-expect-error no such path
export const mistyped: Column<Person>[] = ['nmae'];

export function TakesDeclaredColumns(sort: SortState, onSortChange: (sort: SortState) => void) {
  useSortedRows(people, declared, { sort, onSortChange }).headerProps('initial');
  useSortedRows(people, [...declared, 'born']).headerProps('born');
  expectTypeOf(useSortedRows(people, constant).header).parameter(0).toEqualTypeOf<'name' | 'age'>();
  useSortState(declared).headerProps('initial');
  const { header } = useSortState(['name', { id: 'age', width: 80 }]);
  expectTypeOf(header).parameter(0).toEqualTypeOf<'name' | 'age'>();
}

export function useGenericTable<Row>(data: Row[], columns: Column<Row>[]) {
  const { rows, headerProps } = useSortedRows(data, columns);
  expectTypeOf(rows).toEqualTypeOf<Row[]>();
  return headerProps('any');
}

interface AppColumn<Row> extends ColumnDef<Row> {
  header: string;
  cell: (row: Row) => string;
}

export function useAppTable<T extends { id: string }>(data: T[], columns: AppColumn<T>[]) {
  const { rows, header } = useSortedRows(data, columns, { tieBreak: 'id', sortFirst: '-id' });
  useSortedRows(data, [...columns, { id: 'actions', sortable: false }], {
    tieBreak: [{ value: 'id', direction: 'desc' }],
    getRowId: (row) => row.id,
  }).header('actions');
  useSortedRows(data, ['id', { id: 'actions', sortable: false }]);
  useSortedRows(data, [{ id: 'id', label: 'Id' }]);
  useSortState(columns).header('any');
  // @ts-expect-error not known to be a field of T
  useSortedRows(data, columns, { tieBreak: 'name' });
  return columns.map((column) => [header(column.id), column.cell(rows[0])]);
}

export function useIntersectedTable<T>(
  data: T[],
  columns: readonly (Column<T> & { header: string })[],
) {
  return useSortedRows(data, columns).rows;
}

export const appColumns: AppColumn<Person>[] = [
  { id: 'name', header: 'Name', cell: (person) => person.name },
  { id: 'town', value: 'address.city', header: 'Town', cell: () => '' },
  { id: 'year', value: (person) => person.born.getFullYear(), header: 'Year', cell: () => '' },
  { id: 'actions', sortable: false, header: '', cell: () => '' },
  // @ts-expect-error no such path
  { id: 'town', value: 'address.cty', header: 'Town', cell: () => '' },
];

export function TakesAnActionsColumn() {
  const { header } = useSortedRows(people, ['name', { id: 'actions', sortable: false, width: 9 }]);
  expectTypeOf(header).parameter(0).toEqualTypeOf<'name' | 'actions'>();
  const columns: Column<Person>[] = ['name', { id: 'actions', sortable: false }];
  useSortedRows(people, columns, { locale: navigator.languages });
  useSortedRows(people, appColumns, { locale: new Intl.Locale('sv') });
  // @ts-expect-error it would sort, and has nothing to sort by
  useSortedRows(people, [{ id: 'actions', sortable: true }]);
}

export function KeepsItsOwnDefault(defaultSort: SortState) {
  useSortedRows(people, ['name'], { defaultSort, ...useSortParam() });
  useSortedRows(people, ['name'], useSortParam('by', { defaultSort, history: 'replace' }));
}

export function useKeyedTable<T>(data: T[], columns: { id: keyof T & string }[]) {
  return useSortedRows(data, columns).header(columns[0].id);
}

export function TieBreaksSeeValues() {
  useSortedRows(people, ['name'], { tieBreak: { value: 'id', compare: (a, b) => a - b } });
}

export function Everyday({ data }: { data: Person[] }) {
  const { hold, holdProps } = useHold();
  const stored = useStoredSort('people', { defaultSort: '-age', storage: sessionStorage });
  const table = useSortedRows(data, ['name', 'age'], { ...inLanguage('de'), ...stored, hold });
  table.setSort('-age,name');
  expectTypeOf(table.sort).toEqualTypeOf<SortState>();

  expectTypeOf(describeColumn(data, (person) => person.age).numberOf('1')).toEqualTypeOf<
    number | undefined
  >();
  describeColumn(data, 'years', { columns: [{ id: 'years', value: 'age' }] });
  // @ts-expect-error -- without columns, an id must be a path
  describeColumn(data, 'years');
  return <table {...holdProps} />;
}

// Both of these need the hook to have a single signature: an overload would break them.
export const useGermanRows: typeof useSortedRows = (data, columns, options) =>
  useSortedRows(data, columns, { ...options, locale: 'de' });
declare function logged<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): (...args: Args) => Result;
expectTypeOf(logged(useSortedRows)(people, ['name']).rows).toEqualTypeOf<Person[]>();

export function useAnyValues<T>(value: T, anything: unknown) {
  useSortedRows(people, [
    { id: 'generic', value: () => value },
    { id: 'unknown', value: () => anything },
    { id: 'nothing', value: () => {} },
  ]);
}

export function ChecksColumnsDeclaredApart() {
  const columns = [
    { id: 'name', type: 'number' },
    { id: 'initial', value: (person) => person.name[0] },
  ] as const satisfies Column<Person>[];
  // @ts-expect-error not a column
  useSortedRows(people, columns).header('typo');
  // @ts-expect-error not a column
  useSortState(columns).header('typo');
  // @ts-expect-error no such path
  return [{ id: 'nmae' }] as const satisfies Column<Person>[];
}

export function NamesColumnsInRules() {
  const columns = [
    { id: 'name', thenBy: ['-initial', 'address.city', (person) => person.born] },
    { id: 'initial', value: (person) => person.name[0], sortable: false },
    { id: 'born', thenBy: { value: 'id', compare: (a, b) => a - b } },
  ] as const satisfies Column<Person>[];
  useSortedRows(people, columns, { sortFirst: 'initial', tieBreak: ['-initial', 'id'] });
  useSortedRows(people, declared, { tieBreak: { id: 'initial', direction: 'desc' } });
  useSortedRows(people, [
    { id: 'name', thenBy: ['-initial', 'address.city', (person) => person.born] },
    { id: 'age', thenBy: { value: 'id', compare: (a: number, b: number) => a - b } },
    { id: 'initial', value: (person) => person.name[0], thenBy: 'name' },
  ]);
  useSortState(columns);
  // @ts-expect-error neither a path nor an id
  useSortedRows(people, columns, { sortFirst: 'intial' });
  // @ts-expect-error neither a path nor an id
  useSortedRows(people, [{ id: 'name', thenBy: 'intial' }]);
  // @ts-expect-error neither a path nor an id
  useSortedRows(people, ['age', { id: 'name', thenBy: ['age', '-address.ctiy'] }]);
  // @ts-expect-error an id is no path
  useSortedRows(people, [...columns, { id: 'age', thenBy: { value: 'initial' } }]);
  const mistaken = [{ id: 'name', thenBy: 'aeg' }] as const satisfies Column<Person>[];
  // @ts-expect-error checked here, where all the ids are known
  useSortedRows(people, mistaken);
  const filtered = mistaken.filter((column) => column.id);
  // @ts-expect-error also in a list of no fixed length
  useSortedRows(people, filtered);
}

export function ShowsTheSort() {
  const table = useSortedRows(people, constant, { disabled: true });
  const { sortedBy, header, setSort, toggle } = table;
  expectTypeOf(sortedBy[0].id).toEqualTypeOf<'name' | 'age'>();
  sortedBy.map(({ id }) => header(id));
  const state = useSortState(constant);
  state.sortedBy.map(({ id }) => state.header(id));
  setSort([...sortedBy].reverse());
  toggle('removed', { direction: null });
  // @ts-expect-error only a removal takes any id
  toggle('removed', { direction: 'asc' });
  // A component that needs one column takes any table that has it.
  const forName: SortControls<'name'> = table;
  return forName;
}

export function FiltersConstantColumns() {
  const columns = [
    { id: 'name', label: 'Name', order: ['Bo'], thenBy: 'age' },
    { id: 'actions', label: '', sortable: false },
  ] as const satisfies Column<Person>[];
  const { header } = useSortedRows(people, columns);
  return [
    columns.filter(({ id }) => header(id).sortable).map(({ id }) => header(id)),
    columns.filter((c: ColumnDef<Person>) => c.sortable !== false).map(({ id }) => header(id)),
  ];
}
