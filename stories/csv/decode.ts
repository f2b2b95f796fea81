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

/** A file's text, with plain line breaks. Throws if it is not text. */
export function decode(bytes: Uint8Array) {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  // eslint-disable-next-line no-control-regex -- these mark a binary file
  if (isZip || /[\0-\x08]/.test(text)) {
    throw new Error('It is not text. In a spreadsheet, save it as CSV first.');
  }
  // Programs from DOS end a file with Ctrl-Z.
  return { text: text.replace(/\cZ\n*$/, ''), encodingIsGuessed: encoding === 'windows-1252' };
}
