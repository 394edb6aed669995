import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

const TIMEOUT_MS = 15_000;
const POLL_MS = 25;

/** Waits until `read` gives the expected value, and throws with the last one if it never does. */
export async function eventually(read, expected) {
  const end = Date.now() + TIMEOUT_MS;
  while (Date.now() < end && !isDeepStrictEqual(await read(), expected)) await setTimeout(POLL_MS);
  if (Date.now() >= end) assert.deepEqual(await read(), expected);
}
