import { MAX_PARSED_LENGTH } from '../parsers/layout.js';
import type { ValueType } from '../types/ordering.js';
import { parseAmount, scale } from './amount.js';

const PREFIXES = 'kmgtpezy';
/** `o` is the French octet. */
const UNIT = /(?:([kmgtpezy])(i?))?(?:bytes?|b|o)?$/i;

/** File sizes in SI (`640 kB`, `1.5G`) and IEC (`1 MiB`) units. A bare number counts bytes. */
export const bytes: ValueType<number | bigint> = {
  parse(value, { locale }) {
    if (typeof value === 'number' || typeof value === 'bigint') return value;
    if (typeof value !== 'string' || value.length > MAX_PARSED_LENGTH) return undefined;
    const [unit = '', prefix, isBinary] = UNIT.exec(value) ?? [];
    const power = prefix ? PREFIXES.indexOf(prefix.toLowerCase()) + 1 : 0;
    const amount = parseAmount(value.slice(0, value.length - unit.length), locale);
    return amount && scale(amount, (isBinary ? 1024 : 1000) ** power);
  },
};
