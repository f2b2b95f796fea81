import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { layoutParser, MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { splitNotes } from '../parsers/notes.js';
import type { Cell, Cells } from './cells.js';

/** With more shapes than this, finding them costs more than it saves. */
const MAX_SHAPES = 2000;

/**
 * One cell for each shape in a column, with `1` for every digit. Whether a cell could be of a kind
 * depends only on its shape, and addresses or order numbers have few. Gives nothing for a column that has many.
 */
export function* shapesOf(cells: Cells): Steps<Cell[] | undefined> {
  const tooLong = { text: '', bare: '@', count: 0 };
  const shapes = [tooLong];
  const shapeOf = layoutParser((shape) => {
    const text = shape.replaceAll('9', '1');
    const cell = { text, bare: splitNotes(text)?.bare ?? text, count: 0 };
    shapes.push(cell);
    return cell;
  })((_, cell) => cell);
  const areFew = yield* inSlices(cells.length, HEAVY, (start, end) => {
    for (let i = start; i < end; i++) {
      const { text, count } = cells.at(i) as Cell;
      ((text.length <= MAX_PARSED_LENGTH && shapeOf(text)) || tooLong).count += count;
    }
    return shapes.length > MAX_SHAPES;
  });
  return areFew ? shapes : undefined;
}
