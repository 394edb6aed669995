/** Enough of a file's start to see the zero bytes that ASCII keys have in UTF-16. */
const SAMPLE_BYTES = 4096;

/** Bytes 0x80 to 0x9F of Windows-1252. Some Node releases decode them as control characters instead. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Western words have no such run of accented letters; Cyrillic, Greek or Asian ones read as Windows-1252 do. */
const FOREIGN_CODE_PAGE = /(?=[\xC0-\xFF]{2})[\xA1-\xFF]{5}/;

/** Receives a fault in a file's text and the line, from 1, that it is on. */
export type OnFault = (line: number, fault: string) => void;

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** Decodes UTF-8 and UTF-16, with or without a byte-order mark, and else Windows-1252, which includes Latin-1. */
export function decode(bytes: Uint8Array, onFault: OnFault): string {
  const wide = utf16Flavor(bytes);
  if (wide) {
    const text = new TextDecoder(wide).decode(bytes);
    if (/^(\0[^\0]){3}|^([^\0]\0){3}/.test(text)) onFault(1, 'UTF-32 is not supported; save the file as UTF-8');
    return text;
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes, onFault);
  }
}

function utf16Flavor(bytes: Uint8Array): string | undefined {
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark === 0xfffe) return 'utf-16le';
  if (mark === 0xfeff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte ? 0 : 1));
  // A stray zero in a one-byte encoding must not count.
  if (Math.max(...zeros) > 1 + sample.length / 100) return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

function decodeLegacy(bytes: Uint8Array, onFault: OnFault): string {
  const asUtf8 = new TextDecoder().decode(bytes);
  const asWestern = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/^ï»¿/, '')
    .replace(/[\x80-\x9F]/g, (char) => WINDOWS_1252_EXTRAS[char.charCodeAt(0) - 0x80]);
  const invalid = asUtf8.replace(/[^\uFFFD]+/g, '').length;
  const valid = asUtf8.replace(/[^\x80-\uFFFC]+/g, '').length;
  let lines = splitLines(asWestern);
  if (valid >= invalid) {
    // A UTF-8 file into which an editor with another encoding has put some lines.
    const western = lines;
    lines = splitLines(asUtf8).map((line, index) => (line.includes('\uFFFD') ? western[index] : line));
  }
  const suspect = lines.findIndex((line) => FOREIGN_CODE_PAGE.test(line));
  if (suspect >= 0) onFault(suspect + 1, 'this is neither UTF-8 nor Western European text; save the file as UTF-8');
  return lines.join('\n');
}
