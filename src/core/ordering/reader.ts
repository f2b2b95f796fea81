export type ValueSource = string | ((row: never) => unknown) | undefined;

type Fields = Record<string, unknown> | null | undefined;

/** A null row is blank in every column, and users' functions never see one. */
export function readerOf(source: ValueSource): (row: unknown) => unknown {
  if (source === undefined) return (row) => row;
  if (typeof source === 'function') return (row) => (row == null ? row : source(row as never));
  const steps = String(source).split('.');
  if (steps.length === 1) return (row) => (row as Fields)?.[source];
  return (row) => {
    if (source in Object(row)) return (row as Fields)?.[source];
    for (const step of steps) row = (row as Fields)?.[step];
    return row;
  };
}
