const PREFIXES = 'kmgtpezy';

/** The unit at the end of a file size. `o` is the French octet. */
export const SIZE_UNIT = /(?:([kmgtpezy])(i?))?(?:bytes?|b|o)?$/i;

/** How many bytes a match of `SIZE_UNIT` stands for. */
export const bytesIn = ([, prefix, isBinary]: string[]): number =>
  prefix ? (isBinary ? 1024 : 1000) ** (PREFIXES.indexOf(prefix.toLowerCase()) + 1) : 1;
