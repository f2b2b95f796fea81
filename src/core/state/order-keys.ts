import { assertOneOf } from '../errors.js';
import { DIRECTIONS, toRuleObject, type RuleObject } from '../ordering/criterion.js';
import { isObject } from '../ordering/plain-value.js';
import type { Direction } from '../types/ordering.js';
import type { ActiveKey, ColumnsById } from './columns.js';

/** One key of a table's whole order. A rule that names no column gets a column of its own. */
export interface OrderKey extends ActiveKey {
  /** For a key that comes from a `thenBy`, the id of the column that has it. */
  ownerId?: string;
}

/** The rules that an app puts around the visitor's sort. */
export interface RulesAround {
  sortFirst?: unknown;
  tieBreak?: unknown;
}

const wholeRow = (row: unknown) => row;

export const opposite = (direction: Direction): Direction => (direction === 'asc' ? 'desc' : 'asc');

/** What a key reads from each row: a path or an accessor. */
export const sourceOf = ({ id, column }: ActiveKey) => column.value ?? id;

/** `position` is what messages call a rule that has no name. */
function keyOfRule(given: unknown, position: string, columns: ColumnsById): ActiveKey {
  // An id may itself start with a minus.
  const isId = typeof given === 'string' && columns.has(given);
  const rule = isId ? { value: given } : toRuleObject(position, given);
  const { value = wholeRow, direction = 'asc' } = rule;
  const path = typeof value === 'string' ? value : undefined;
  const id = path ?? position;
  assertOneOf(id, 'direction', direction, DIRECTIONS);

  const ownFields: RuleObject = isObject(given) ? given : {};
  // `{ value: 'status' }` is always a path.
  const mayNameColumn = path !== undefined && ownFields.value === undefined;
  const column = mayNameColumn && columns.get(path);
  if (column) return { id, direction, column: { ...column, ...ownFields, id } };
  // On a server a path is a field's name, unless its cells need an imported type to be read.
  const field = isObject(rule.type) ? undefined : path;
  return { id, direction, column: { ...rule, id, value, field } };
}

/** The keys of one rule or a list of them. A string that is a column's id means that column. */
export const keysOfRules = (rules: unknown, columns: ColumnsById, name = 'rule'): ActiveKey[] =>
  [rules].flat().map((rule, at) => keyOfRule(rule, `${name} ${at + 1}`, columns));

function withThenBy(key: ActiveKey, columns: ColumnsById): OrderKey[] {
  const nextKeys = keysOfRules(key.column.thenBy ?? [], columns, `${key.id} thenBy`).map(
    (next) => ({
      ...next,
      direction: key.direction === 'desc' ? opposite(next.direction) : next.direction,
      ownerId: key.id,
    }),
  );
  return [key, ...nextKeys];
}

/**
 * All that a table is sorted by, most important first. The hooks, the core functions and the server
 * all start from this list, which is why a column means the same to each of them.
 */
export function orderKeys(
  chosen: ActiveKey[],
  columns: ColumnsById,
  { sortFirst, tieBreak }: RulesAround = {},
): OrderKey[] {
  // The header of the column that forms the groups reverses them. If `sortFirst` is a path, the
  // header of any column that reads that path does.
  const isHeaderOf = (group: ActiveKey, key: ActiveKey) =>
    sourceOf(key) === sourceOf(group) && (key.id === group.id || !columns.has(group.id));
  const groups = keysOfRules(sortFirst ?? [], columns, 'sortFirst').map((group) => {
    const { direction } = chosen.find((key) => isHeaderOf(group, key)) ?? group;
    return { ...group, direction };
  });
  const tieBreakers = keysOfRules(tieBreak ?? [], columns, 'tieBreak');
  if (chosen.length === 0) return groups;
  return [...groups, ...chosen.flatMap((key) => withThenBy(key, columns)), ...tieBreakers];
}
