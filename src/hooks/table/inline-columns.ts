// Types only: how `useSortedRows` infers ids and values from columns written in the call.

import type {
  ColumnOptions,
  InferFrom,
  ListedColumn,
  ThenByField,
  UnsortableColumn,
  WithOwnFields,
} from '../../core/types/columns.js';
import type { Accessor, Data } from '../../core/types/ordering.js';
import type { IsPath, Key, Path, Present, ValueAt } from '../../core/types/paths.js';
import type { SortedRows, SortedRowsOptions } from '../types.js';

/** A wrong path becomes the list of right ones, which the compiler's error then shows. */
type Checked<Row, Route> = NoInfer<
  (IsPath<Row, Route> extends true ? Route : Path<Row>) | (Route & Key<Row>)
>;

type At<List, Position> = Position extends keyof List ? List[Position] : unknown;

type ValueOf<Row, Id, Source, Result> = unknown extends Source
  ? unknown extends Result
    ? ValueAt<Row, Id>
    : Result
  : Source extends (row: never) => infer Value
    ? Value
    : ValueAt<Row, Source>;

type SourcePath<Row, Source> = NoInfer<Source extends string ? Checked<Row, Source> : Path<Row>>;

/** What to tell someone whose column has this id and no `value`. */
type Advice<Row, Id> = NoInfer<
  IsPath<Row, Id> extends true
    ? unknown
    : `'${Id & string}' is no path of the row. Correct the id, or give the column a value.`
>;

/** `_Advice` checks nothing. The compiler prints it when it finds `value` missing. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type WithValue<_Advice, Value> = { id: string; value: Value };

type InlineColumn<Row, Id, Source, Result, AllIds extends string> =
  | Checked<Row, Id>
  | WithOwnFields<ThenByField<Row, AllIds> & UnsortableColumn>
  | WithOwnFields<
      ThenByField<Row, AllIds> &
        ColumnOptions<NoInfer<Present<ValueOf<Row, Id, Source, Result>>>> &
        (
          | { id: Checked<Row, Id>; value?: undefined }
          | WithValue<Advice<Row, Id>, SourcePath<Row, Source> | Accessor<Row, Result>>
        )
    >;

export type IdOf<Given> = Given extends { id: infer Id }
  ? Id & string
  : Given extends string
    ? Given
    : string;

type InlineColumns<
  Row,
  Ids,
  Sources,
  Results,
  Limit,
  AllIds extends string = NoInfer<IdOf<Ids[number & keyof Ids]>>,
> =
  | {
      [Position in keyof Ids]:
        | InferFrom<Ids, Ids[Position] | { id: Ids[Position] }>
        | (InlineColumn<
            Row,
            IdOf<Ids[Position]>,
            At<Sources, Position>,
            At<Results, Position>,
            AllIds
          > &
            Limit)
        | NoInfer<Position extends `${number}` ? never : ListedColumn<Row, AllIds> & Limit>;
    }
  | {
      [Position in keyof Sources]:
        | InferFrom<Sources, { value?: Sources[Position] }>
        | NoInfer<
            number extends Ids['length' & keyof Ids] ? ListedColumn<Row, AllIds> & Limit : never
          >;
    };

/**
 * Stands where nothing was inferred. It admits all that `unknown` does, but an editor prints it by
 * this name, which keeps a dozen unused type arguments from filling the hook's hover.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
type _ = {} | null | undefined | void;

/**
 * TypeScript carries the result of `value: (row) => …` over to `compare` only through a type
 * parameter of its own, hence one for each of the first twelve columns. Past those, annotate `row`.
 */
// prettier-ignore
export type UseSortedRows<Limit = unknown> = <
  Row,
  const Ids extends readonly unknown[] = readonly string[],
  const Sources extends readonly unknown[] = [],
  V0 = _, V1 = _, V2 = _, V3 = _, V4 = _, V5 = _,
  V6 = _, V7 = _, V8 = _, V9 = _, V10 = _, V11 = _,
>(
  data: Data<Row>,
  columns: InlineColumns<Row, Ids, Sources, [V0, V1, V2, V3, V4, V5, V6, V7, V8, V9, V10, V11], Limit>,
  options?: NoInfer<SortedRowsOptions<Row, IdOf<Ids[number]>, Limit>>,
) => SortedRows<Row, IdOf<Ids[number]> | (Ids[number] & string), IdOf<Ids[number]>>;
