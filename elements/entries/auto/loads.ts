// Fetches each chunk once, either at once or after the first paint.
import { report } from '../../../src/errors.js';
import { pageLoading } from '../../dom/page-loading.js';
import { IS_SIMULATED } from '../../dom/workarounds/simulated-dom.js';
import { CHUNKS } from './chunks.js';

const loaded = new Set<string>();
const underWay = new Map<string, Promise<void>>();
const reported = new Set<string>();
/** The chunks that wait for the next paint. */
const queued = new Set<string>();

export function isMissing(name: string): boolean {
  return !loaded.has(name) && CHUNKS[name].applies !== false;
}

/** Never rejects: the page goes on without a chunk that fails, and the next call tries again. */
export function load(name: string): Promise<void> {
  if (!underWay.has(name)) underWay.set(name, fetchChunk(name));
  return underWay.get(name)!;
}

async function fetchChunk(name: string): Promise<void> {
  try {
    await CHUNKS[name].load();
    loaded.add(name);
  } catch (cause) {
    const error = new Error(`screen-space could not load "${name}": ${cause}`, { cause });
    if (!reported.has(name)) report(error);
    reported.add(name);
  }
  underWay.delete(name);
}

/** Leaves the network to what a screen is waiting for, until that screen has been painted. */
export async function loadAfterPaint(name: string): Promise<void> {
  const isFirst = !queued.size;
  queued.add(name);
  if (!isFirst) return;
  await pageLoading();
  do {
    await Promise.all(underWay.values());
    await nextPaint();
  } while (underWay.size);
  [...queued].filter(isMissing).forEach(load);
  queued.clear();
}

function nextPaint(): Promise<void> {
  if (IS_SIMULATED) return Promise.resolve();
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}
