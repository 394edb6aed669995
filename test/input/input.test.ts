import { expect, fixture, html, waitUntil } from '@open-wc/testing';
import { lastOf } from '../../src/arrays.js';
import { browser, engine, finger, keys, mouse, needs, needsCss, resetInput } from './index.js';
import { stall } from '../helpers/stall.js';

const PATIENCE = { timeout: 10_000 };

const pad = () =>
  fixture<HTMLElement>(
    html`<div style="position: fixed; top:0;right:0;bottom:0;left:0; touch-action: none; user-select: none; -webkit-user-select: none"></div>`,
  );
const list = () =>
  fixture<HTMLElement>(
    html`<div style="height: 400px; overflow: auto"><div style="height: 5000px"></div></div>`,
  );

function record<E extends Event = PointerEvent>(target: EventTarget, ...types: string[]): E[] {
  const events: E[] = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event as E));
  return events;
}

afterEach(resetInput);

for (const pointer of [finger, mouse]) {
  describe(`the ${pointer.name}`, () => {
    it('has delivered trusted events when each call resolves', async () => {
      const events = record(await pad(), 'pointerdown', 'pointermove', 'pointerup');
      const last = () =>
        lastOf(
          events.map(({ type, clientX, clientY }) => [
            type,
            Math.round(clientX),
            Math.round(clientY),
          ]),
        );
      await pointer.down({ x: 100, y: 100 });
      expect(last()).to.eql(['pointerdown', 100, 100]);
      await pointer.moveBy({ x: 80 });
      expect(last()).to.eql(['pointermove', 180, 100]);
      await pointer.moveTo({ x: 50, y: 300 }, { steps: 1 });
      expect(last()).to.eql(['pointermove', 50, 300]);
      await pointer.up();
      expect(last()).to.eql(['pointerup', 50, 300]);
      expect(events.every((event) => event.isTrusted)).to.be.true;
    });

    it('clicks once a tap, also with a wobble', async () => {
      const button = await fixture(html`<button style="margin: 50px; padding: 20px">Go</button>`);
      const clicks = record(button, 'click');
      await pointer.tap(button);
      expect(clicks).to.have.length(1);
      await pointer.tap(button, { wobble: 3 });
      expect(clicks).to.have.length(2);
    });

    it('finds an element inside a frame', async () => {
      const frame = await fixture<HTMLIFrameElement>(
        html`<iframe style="margin: 150px; border: 30px solid"></iframe>`,
      );
      frame.srcdoc = '<button>Go</button>';
      await waitUntil(() => frame.contentDocument!.querySelector('button'), 'no page', PATIENCE);
      const button = frame.contentDocument!.querySelector('button')!;
      const clicks = record(button, 'click');
      await pointer.tap(button);
      expect(clicks).to.have.length(1);
    });

    it('rests at the end of a drag', async () => {
      const events = record(await pad(), 'pointermove', 'pointerup');
      await pointer.drag({ x: 400, y: 400 }, { y: -200 });
      const [move, up] = events.slice(-2);
      expect(up.clientY).to.equal(200);
      expect(up.timeStamp - move.timeStamp).to.be.above(200);
      expect(up.timeStamp).to.be.below(performance.now() + 2);
    });

    it('is still moving at the end of a flick', async function () {
      needs(this, 'exact-timing');
      const events = record(await pad(), 'pointermove', 'pointerup');
      await pointer.flick({ x: 400, y: 400 }, { y: -160 });
      const up = lastOf(events)!;
      const recent = events.find(({ timeStamp }) => up.timeStamp - timeStamp < 100)!;
      expect(recent.clientY).to.be.above(up.clientY);
    });

    it('flicks at the exact speed while the page is busy', async function () {
      needs(this, 'exact-timing');
      const target = await pad();
      const events = record(target, 'pointerdown', 'pointermove', 'pointerup');
      target.addEventListener('pointerdown', () => stall(150));
      await pointer.flick({ x: 400, y: 400 }, { y: -160, ms: 80 });
      const [down, ...rest] = events.slice(events.findIndex(({ type }) => type === 'pointerdown'));
      expect(lastOf(rest)!.clientY).to.equal(240);
      for (const { clientY, timeStamp } of rest)
        expect(timeStamp - down.timeStamp).to.be.closeTo((400 - clientY) / 2, 0.5);
    });

    it('lifts while moving unless the test pauses, and never runs time backwards', async function () {
      needs(this, 'exact-timing');
      const events = record(await pad(), 'pointerdown', 'pointermove', 'pointerup');
      const rest = () => lastOf(events)!.timeStamp - events[events.length - 2]!.timeStamp;
      await pointer.down({ x: 400, y: 400 });
      await pointer.moveBy({ x: 100 });
      await pointer.up();
      expect(rest()).to.be.below(20);
      await pointer.down({ x: 400, y: 400 });
      await pointer.moveBy({ x: 100 });
      await new Promise((resolve) => setTimeout(resolve, 150));
      await pointer.up();
      expect(rest()).to.be.above(145);
      events
        .slice(1)
        .forEach((event, i) => expect(event.timeStamp).to.be.at.least(events[i].timeStamp - 0.2));
    });

    it('is lifted by resetInput', async () => {
      const ends = record(await pad(), 'pointerup', 'pointercancel');
      await pointer.down({ x: 100, y: 100 });
      await resetInput();
      expect(ends).to.have.length(1);
    });
  });
}

describe('only a finger', () => {
  it('arrives as a touch', async function () {
    needs(this, 'touch');
    const target = await pad();
    const events = record(target, 'pointerdown', 'touchstart', 'touchmove', 'touchend');
    await finger.drag(target, { x: 100, steps: 1 });
    expect(events.map(({ type }) => type)).to.eql([
      'pointerdown',
      'touchstart',
      'touchmove',
      'touchend',
    ]);
    expect(events[0].pointerType).to.equal('touch');
  });

  it('can be cancelled', async function () {
    needs(this, 'touch-cancel');
    const ends = record(await pad(), 'pointerup', 'pointercancel');
    await finger.down({ x: 100, y: 100 });
    await finger.cancel();
    expect(ends.map(({ type }) => type)).to.eql(['pointercancel']);
  });

  it('can be joined by a second', async function () {
    needs(this, 'multi-touch');
    const events = record(await pad(), 'pointerdown', 'pointerup');
    await finger.down({ x: 100, y: 100 });
    await finger.second({ x: 300, y: 100 });
    await finger.moveBy({ y: 50 });
    await finger.up();
    const seen = events.map(({ type, clientX, clientY }) => `${type} ${clientX} ${clientY}`);
    expect(seen).to.have.members([
      'pointerdown 100 100',
      'pointerdown 300 100',
      'pointerup 100 150',
      'pointerup 300 100',
    ]);
  });

  it('pans natively, unless touch-action forbids it', async function () {
    needs(this, 'native-touch');
    const box = await list();
    box.style.touchAction = 'none';
    await finger.drag(box, { y: -150 });
    expect(box.scrollTop).to.equal(0);
    box.style.touchAction = '';
    await finger.drag(box, { y: -150 });
    expect(box.scrollTop).to.be.closeTo(150, 20);
  });

  it('zooms the page with a pinch', async function () {
    needs(this, 'native-touch');
    await finger.pinch({ x: 400, y: 300 }, 2);
    expect(visualViewport!.scale).to.be.above(1.3);
    await browser.resetZoom();
    expect(visualViewport!.scale).to.equal(1);
  });

  it("sets off the browser's own history swipe", async function () {
    needs(this, 'history-swipe');
    history.pushState('swipe me', '');
    await finger.drag({ x: 50, y: 300 }, { x: 600 });
    await waitUntil(() => history.state === null, 'the browser did not go back', PATIENCE);
  });
});

describe('only the mouse', () => {
  it('has further buttons', async function () {
    needs(this, 'mouse-buttons');
    const target = await pad();
    target.addEventListener('contextmenu', (event) => event.preventDefault());
    const events = record(target, 'pointerdown', 'pointerup');
    await mouse.down(target, { button: 2 });
    await mouse.up({ button: 2 });
    expect(events.map(({ type, button }) => `${type} ${button}`)).to.eql([
      'pointerdown 2',
      'pointerup 2',
    ]);
  });

  it('can be released outside the window', async function () {
    needs(this, 'outside-window');
    const target = await pad();
    target.addEventListener('pointerdown', (event) => target.setPointerCapture(event.pointerId));
    const ups = record(target, 'pointerup');
    await mouse.drag({ x: 700, y: 300 }, { x: 300, restMs: 0 });
    expect(ups).to.have.length(1);
  });

  it('turns its wheel once for each call, and by that much', async function () {
    needs(this, 'wheel');
    const box = await list();
    const turns = record(document, 'wheel');
    for (const [y, offset] of [
      [120, 120],
      [120, 240],
      [-240, 0],
    ]) {
      await mouse.wheel(box, { y });
      await waitUntil(
        () => Math.abs(box.scrollTop - offset) < 2,
        `did not scroll to ${offset}`,
        PATIENCE,
      );
    }
    expect(turns.map(({ deltaY }) => deltaY)).to.eql([120, 120, -240]);
  });
});

describe('the keys', () => {
  it('type, move focus and press buttons', async () => {
    const form = await fixture(html`<div><input /><button>Go</button></div>`);
    const [input, button] = form.children as unknown as [HTMLInputElement, HTMLButtonElement];
    const clicks = record(button, 'click');
    input.focus();
    await keys.type('Hi +1');
    await keys.press('+');
    expect(input.value).to.equal('Hi +1+');
    await keys.press('Tab');
    await keys.press('Enter');
    await keys.press(' ');
    expect(clicks).to.have.length(2);
    await keys.press('Shift+Tab');
    expect(document.activeElement === input).to.be.true;
  });

  it('arrive under their DOM names', async () => {
    const input = await fixture<HTMLElement>(html`<input />`);
    const events = record<KeyboardEvent>(input, 'keydown');
    const names = [
      'ArrowUp',
      'ArrowDown',
      'ArrowLeft',
      'ArrowRight',
      'PageUp',
      'PageDown',
      'Home',
      'End',
      'Escape',
      'Backspace',
      'Enter',
    ];
    input.focus();
    for (const name of names) await keys.press(name);
    expect(events.map(({ key }) => key)).to.eql(names);
  });

  it('repeat while held, until resetInput', async function () {
    needs(this, 'key-repeat');
    const input = await fixture<HTMLElement>(html`<input />`);
    const events = record<KeyboardEvent>(input, 'keydown', 'keyup');
    input.focus();
    await keys.down('ArrowDown');
    await keys.down('ArrowDown');
    await resetInput();
    expect(events.map(({ type, repeat }) => `${type} ${repeat}`)).to.eql([
      'keydown false',
      'keydown true',
      'keyup false',
    ]);
  });
});

describe('the browser', () => {
  it('is the engine that it says, at 800 by 600', () => {
    const agent = navigator.userAgent;
    expect(engine.replace(/\d+/, '')).to.equal(
      agent.includes('Firefox') ? 'firefox' : agent.includes('Chrome') ? 'chromium' : 'webkit',
    );
    if (/\d/.test(engine)) expect(agent).to.contain(engine.replace('chromium', 'Chrome/'));
    expect([innerWidth, innerHeight]).to.eql([800, 600]);
    if (engine.startsWith('chromium')) expect(navigator.maxTouchPoints).to.be.above(0);
  });

  it('emulates preferences until resetInput', async function () {
    needs(this, 'emulate');
    needsCss(this, 'forced-color-adjust: none');
    const queries = [
      '(prefers-reduced-motion: reduce)',
      '(prefers-color-scheme: dark)',
      '(forced-colors: active)',
    ];
    const matches = () => queries.map((query) => matchMedia(query).matches);
    await browser.emulate({ reducedMotion: true, colorScheme: 'dark' });
    expect(matches()).to.eql([true, true, false]);
    await browser.emulate({ colorScheme: 'light', forcedColors: 'active' });
    expect(matches()).to.eql([true, false, true]);
    await resetInput();
    expect(matches()).to.eql([false, false, false]);
  });

  it('changes size until resetInput', async function () {
    needs(this, 'viewport');
    await browser.viewport({ width: 390, height: 700 });
    expect([innerWidth, innerHeight]).to.eql([390, 700]);
    await resetInput();
    expect([innerWidth, innerHeight]).to.eql([800, 600]);
  });

  for (const deviceScaleFactor of [1, 2]) {
    it(`reads a pixel at a scale of ${deviceScaleFactor}`, async function () {
      needs(this, 'pixel');
      if (deviceScaleFactor !== 1) needs(this, 'device-scale');
      await browser.viewport({ width: 800, height: 600, deviceScaleFactor });
      const dot = await fixture(
        html`<div style="position: fixed; left: 300px; top: 200px; padding: 2px; background: rgb(10 120 230)"></div>`,
      );
      expect(await browser.pixel(dot)).to.eql([10, 120, 230]);
      expect(await browser.pixel({ x: 305, y: 202 })).to.eql([255, 255, 255]);
    });
  }

  it('lists the names that a screen reader meets', async function () {
    needs(this, 'accessibility');
    await fixture(
      html`<div><button aria-label="Here"></button><button inert aria-hidden=${!('inert' in document.body)}>Inert</button><p hidden>Hidden</p></div>`,
    );
    const names = await browser.accessibleNames();
    expect(names).to.include('Here');
    expect(names).not.to.include('Inert');
    expect(names).not.to.include('Hidden');
  });

  it('counts nodes and listeners until they are garbage', async function () {
    needs(this, 'counters');
    const before = await browser.counters();
    const expectGrowth = async (count: number) => {
      const now = await browser.counters();
      // The counts are the whole process's, which may still be letting go of an earlier test's.
      expect(now.nodes - before.nodes).to.be.within(count - before.nodes, count);
      expect(now.listeners - before.listeners).to.be.within(count - before.listeners, count);
    };
    const kept = Array.from({ length: 10_000 }, () => document.createElement('p'));
    kept.forEach((node) => node.addEventListener('click', () => {}));
    await expectGrowth(10_000);
    kept.length = 0;
    await expectGrowth(0);
  });

  it('stops frames while hidden', async function () {
    needs(this, 'hide');
    await browser.hide();
    expect(document.visibilityState).to.equal('hidden');
    let frames = 0;
    const count = () => ++frames < 3 && requestAnimationFrame(count);
    requestAnimationFrame(count);
    await new Promise((resolve) => setTimeout(resolve, 300));
    // Firefox still gives a hidden tab about one frame a second.
    expect(frames).to.be.below(3);
    await browser.show();
    await waitUntil(() => frames === 3, 'frames did not resume', PATIENCE);
  });
});
