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

export interface RankedColumn {
  values: ColumnValues;
  format: Format;
  ranking: Ranking;
}

/** A column's last version, and how it differs from the new one. */
export interface EarlierColumn extends RankedColumn {
  rowsAreSame: boolean;
  /** Whether equal values still have equal ranks. */
  settingsAreSame: boolean;
}

/** What an entry hands to the sorting code, which imports neither detection nor a fast path. */
export interface Engine {
  /** How the strings among these values are read, or with no values, each string on its own. */
  formatOf(criterion: Criterion, values?: readonly unknown[]): Format;
  rank(column: ColumnInput, earlier?: EarlierColumn): Steps<RankedColumn>;
}
