import { dropBody, readBody } from '../read-body.js';
import { checkFileSize } from './limits.js';
import { afterFailedFetch, isPackaged } from './packaged.js';

/** Object stores such as S3 answer 403 for a file that does not exist. */
const MISSING_STATUSES = [403, 404, 410];

/** The address of a file in the folder `base`. A query on `base` moves to the end. */
export function fileUrl(base: string, file: string): string {
  const [, folder, query] = /^([^?#]*)([^#]*)/.exec(base)!;
  return folder.replace(/[^/]$/, '$&/') + file.split('/').map(encodeURIComponent).join('/') + query;
}

/** A file's bytes, or `undefined` if there is no such file. Reading stops at the size limit. */
export async function fetchFile(url: string): Promise<ArrayBuffer | undefined> {
  let response;
  try {
    response = await fetch(url);
  } catch (error) {
    if (isPackaged(url)) return afterFailedFetch(url);
    throw error;
  }
  // An app that does not answer in HTTP gives its files the status 0.
  const isFound = response.ok || (!response.status && isPackaged(url));
  if (isFound) return readBody(response, (size) => checkFileSize('it', size));
  dropBody(response);
  if (MISSING_STATUSES.includes(response.status)) return undefined;
  throw new Error(`the server answered ${response.status}`);
}
