interface Wrapper {
  [Symbol.toStringTag]?: string;
  getTime?: unknown;
  epochMilliseconds?: number;
  toDate?: unknown;
  toJSDate?: unknown;
  toNumber?: unknown;
  total?(options: object): number;
  toString(): string;
}

/** Duck-typed, because a Date from an iframe or a VM fails `instanceof`. */
export const isDate = (value: unknown): value is Date =>
  typeof value === 'object' && typeof (value as Wrapper | null)?.getTime === 'function';

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

export const isBlank = (value: unknown): boolean =>
  typeof value === 'string'
    ? !value.trim()
    : value == null || Number.isNaN(isDate(value) ? value.getTime() : value);

/** What people write for "no value" in a column of numbers or dates. */
export const isPlaceholder = (text: string): boolean =>
  /^(#?n\/a|na|[-–—?]|tbd|null|nan)$/i.test(text);

/** Digits as a number, or as a bigint where a number would round an integer. */
export function exactNumber(digits: string): number | bigint {
  const rounded = Number(digits);
  const integer = !Number.isSafeInteger(rounded) && /^(-?\d+)\.?0*$/.exec(digits)?.[1];
  return integer ? BigInt(integer) : rounded;
}

/** What a wrapper (Decimal, Day.js, Luxon, Temporal…) stands for. Other values pass through. */
export function plainValue(value: unknown): unknown {
  if (!isObject(value) || isDate(value) || Array.isArray(value)) return value;
  try {
    const wrapper: Wrapper = value;
    const toDate = wrapper.toJSDate ?? wrapper.toDate;
    if (typeof toDate === 'function') return toDate.call(value);
    if (wrapper[Symbol.toStringTag]?.startsWith('Temporal.')) {
      if (wrapper.epochMilliseconds !== undefined) return new Date(wrapper.epochMilliseconds);
      return (
        wrapper.total?.({ unit: 'millisecond', relativeTo: '1970-01-01' }) ?? wrapper.toString()
      );
    }
    const primitive: unknown = value.valueOf();
    if (typeof primitive === 'number' || typeof primitive === 'bigint') return primitive;
    if (wrapper.toNumber) return exactNumber(wrapper.toString());
    return primitive === value && wrapper.toString !== Object.prototype.toString
      ? wrapper.toString()
      : primitive;
  } catch {
    // An object that refuses to convert stands for nothing, and data must not throw.
    return value;
  }
}
