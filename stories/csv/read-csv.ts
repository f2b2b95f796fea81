import Papa from 'papaparse';

export interface Sheet {
  names: string[];
  rows: string[][];
  /** Lines above the header, such as a title. */
  preamble: string[];
}

function decode(bytes: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows in the zero half of its separators and line breaks.
  const zerosAt = (parity: number) =>
    bytes.subarray(0, 1000).filter((byte, at) => !byte && at % 2 === parity).length;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  if (zerosAt(0) + zerosAt(1) > 2)
    return new TextDecoder(zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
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

/** Throws an error that says what is wrong with the file. */
export function readCsv(bytes: Uint8Array): Sheet {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  const decoded = decode(bytes).replace(/\r\n?/g, '\n');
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
    preamble: data.slice(0, headerAt).map((cells) => cells.join(' ').trim()),
  };
}
