// Turns whatever a reader gives for a file into a table of messages.
import { decode, type OnFault } from './decode.js';
import { quote, reasonOf } from './describe.js';
import { checkFileSize, checkNesting } from './limits.js';
import { parseProperties, type Table } from './properties.js';

/**
 * Messages by key. Nested objects and arrays join their keys with dots: `{ m: { ok: 'OK' } }`
 * defines `m.ok`.
 */
export interface MessageObject {
  readonly [key: string]: MessageValue;
}
type MessageValue =
  string | number | boolean | null | undefined | MessageObject | readonly MessageValue[];

/** The messages of one language of one bundle. */
export type Messages = MessageObject | ReadonlyMap<string, string>;

/** A file's bytes, its text, or its messages. */
export type FileContent = Uint8Array | ArrayBuffer | string | Messages;

/** A binary file has a fault on most lines, and the first ones say enough. */
const MAX_FAULTS_PER_FILE = 50;

/** How the index page starts that a development server sends in place of a missing file. */
const WEB_PAGE =
  /^\s*<(!--|(!doctype|\?xml|html|head|body|meta|title|link|script|style|div|h1)[\s>])/i;

/**
 * The table of a file, or `undefined` if the content is a web page. Faults in single entries go to
 * `onError`; a file that cannot be used at all throws.
 */
export function readTable(
  file: string,
  content: FileContent,
  onError: (error: Error) => void,
): Table | undefined {
  let faults = 0;
  const onFault: OnFault = (line, fault) => {
    faults++;
    if (faults > MAX_FAULTS_PER_FILE) return;
    const more =
      faults === MAX_FAULTS_PER_FILE ? ' (further faults in this file are not reported)' : '';
    onError(new SyntaxError(`${file}:${line}: ${fault}${more}`));
  };

  if (content instanceof ArrayBuffer) content = new Uint8Array(content);
  if (ArrayBuffer.isView(content)) {
    checkFileSize(file, content.byteLength);
    content = decode(
      new Uint8Array(content.buffer, content.byteOffset, content.byteLength),
      onFault,
    );
  }
  if (typeof content !== 'string') return tableOf(file, content);
  checkFileSize(file, content.length);
  if (WEB_PAGE.test(content)) return undefined;
  return file.endsWith('.json')
    ? tableOf(file, parseJson(file, content))
    : parseProperties(content, onFault);
}

function parseJson(file: string, text: string): Messages {
  try {
    return JSON.parse(text.trim() || '{}');
  } catch (cause) {
    throw new SyntaxError(`${file} is not valid JSON: ${reasonOf(cause)}`, { cause });
  }
}

/** @param source Names the messages in errors. */
export function tableOf(source: string, messages: Messages): Table {
  if (messages instanceof Map) return messages;
  if (Object.prototype.toString.call(messages) !== '[object Object]') {
    throw new TypeError(
      `${source} must hold an object of keys and messages, not ${quote(messages)}`,
    );
  }
  const table = new Map<string, string>();
  const add = (object: object, prefix: string, depth: number) => {
    checkNesting(source, depth);
    for (const [key, value] of Object.entries(object)) {
      if (value == null) continue;
      if (typeof value === 'object') add(value, `${prefix}${key}.`, depth + 1);
      else table.set(prefix + key, String(value));
    }
  };
  add(messages, '', 1);
  return table;
}
