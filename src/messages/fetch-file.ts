import { checkFileSize } from './limits.js';

/** Object stores such as S3 answer 403 for a file that does not exist. */
const MISSING_STATUSES = [403, 404, 410];

/**
 * The address of a file in the folder `base`. A query on `base`, such as a version, moves to the
 * end.
 */
export function fileUrl(base: string, file: string): string {
  const [, folder, query] = /^([^?#]*)([^#]*)/.exec(base)!;
  return folder.replace(/[^/]$/, '$&/') + file.split('/').map(encodeURIComponent).join('/') + query;
}

/**
 * A file's bytes, or `undefined` if the server has no such file. Stops reading once it is over the
 * size limit.
 */
export async function fetchFile(url: string): Promise<ArrayBuffer | undefined> {
  const response = await fetch(url);
  const reader = response.body?.getReader();
  try {
    if (MISSING_STATUSES.includes(response.status)) return undefined;
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    checkFileSize('it', Number(response.headers.get('content-length')));
    if (!reader) return await response.arrayBuffer();

    const chunks = [];
    let size = 0;
    for (let read = await reader.read(); read.value; read = await reader.read()) {
      size += read.value.length;
      checkFileSize('it', size);
      chunks.push(read.value);
    }
    return await new Blob(chunks).arrayBuffer();
  } finally {
    // An unread body would hold its connection.
    reader?.cancel().catch(() => {});
  }
}
