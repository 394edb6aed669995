// Turns whatever a reader gives for a file into a table of messages.
import { decode, type OnFault } from './decode.js';
import { quote } from './describe.js';
import type { Dialect } from './dialects/dialect.js';
import { isChromeFile } from './dialects/entries.js';
import { tableOf } from './dialects/recognize.js';
import { doublesApostrophes } from './format/quoting.js';
import { parseJson } from './json.js';
import { checkFileSize } from './limits.js';
import { otherFormatByContent } from './other-formats.js';
import { parseProperties } from './properties.js';
import type { FileContent, Table } from './table.js';

/** A binary file has a fault on most lines, and the first ones say enough. */
const MAX_FAULTS_PER_FILE = 50;

/** How the index page starts that a development server sends in place of a missing file. */
const WEB_PAGE =
  /^\s*<(!--|(!doctype|\?xml|html|head|body|meta|title|link|script|style|div|h1)[\s>])/i;

/** A page may leave out all of those tags, and start with any other. */
const BARE_WEB_PAGE = /^\s*<[a-z][^]*<\/script>/i;

/** Read as `.properties`, a JSON file would give a bundle of wrong keys and no error. */
const JSON_OBJECT = /^\s*\{\s*"[^"]*"\s*:/;

/** A problem in a file that still loads. */
export class FileWarning extends SyntaxError {}

/**
 * The table of a file, or `undefined` if the content is a web page or in another format. That
 * format and faults in single entries go to `onError`; a file that cannot be used at all throws.
 */
export function readTable(
  file: string,
  content: FileContent,
  onError: (error: Error) => void,
  dialect?: Dialect,
): Table | undefined {
  let faults = 0;
  const onFault: OnFault = (line, fault) => {
    faults++;
    if (faults > MAX_FAULTS_PER_FILE) return;
    const more =
      faults === MAX_FAULTS_PER_FILE ? ' (further faults in this file are not reported)' : '';
    onError(new FileWarning(`${file}:${line}: ${fault}${more}`));
  };

  if (isArrayBuffer(content)) content = new Uint8Array(content);
  if (ArrayBuffer.isView(content)) {
    checkFileSize(file, content.byteLength);
    content = decode(
      new Uint8Array(content.buffer, content.byteOffset, content.byteLength),
      onFault,
    );
  }
  if (typeof content !== 'string') return tableOf(file, content, dialect);
  checkFileSize(file, content.length);
  const otherFormat = otherFormatByContent(content);
  if (otherFormat) onError(new FileWarning(`${file} ${otherFormat}`));
  if (otherFormat || WEB_PAGE.test(content) || BARE_WEB_PAGE.test(content)) return undefined;
  if (!file.endsWith('.json') && !JSON_OBJECT.test(content)) {
    return tableOf(file, parseProperties(file, content, onFault), dialect);
  }
  // Chrome takes comments in its messages.json.
  const takesComments = (value: unknown) =>
    dialect ? dialect === 'chrome' : isChromeFile(file, value);
  return tableOf(file, parseJson(file, content, takesComments), dialect);
}

/** The report for a file that is written for `apostrophes="quote"`, if this is one. */
export function apostropheWarning(
  file: string,
  { texts, json }: Table,
  dialect?: Dialect,
): FileWarning | undefined {
  const isJava = dialect ? dialect === 'java' : !json?.isI18next && !json?.entries.size;
  if (!isJava) return undefined;
  for (const [key, text] of texts) {
    if (!doublesApostrophes(text)) continue;
    return new FileWarning(
      `${file} writes '' for an apostrophe, as in ${quote(key)}, and both will show. ` +
        `Set apostrophes="quote" (the option apostrophes: 'quote') to read it as Java does` +
        (dialect ? '' : ', or dialect="icu" to read it as FormatJS does'),
    );
  }
}

/** `instanceof` would miss a buffer from another realm, as a simulated DOM's `fetch` may give. */
function isArrayBuffer(content: unknown): content is ArrayBuffer {
  return Object.prototype.toString.call(content) === '[object ArrayBuffer]';
}
