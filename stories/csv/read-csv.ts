import Papa from 'papaparse';

export interface Sheet {
  names: string[];
  rows: string[][];
  /** Lines above the header, such as a title. */
  preamble: string[];
  /** The file names no encoding and is not UTF-8, so its letters may be wrong. */
  encodingIsGuessed: boolean;
}

function encodingOf(bytes: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows in the zero half of its separators and line breaks.
  const zerosAt = (parity: number) =>
    bytes.subarray(0, 1000).filter((byte, at) => !byte && at % 2 === parity).length;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (zerosAt(0) + zerosAt(1) > 2) return zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be';
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'utf-8';
  } catch {
    return 'windows-1252';
  }
}

const parse = (text: string, delimiter: string, preview = 0) =>
  Papa.parse<string[]>(text, { delimiter, preview, skipEmptyLines: 'greedy' });

/** The separator that splits the most lines alike. Commas come last, as numbers hold them too. */
function separatorOf(text: string): string {
  const evenLines = (separator: string) => {
    const widths = parse(text, separator, 50)
      .data.map((cells) => cells.length)
      .filter((width) => width > 1);
    return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
  };
  return ['\t', ';', '|', ','].reduce((best, next) =>
    evenLines(next) > evenLines(best) ? next : best,
  );
}

/** What is inside a Markdown code fence, if the text has one on a line of its own. */
function unfence(text: string): string {
  const opening = /^ {0,3}(`{3,}|~{3,})[\w -]*\n/m.exec(text);
  // Further down, a fence is likelier to be inside a quoted cell.
  if (!opening || text.slice(0, opening.index).includes('"')) return text;
  const inside = text.slice(opening.index + opening[0].length);
  return inside.split(new RegExp(`^ {0,3}${opening[1]}+ *$`, 'm'))[0];
}

/** Throws an error that says what is wrong with the file. */
export function readCsv(bytes: Uint8Array): Sheet {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  const encoding = encodingOf(bytes);
  const decoded = unfence(new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n'));
  // eslint-disable-next-line no-control-regex -- these mark a binary file
  if (isZip || /[\0-\x08]/.test(decoded)) {
    throw new Error('It is not text. In a spreadsheet, save it as CSV first.');
  }
  const [hint = '', separator] = /^sep=(.)\n/i.exec(decoded) ?? [];
  const text = decoded.slice(hint.length);
  const { data, errors } = parse(text, separator ?? separatorOf(text));
  if (errors.length)
    throw new Error(`Row ${(errors[0].row ?? 0) + 1} is broken: ${errors[0].message}.`);

  const filled = (cells: string[]) => cells.filter((cell) => cell.trim()).length;
  const headerAt = Math.max(
    0,
    data.slice(0, 10).findIndex((cells) => filled(cells) > 1),
  );
  const [header, ...rows] = data.slice(headerAt);
  if (!rows.length) throw new Error('It needs a header and at least one row.');
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), header.length);
  return {
    names: Array.from(
      { length: width },
      (_, index) => header[index]?.trim() || `Column ${index + 1}`,
    ),
    rows,
    encodingIsGuessed: encoding === 'windows-1252',
    preamble: data.slice(0, headerAt).map((cells) => cells.join(' ').trim()),
  };
}
