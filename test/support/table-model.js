// A table's order and state, written as plainly as they can be, with nothing from the package.

const idOf = (column) => column.id;
const flipped = (direction) => (direction === 'asc' ? 'desc' : 'asc');

export function keysThatApply(sort, columns) {
  const sortable = columns.filter((column) => column.sortable !== false).map(idOf);
  return sort.filter(({ id }) => sortable.includes(id));
}

export function sortInUse(sort, { columns, defaultSort = [] }) {
  const isOutlived = sort.length > 0 && keysThatApply(sort, columns).length === 0;
  return isOutlived && keysThatApply(defaultSort, columns).length > 0 ? defaultSort : sort;
}

export function sortAfterClick(sort, id, isShifted, { columns, maxKeys = Infinity }) {
  const current = sort.find((key) => key.id === id);
  const direction = current ? { asc: 'desc' }[current.direction] : 'asc';
  const next = direction ? [{ id, direction }] : [];
  if (!isShifted) return next;
  if (current) return sort.flatMap((key) => (key === current ? next : key));
  const dropped = keysThatApply(sort, columns).slice(maxKeys - 1);
  return [...sort.filter((key) => !dropped.includes(key)), ...next];
}

function keyOf(rule, columns) {
  if (typeof rule === 'function') return { value: rule, direction: 'asc' };
  if (typeof rule === 'object') return { direction: 'asc', ...rule };
  const name = rule.replace(/^-/, '');
  const column = columns.find(({ id }) => id === name);
  return { value: name, ...column, direction: name === rule ? 'asc' : 'desc' };
}

function allKeys(sort, { columns, sortFirst = [], tieBreak = [] }) {
  const keysOf = (rules) => [rules].flat().map((rule) => keyOf(rule, columns));
  const chosen = keysThatApply(sort, columns).map(({ id, direction }) => ({
    ...keyOf(id, columns),
    direction,
  }));
  const keys = keysOf(sortFirst).map((group) => {
    const header = chosen.find(({ value }) => value === group.value);
    return { ...group, direction: (header ?? group).direction };
  });
  for (const key of chosen) {
    keys.push(key);
    for (const next of keysOf(key.thenBy ?? []))
      keys.push(key.direction === 'asc' ? next : { ...next, direction: flipped(next.direction) });
  }
  return chosen.length > 0 ? [...keys, ...keysOf(tieBreak)] : keys;
}

/** Cells are small numbers, lower-case words or null. */
function compareBy({ value, direction, order = [], blanks = 'last' }, first, second) {
  const [a, b] = [first, second].map((row) => (value.call ? value(row) : row[value]));
  const sign = direction === 'asc' ? 1 : -1;
  if (a === b) return 0;
  if (a === null || b === null) {
    const blankIsLater = { last: 1, first: -1, largest: sign, smallest: -sign }[blanks];
    return a === null ? blankIsLater : -blankIsLater;
  }
  const [placeA, placeB] = [order.indexOf(a), order.indexOf(b)];
  if (placeA >= 0 && placeB >= 0) return sign * (placeA - placeB);
  if (placeA >= 0 || placeB >= 0) return placeA >= 0 ? -1 : 1;
  return a < b ? -sign : sign;
}

export function sortedPlainly(rows, sort, options) {
  const keys = allKeys(sort, options);
  return rows.toSorted((a, b) => keys.map((key) => compareBy(key, a, b)).find(Boolean) ?? 0);
}

export function tableRows(rows, sort, options) {
  const { head = () => false, tail = () => false, sort: sortsPinned } = options.pinned ?? {};
  const pinned = (part) => (sortsPinned ? sortedPlainly(part, sort, options) : part);
  const others = rows.filter((row) => !head(row));
  const body = others.filter((row) => !tail(row));
  return [
    ...pinned(rows.filter(head)),
    ...sortedPlainly(body, sort, options),
    ...pinned(others.filter(tail)),
  ];
}
