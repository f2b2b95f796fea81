type Leaf = string | number | bigint | boolean | symbol | Date | ((...args: never) => unknown);

/** Paths are spelt out this deep and any text may follow, so recursive rows have a finite list. */
type Depth = [1, 1, 1];

type ChildPath<Value, Left> = Value extends null | undefined
  ? never
  : Value extends string
    ? 'length'
    : Value extends Leaf
      ? never
      : Left extends [unknown, ...infer Rest]
        ? Value extends readonly (infer Item)[]
          ? 'length' | `${number}` | `${number}.${ChildPath<Item, Rest>}`
          : unknown extends Value
            ? string
            : {
                [Key in keyof Value & (string | number)]:
                  `${Key}` | `${Key}.${ChildPath<Value[Key], Rest>}`;
              }[keyof Value & (string | number)]
        : string;

/** The keys and dotted paths of a row. */
export type Path<Row> = [Row] extends [never]
  ? string
  : unknown extends Row
    ? string
    : ChildPath<Row, Depth> & string;

/** A row's own keys. Unlike `Path`, these are known where `Row` is a type parameter. */
export type Key<Row> = keyof Row & string;

type Step<Value, Key> = Key extends keyof Value
  ? Value[Key]
  : Key extends `${infer Index extends number}`
    ? Index extends keyof Value
      ? Value[Index]
      : never
    : never;

type Walk<Value, Route> = unknown extends Value
  ? unknown
  : Value extends unknown
    ? [Step<Value, Route>] extends [never]
      ? Route extends `${infer Key}.${infer Rest}`
        ? Walk<Step<Value, Key>, Rest>
        : never
      : Step<Value, Route>
    : never;

/** The type at a path, or `unknown` where the path is not known. */
export type ValueAt<Row, Route> = [Walk<Row, Route>] extends [never] ? unknown : Walk<Row, Route>;

/** Unlike `extends Path<Row>`, this follows the path to any depth. */
export type IsPath<Row, Route> = string extends Route
  ? true
  : [Row] extends [never]
    ? true
    : [Walk<NonNullable<Row>, Route>] extends [never]
      ? false
      : true;

/** A value as `compare` sees it: never blank. */
export type Present<Value> = unknown extends Value ? Value : NonNullable<Value>;
