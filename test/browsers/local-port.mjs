// For programs that serve on a port of this machine, and print nothing when they are ready.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export const HOST = '127.0.0.1';
const POLL_MS = 50;
const POLLS = 600;

export async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Asks until the process `child` gives an answer, and returns that. */
export async function firstAnswer(child, name, ask) {
  for (let polls = 0; polls < POLLS && child.exitCode === null; polls++) {
    const answer = await ask().catch(() => undefined);
    if (answer) return answer;
    await sleep(POLL_MS);
  }
  throw new Error(`${name} did not start.`);
}
