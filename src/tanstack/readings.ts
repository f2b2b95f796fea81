// A filter or a grouping must not change how a column reads, though it hides the one cell that
// settles it. So each level of the whole data is read once, and what remains of it is read alike.

import { readsStrings } from '../core/detect/detect.js';
import { detectedFormatOf, engineWithFormat, fullEngine } from '../core/full-engine.js';
import { TEXT_FORMAT, type Format } from '../core/keys/format.js';
import { sameItems } from '../core/memo.js';
import type { Criterion } from '../core/ordering/criterion.js';
import { readerOf } from '../core/ordering/reader.js';
import type { Engine } from '../core/rank/engine.js';
import { settingsOf } from '../core/table/column-cache.js';
import type { Row, RowModel } from './table.js';

interface Level {
  rows: Row[];
  /** By column id. */
  formats: Map<string, { settings: unknown[]; format: Format }>;
}

const levelsByModel = new WeakMap<RowModel, Level[]>();

function levelOf(core: RowModel, depth: number): Level {
  const levels = levelsByModel.get(core) ?? [];
  levelsByModel.set(core, levels);
  return (levels[depth] ??= {
    rows: depth ? levelOf(core, depth - 1).rows.flatMap((row) => row.subRows ?? []) : core.rows,
    formats: new Map(),
  });
}

function remember({ formats }: Level, criterion: Criterion, format: Format): Format {
  formats.set(criterion.name, { settings: settingsOf(criterion), format });
  return format;
}

/** TanStack never reads a row that a filter hides, so an accessor may well throw on one. */
function readAll(rows: Row[], { value }: Criterion): unknown[] {
  const read = readerOf(value);
  return rows.map((row) => {
    try {
      return read(row);
    } catch {
      return undefined;
    }
  });
}

function formatOf(level: Level, criterion: Criterion): Format {
  const known = level.formats.get(criterion.name);
  if (known && sameItems(settingsOf(criterion), known.settings)) return known.format;
  return remember(level, criterion, detectedFormatOf(criterion, readAll(level.rows, criterion)));
}

/** Ranks rows that come from one level of the data, or groups of such rows. */
export const engineFor = (core: RowModel, depth: number): Engine =>
  function* (column) {
    const { rows, criterion } = column;
    if (!readsStrings(criterion)) return yield* engineWithFormat(TEXT_FORMAT)(column);
    const level = levelOf(core, depth);
    const { groupingColumnId } = rows[0] as Row;
    if (groupingColumnId === undefined && rows.length === level.rows.length) {
      const ranked = yield* fullEngine(column);
      remember(level, criterion, ranked.format);
      return ranked;
    }
    const format = formatOf(level, criterion);
    // A group's total may be written in another way than the cells that it sums.
    const isTotal = groupingColumnId !== undefined && groupingColumnId !== criterion.name;
    return yield* isTotal
      ? fullEngine({ ...column, inherited: format })
      : engineWithFormat(format)(column);
  };
