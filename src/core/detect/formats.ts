import type { Format } from '../keys/format.js';
import { BLANK, DATE, NUMBER, TEXT, UNREADABLE, type Key } from '../keys/key.js';
import type { Criterion } from '../ordering/criterion.js';
import { isPlaceholder } from '../ordering/plain-value.js';
import { holdsDigit, MAX_PARSED_LENGTH } from '../parsers/layout.js';
import type { Kind, Parser } from './kind.js';
import { KINDS } from './kinds/index.js';

export interface ParsedFormat extends Format {
  kind: Kind;
  parse: Parser;
}

const readBlank = (text: string) => (isPlaceholder(text) ? BLANK : undefined);

export const WORDS_FORMAT: Format = { holds: 'words' };
export const NATIVE_FORMAT: Format = { holds: 'native', read: readBlank };

export function parsedFormat(kind: Kind, parser: Parser): ParsedFormat {
  const parse: Parser = (text) => (text.length > MAX_PARSED_LENGTH ? undefined : parser(text));
  function read(text: string) {
    const value = parse(text);
    if (value === undefined) return readBlank(text);
    return { class: kind.type === 'date' ? DATE : NUMBER, value };
  }
  return { holds: 'parsed', kind, parse, read };
}

/** The formats that a column may have, likeliest first. */
export const candidatesFor = (criterion: Criterion): ParsedFormat[] =>
  KINDS.filter(({ type }) => criterion.type === 'auto' || criterion.type === type).flatMap((kind) =>
    kind.parsersFor(criterion).map((parser) => parsedFormat(kind, parser)),
  );

/** Whether a cell counts against the format that made its key. */
export const isMisfit = (key: Key): boolean =>
  key === UNREADABLE || (key.class === TEXT && holdsDigit(key.value as string));
