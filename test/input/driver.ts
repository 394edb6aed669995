import { executeServerCommand } from '@web/test-runner-commands';
// test/browsers/driver-plugin.mjs makes it.
import served from '/engine.js';

const ABILITIES = [
  'touch',
  'touch-cancel',
  'multi-touch',
  'native-touch',
  'history-swipe',
  'outside-window',
  'exact-timing',
  'mouse-buttons',
  'wheel',
  'key-repeat',
  'emulate',
  'viewport',
  'device-scale',
  'accessibility',
  'counters',
  'hide',
  'pixel',
  'film',
  'pen',
  'print',
  'safe-area',
  'modern-overflow',
] as const;

/**
 * `touch` is a finger's events; without it `finger` moves the mouse. `native-touch` is the
 * browser's own panning and zooming. Without `exact-timing` a gesture is as fast as the driver
 * manages, and without `outside-window` a pointer stops at the viewport's edge.
 * `modern-overflow` is a plain box's: it scrolls to the end padding and to wrapped lines.
 */
export type Ability = (typeof ABILITIES)[number];

interface Engine {
  engine: 'chromium' | 'chromium87' | 'chromium102' | 'firefox' | 'webkit';
  lacks: Partial<Record<Ability, string>>;
}

export const { engine, lacks } = served as Engine;

/** Skips the running test, saying why, unless this engine's driver has all the abilities. */
export function needs(context: { skip(): never }, ...abilities: Ability[]): void {
  const unknown = abilities.find((ability) => !ABILITIES.includes(ability));
  if (unknown) throw new Error(`Unknown ability "${unknown}". Use one of ${ABILITIES.join(', ')}.`);
  const missing = abilities.find((ability) => lacks[ability]);
  if (missing) skip(context, lacks[missing]!);
}

/** Skips the running test unless the engine knows this declaration or `selector(…)`. */
export function needsCss(context: { skip(): never }, condition: string): void {
  if (!CSS.supports(condition)) skip(context, `the engine lacks ${condition}`);
}

/** The report ends with the reasons. */
export function skip(context: { skip(): never }, reason: string): never {
  executeServerCommand('skip', reason);
  return context.skip();
}

/** Calls a method of the engine's driver in test/browsers/. */
export async function call<T = void>(method: string, ...args: unknown[]): Promise<T> {
  return (await executeServerCommand<{ value: T }, unknown>('driver', { method, args })).value;
}

// Taken now, so that a test that counts frame requests does not count these.
const requestFrame = requestAnimationFrame.bind(window);

/**
 * Waits out a whole frame: queued input is delivered at its start, and the hit-testing data is sent
 * at its end.
 */
export async function wholeFrame(): Promise<void> {
  for (let i = 0; i < 2 && !document.hidden; i++) await new Promise(requestFrame);
}
