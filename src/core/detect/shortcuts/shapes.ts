import type { Criterion } from '../../ordering/criterion.js';
import { layoutParser, MAX_PARSED_LENGTH } from '../../parsers/layout.js';
import { find, type Cell, type Cells } from '../cells.js';
import type { Kind } from '../kind.js';
import { gatherClues } from '../reading.js';

/** With more shapes than this, finding them costs more than it saves. */
const MAX_SHAPES = 2000;

/**
 * One cell for each shape in a column, with `1` for every digit, or else the cells themselves.
 * Whether a cell could be of a kind depends only on its shape, and room or order numbers have few.
 */
export function* shapesOf(cells: Cells) {
  const shapes: Cell[] = [];
  const add = (text: string) => shapes[shapes.push({ text, bare: text, count: 0 }) - 1];
  const shapeOf = layoutParser((shape) => add(shape.replaceAll('9', '1')))((_, cell) => cell);
  const areMany = yield* find(cells, ({ bare, count }) => {
    ((bare.length <= MAX_PARSED_LENGTH && shapeOf(bare)) || add(bare)).count += count;
    return shapes.length > MAX_SHAPES;
  });
  return areMany ? cells : shapes;
}

/** The kinds that enough of a column's shapes could be. */
export function* likelyKinds(kinds: Kind[], shapes: Cells, criterion: Criterion, allowed: number) {
  const likely = [];
  for (const kind of kinds)
    if (yield* gatherClues(kind, shapes, criterion, allowed)) likely.push(kind);
  return likely;
}
