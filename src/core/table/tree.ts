import { finish } from '../arrays/steps.js';
import { sortSection, type History, type Section, type SortRequest } from './section.js';

/** The sorted children of the rows that were asked for, by the parent's id. */
type Branches<Row> = Map<unknown, Section<Row>>;

export interface Tree<Row> {
  branches: Branches<Row>;
  subRows: (row: Row) => Row[];
  /**
   * Lets go of earlier trees. Users' closures hold `subRows`, and would chain them all together.
   */
  forgetHistory: () => void;
}

const NO_ROWS: never[] = [];

/** Sorts a row's children when they are first asked for. */
export function lazyTree<Row>(
  request: SortRequest<Row>,
  idOf: (row: Row) => unknown,
  history: History<Branches<Row>>,
): Tree<Row> {
  const branches: Branches<Row> = new Map();
  // Not by id, which in some trees is unique only among siblings.
  const byParent = new Map<Row, Row[]>();

  function sortChildren(row: Row): Row[] {
    const children = request.childrenOf(row) as readonly Row[];
    if (!children.length) return NO_ROWS;
    const id = idOf(row);
    const earlier = { latest: history.latest?.get(id), shown: history.shown?.get(id) };
    const section = finish(sortSection(children, request, earlier));
    branches.set(id, section);
    return section.rows;
  }

  function subRows(row: Row): Row[] {
    const rows = byParent.get(row) ?? sortChildren(row);
    byParent.set(row, rows);
    return rows;
  }

  return { branches, subRows, forgetHistory: () => void (history = {}) };
}
