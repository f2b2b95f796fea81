/** Reports a programming mistake. Data never comes here. */
export function fail(message: string): never {
  throw new TypeError(`use-sorted-rows: ${message}`);
}

export function assertOneOf(
  name: string,
  field: string,
  value: unknown,
  allowed: readonly unknown[],
): void {
  if (value !== undefined && !allowed.includes(value)) {
    fail(
      `"${name}" has an unknown ${field} "${String(value)}". Use ${allowed.map(String).join(', ')}.`,
    );
  }
}
