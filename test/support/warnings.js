export const warnings = () => console.warn.mock.calls.map(([message]) => message);

let columns = 0;
/** Rows and a rule, under a name that has not been warned of yet. */
export function columnOf(cells, fields) {
  const value = `column${++columns}`;
  return [cells.map((cell) => ({ [value]: cell })), { value, ...fields }];
}
