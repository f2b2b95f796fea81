// Development's warnings for columns and sorts that are nearly right, and would fail in silence.

import { PLACEMENTS, TYPE_NAMES } from '../ordering/criterion.js';
import { isObject } from '../ordering/plain-value.js';
import type { ColumnObject } from '../types/columns.js';
import { canReadEnv, warnOnce } from '../warn.js';

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isBoolean: Test = (value) => typeof value === 'boolean';
const isFunction: Test = (value) => typeof value === 'function';
const isSource: Test = (value) => isText(value) || isFunction(value);
const isRule: Test = (value) => isSource(value) || isObject(value);
const isList: Test = (value) => Array.isArray(value);
const isPlacement: Test = (value) => PLACEMENTS.includes(value as string);

/** What each of our fields may hold. An app's `blank: '—'` holds something else, so it is no slip. */
const FITS: Record<keyof ColumnObject, Test> = {
  id: () => false,
  value: isSource,
  label: isText,
  sortable: isBoolean,
  cycle: isList,
  thenBy: isRule,
  field: isText,
  nullable: isBoolean,
  type: (value) => TYPE_NAMES.includes(value as string) || 'parse' in Object(value),
  locale: isText,
  collation: isObject,
  dateOrder: isText,
  order: isObject,
  head: isList,
  tail: isList,
  blanks: isPlacement,
  strays: isPlacement,
  compare: isFunction,
};

const lettersOf = (name: string) => name.toLowerCase().replace(/[-_]/g, '');

/** One letter more, less, changed or swapped. Not the first, which makes another word: `border`. */
function isNearMiss(name: string, ours: string): boolean {
  const [a, b] = [lettersOf(name), lettersOf(ours)];
  if (a === b) return true;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restsMatch = (skipA: number, skipB: number) => a.slice(at + skipA) === b.slice(at + skipB);
  const isSwapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restsMatch(2, 2);
  return at > 0 && (restsMatch(1, 0) || restsMatch(0, 1) || restsMatch(1, 1) || isSwapped);
}

function adviceOn(name: string, value: unknown, column: ColumnObject): string | undefined {
  if (isNearMiss(name, 'tieBreak') && isRule(value))
    return "For this column's ties, write thenBy. tieBreak is an option of the whole table.";
  if (isNearMiss(name, 'sortFirst') && isRule(value))
    return 'sortFirst is an option of the whole table.';
  const [meant] =
    Object.entries(FITS).find(
      ([ours, fits]) => !(ours in column) && isNearMiss(name, ours) && fits(value),
    ) ?? [];
  return meant && `Did you mean ${meant}?`;
}

export function warnOfNearMisses(column: ColumnObject): void {
  if (canReadEnv() && process.env.NODE_ENV !== 'production') {
    for (const [name, value] of Object.entries(column)) {
      if (name in FITS) continue;
      warnOnce({ name: column.id, value: name }, 'near miss', () => {
        const advice = adviceOn(name, value, column);
        return advice && `has ${name}, which is not read. ${advice}`;
      });
    }
  }
}

/** For an id that is no column: `name desc` is how SQL would say `-name`. */
export function warnOfSpeltDirection(id: string, columns: ReadonlyMap<string, unknown>): void {
  if (canReadEnv() && process.env.NODE_ENV !== 'production') {
    const [, name, word] = /^(.*\S)[ :]+(asc|desc)$/i.exec(id.slice(0, 200)) ?? [];
    if (!columns.has(name)) return;
    const text = word.toLowerCase() === 'desc' ? `-${name}` : name;
    warnOnce(
      { name: 'sort', value: name },
      'spelt direction',
      () => `has the key "${id}", which is no column, so it is skipped. Write '${text}'.`,
    );
  }
}
