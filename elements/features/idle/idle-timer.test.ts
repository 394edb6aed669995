import { expect } from '@open-wc/testing';
import { deferred } from '../../../src/screens/testing/world.js';
import { reportedBy } from '../../../test/helpers/reports.js';
import type { ScreenIdleEvent } from './events.js';
import { IdleTimer } from './idle-timer.js';

const REAL = { setTimeout, clearTimeout };

/** A timer of 10 s, on a clock that moves only by `pass`. */
function timerWith(onIdle: (event: ScreenIdleEvent) => void = () => {}) {
  const seen = { idles: 0, resets: 0, timeouts: 0, isHeld: false };
  let now = 0;
  let due: { at: number; action(): void } | undefined;
  performance.now = () => now;
  Object.assign(window, {
    setTimeout(action, ms) {
      due = { at: now + ms, action };
      return -++seen.timeouts;
    },
    clearTimeout: () => (due = undefined),
  });
  const target = document.createElement('div');
  target.addEventListener('screen-idle', (event) => {
    seen.idles++;
    onIdle(event);
  });
  const timer = new IdleTimer({ target, isHeld: () => seen.isHeld, reset: () => seen.resets++ });
  timer.setTimeoutMs(10_000);
  const microtasks = async () => {
    for (let turn = 0; turn < 10; turn++) await undefined;
  };
  async function pass(seconds: number) {
    const end = now + seconds * 1000;
    await microtasks();
    while (due && due.at <= end) {
      const { at, action } = due;
      due = undefined;
      now = at;
      action();
      await microtasks();
    }
    now = end;
    return `${seen.idles} idle, ${seen.resets} reset`;
  }
  return { timer, seen, pass };
}

function test(name: string, body: () => Promise<void>) {
  it(name, () =>
    body().finally(() => {
      Object.assign(window, REAL);
      delete performance.now;
    }),
  );
}

describe('the idle timer', () => {
  test('counts from the last input, with no new timeout for each', async () => {
    const { timer, seen, pass } = timerWith();
    await pass(9);
    for (let moves = 0; moves < 100; moves++) timer.noteInput();
    expect([await pass(9.9), seen.timeouts]).to.eql(['0 idle, 0 reset', 2]);
    expect(await pass(0.1)).to.equal('1 idle, 1 reset');
    expect(await pass(1000)).to.equal('1 idle, 1 reset');
  });

  test('starts again after a refusal', async () => {
    const { pass } = timerWith((event) => event.preventDefault());
    expect(await pass(35)).to.equal('3 idle, 0 reset');
  });

  test('waits for a held press, but not for ever', async () => {
    const { seen, pass } = timerWith();
    seen.isHeld = true;
    expect(await pass(119)).to.equal('0 idle, 0 reset');
    expect(await pass(1)).to.equal('1 idle, 1 reset');
  });

  for (const [answer, isUsed, resets] of [
    [false, false, 0],
    [true, true, 1],
    [undefined, false, 1],
    [undefined, true, 0],
    ['yes', true, 0],
  ] as const) {
    const outcome = resets ? 'resets' : 'starts again';
    test(`${outcome} on an answer of ${answer}, ${isUsed ? 'with' : 'without'} input`, async () => {
      const wait = deferred();
      const { timer, pass } = timerWith((event) => event.waitUntil(wait.promise));
      expect(await pass(40)).to.equal('1 idle, 0 reset');
      if (isUsed) timer.noteInput();
      wait.resolve(answer);
      expect(await pass(9)).to.equal(`1 idle, ${resets} reset`);
      expect(await pass(1)).to.contain(`${2 - resets} idle`);
    });
  }

  test('reports a promise that rejects, and resets', async () => {
    const { pass } = timerWith((event) => event.waitUntil(Promise.reject(new Error('Offline'))));
    const reports = await reportedBy(async () => expect(await pass(10)).to.contain('1 reset'));
    expect(reports).to.eql(['Offline']);
  });

  test('gives up on a promise after a minute, and ignores its late answer', async () => {
    const wait = deferred();
    const { timer, pass } = timerWith((event) => event.waitUntil(wait.promise));
    expect(await pass(69)).to.equal('1 idle, 0 reset');
    expect(await pass(1)).to.equal('1 idle, 1 reset');
    timer.noteInput();
    wait.resolve(true);
    expect(await pass(1)).to.equal('1 idle, 1 reset');
  });
});
