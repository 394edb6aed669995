import { call, wholeFrame } from './driver.js';

type Stroke = { type: 'down' | 'up'; key: string };

const held = new Set<string>();

/** The keys of `Shift+Tab`, modifiers first. A final plus is the key itself. */
const split = (chord: string) => chord.split(/\+(?!$)/).map((key) => (key === 'Space' ? ' ' : key));
const downs = (chord: string) => split(chord).map((key): Stroke => ({ type: 'down', key }));
const ups = (chord: string) =>
  split(chord)
    .map((key): Stroke => ({ type: 'up', key }))
    .reverse();

async function send(strokes: Stroke[]): Promise<void> {
  for (const { type, key } of strokes) {
    if (type === 'down') held.add(key);
    else held.delete(key);
  }
  await call('keys', strokes);
  await wholeFrame();
}

/** A key is named as in `KeyboardEvent.key`, after any modifiers: `ArrowDown`, `Shift+Tab`. */
export const keys = {
  press: (key: string) => send([...downs(key), ...ups(key)]),
  /** Sent again while the key is down, it is an auto-repeat. */
  down: (key: string) => send(downs(key)),
  up: (key: string) => send(ups(key)),
  async type(text: string): Promise<void> {
    await call('type', text);
    await wholeFrame();
  },
};

export async function releaseKeys(): Promise<void> {
  if (held.size) await send([...held].flatMap(ups));
}
