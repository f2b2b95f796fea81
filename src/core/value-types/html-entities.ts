// prettier-ignore
const NAMED: Record<string, string | undefined> = {
  amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', thinsp: '\u2009', ensp: ' ',
  emsp: ' ', shy: '', euro: '€', pound: '£', yen: '¥', cent: '¢', dollar: '$', minus: '−',
  plusmn: '±', times: '×', deg: '°', micro: 'µ', le: '≤', ge: '≥', ndash: '–', mdash: '—',
  hellip: '…', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»', uarr: '↑',
  darr: '↓', dagger: '†', frac12: '½', frac14: '¼', frac34: '¾', sup2: '²', sup3: '³', szlig: 'ß',
  aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', oslash: 'ø', Oslash: 'Ø',
};

/** The second half of names such as `eacute`. */
// prettier-ignore
const ACCENTS: Record<string, string | undefined> = {
  grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303', uml: '\u0308',
  ring: '\u030a', caron: '\u030c', cedil: '\u0327',
};

const MAX_CODE_POINT = 0x10ffff;
/** Browsers read the numbers from 128 to 159 as Windows-1252 does. */
const FROM_128 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function characterAt(code: number): string | undefined {
  if (!(code <= MAX_CODE_POINT)) return undefined;
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return FROM_128[code - 128] ?? (code && !isSurrogate ? String.fromCodePoint(code) : '\ufffd');
}

function decode(name: string): string | undefined {
  if (name[0] === '#') return name[1] && characterAt(Number(`0${name.slice(1)}`));
  if (Object.hasOwn(NAMED, name)) return NAMED[name];
  const accent = name.slice(1);
  return Object.hasOwn(ACCENTS, accent) ? (name[0] + ACCENTS[accent]).normalize() : undefined;
}

/** Decodes numbered entities and the common named ones. Others stay as they are. */
export const decodeEntities = (text: string): string =>
  text.replace(/&(#?\w{1,12});/g, (entity, name: string) => decode(name) ?? entity);
