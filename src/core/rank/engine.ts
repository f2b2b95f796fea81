import type { Steps } from '../arrays/steps.js';
import type { Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import type { ColumnValues } from '../read/read.js';
import type { Ranking } from './ranking.js';

/** What a column is ranked from. */
export interface ColumnInput {
  rows: readonly unknown[];
  criterion: Criterion;
  /** For children and pinned rows, the format of the rows that they belong with. */
  inherited?: Format | undefined;
}

/** What detection found out about each value of a list, by its question. */
export type Memos = Map<string, Uint32Array>;

/** What was really ranked, which may be a column without its repeats. */
interface RankedList {
  values: ColumnValues;
  ranking: Ranking;
  memos?: Memos;
}

export interface RankedColumn {
  values: ColumnValues;
  format: Format;
  ranking: Ranking;
  /** Kept by an engine that ranks the next version from it. */
  list?: RankedList | undefined;
}

/** A column's last version, and how it differs from the new one. */
export interface EarlierColumn extends RankedColumn {
  rowsAreSame: boolean;
  /** Whether equal values still have equal ranks. */
  settingsAreSame: boolean;
}

/** How an entry ranks a column. It is handed in, so that sorting imports neither detection nor a fast path. */
export type Engine = (column: ColumnInput, earlier?: EarlierColumn) => Steps<RankedColumn>;

/** How an entry reads the strings among some values or, with no values, each string on its own. */
export type FormatOf = (criterion: Criterion, values?: readonly unknown[]) => Format;
