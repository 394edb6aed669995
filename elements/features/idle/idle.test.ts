import { expect } from '@open-wc/testing';
import { deferred } from '../../../src/screens/testing/world.js';
import { plugGamepad } from '../../../test/helpers/gamepad.js';
import { quickTransitions } from '../../../test/helpers/pace.js';
import { CRAWL, NOW, page, record, screens, stackOf, until } from '../../../test/helpers/page.js';
import { warnedBy } from '../../../test/helpers/reports.js';
import { finger, keys, mouse, needs } from '../../../test/input/index.js';
import { kiosk, outlast, walkAway } from './testing/idle.js';

const MIDDLE = { x: 200, y: 200 };
const OUTSIDE = { x: 600, y: 300 };

describe('idle-timeout', () => {
  quickTransitions();

  it('takes ms, s and min, and warns once of anything else', async () => {
    const { space } = await screens();
    const idles = record(space, 'screen-idle');
    const bad = ['60', '0s', '-1s', 'soon', '1 s', '3000000s', ''];
    const warnings = await warnedBy(async () => {
      for (const value of [...bad, ...bad, '500ms', '1.5S', ' 2min ']) {
        space.setAttribute('idle-timeout', value);
        await outlast(0);
      }
    });
    expect(warnings.map((text) => /not "(.*)"/.exec(text)[1])).to.eql(bad);
    expect(idles).to.be.empty;
    space.idleTimeout = '.02s';
    await until(() => idles.length);
  });

  it('stops when the attribute is removed, and when the space leaves the page', async () => {
    for (const end of [
      (space) => space.removeAttribute('idle-timeout'),
      (space) => space.remove(),
    ]) {
      const { space } = await kiosk();
      const idles = record(space, 'screen-idle');
      space.setAttribute('idle-timeout', '20ms');
      await space.updateComplete;
      end(space);
      await outlast(60);
      expect(idles).to.be.empty;
    }
  });

  it('resets once, and not again until someone comes or a script changes the screen', async () => {
    const { space, A } = await kiosk({ a: '<button></button>' });
    const idles = record(space, 'screen-idle');
    space.idleTimeout = '20ms';
    await until(() => idles.length);
    A.firstElementChild.click();
    await outlast(100);
    expect(idles).to.have.length(1);
    space.add('B', NOW);
    await until(() => stackOf(space) === 'A');
    expect(idles).to.have.length(2);
  });

  describe('hears', () => {
    /** Only input sets the timer going again after a reset. */
    async function expectHeard(space, act) {
      await walkAway(space);
      await act();
      await walkAway(space);
    }

    it('a mouse, a finger, a wheel and a key outside the space, though the page stops them', async () => {
      const { space } = await kiosk();
      const types = ['pointermove', 'pointerdown', 'pointerup', 'touchstart', 'wheel', 'keydown'];
      const stop = (event) => event.stopImmediatePropagation();
      for (const type of types) document.addEventListener(type, stop, true);
      try {
        await expectHeard(space, () => mouse.moveTo(OUTSIDE));
        for (const act of [
          () => finger.tap(OUTSIDE),
          () => mouse.wheel(OUTSIDE, { y: 10 }),
          () => keys.press('a'),
        ]) {
          await act();
          await walkAway(space);
        }
      } finally {
        for (const type of types) document.removeEventListener(type, stop, true);
      }
    });

    it('text that comes with no key', async () => {
      const { space, field } = await kiosk({ a: '<input id="field">' });
      await expectHeard(space, () => {
        field.focus();
        document.execCommand('insertText', false, 'Ann');
      });
      expect(field.value).to.equal('');
    });

    it('a frame that came later', async () => {
      const { space, root } = await kiosk();
      const iframe = Object.assign(document.createElement('iframe'), { srcdoc: 'Map' });
      await new Promise((resolve) => root.appendChild(iframe).addEventListener('load', resolve));
      await expectHeard(space, () => mouse.tap(iframe));
    });

    it('a gamepad, but not a stick that drifts', async () => {
      const { space } = await kiosk();
      const pad = plugGamepad();
      try {
        await expectHeard(space, async () => {
          await pad.down('Start');
          await outlast(100);
          await pad.up('Start');
          await outlast(100);
        });
        const idles = record(space, 'screen-idle');
        space.idleTimeout = '20ms';
        pad.axes[0] = 0.2;
        await outlast(150);
        expect(idles).to.be.empty;
      } finally {
        pad.unplug();
      }
    });

    for (const pointer of [finger, mouse]) {
      it(`a ${pointer.name} that is held down, until it lifts from an element that has gone`, async function () {
        if (pointer === finger) needs(this, 'native-touch');
        const { space, A } = await kiosk({ a: '<div style="height:400px"></div>' });
        const idles = record(space, 'screen-idle');
        await pointer.down(MIDDLE);
        A.firstElementChild.remove();
        space.idleTimeout = '20ms';
        await outlast(100);
        expect(idles).to.be.empty;
        await pointer.up();
        await until(() => idles.length);
      });
    }
  });

  describe('with a prompt', () => {
    async function prompted() {
      const found = await kiosk({ c: '<button id="here" data-screen-answer="yes">Yes</button>' });
      const { space } = found;
      await space.add('B');
      space.addEventListener('screen-idle', (event) => event.waitUntil(space.ask('C')));
      await walkAway(space);
      await space.settled();
      expect(stackOf(space)).to.equal('ABC');
      return found;
    }

    it('stays for a visitor who answers, and asks again later', async () => {
      const { space, here } = await prompted();
      await mouse.tap(here);
      await space.settled();
      await outlast(0);
      expect(stackOf(space)).to.equal('AB');
      await walkAway(space);
      expect(stackOf(space)).to.equal('ABC');
    });

    it('resets when its countdown closes it', async () => {
      const { space, C } = await prompted();
      C.answer();
      await until(() => stackOf(space) === 'A');
    });
  });

  describe('brings back the initial stack', () => {
    it('afresh, past the guards, as one change', async () => {
      const { space, A, B } = await kiosk({ space: 'initial="A B"' });
      await space.reset('C', NOW);
      await space.add('B', { params: { who: 'Ann' } });
      space.addEventListener('screen-leave', (event) => event.preventDefault(), true);
      const events = record(space, 'screen-leave', 'screen-init', 'screen-change');
      await walkAway(space);
      expect([stackOf(space), { ...B.params }, space.focused]).to.eql(['AB', {}, B]);
      expect(events.map(({ type, target }) => [type, target])).to.eql([
        ['screen-init', A],
        ['screen-init', B],
      ]);
      await space.add('C');
      const changes = record(space, 'screen-change');
      await walkAway(space);
      expect(changes.map(({ from, to }) => from.name + to.name)).to.eql(['CB']);
    });

    for (const call of ['pop', 'replace', 'reset', 'restart', 'popTo']) {
      it(`while a guard thinks over a ${call}`, async () => {
        const { space, B } = await kiosk();
        await space.add('B', NOW);
        const thought = deferred();
        B.addEventListener('screen-leave', (event) => event.waitUntil(thought.promise));
        const done = space[call]({ replace: 'C', reset: 'C', popTo: 'A' }[call]);
        const leaves = record(space, 'screen-leave');
        await walkAway(space);
        thought.resolve(true);
        await done;
        await space.settled();
        expect([stackOf(space), leaves]).to.eql(['A', []]);
      });
    }

    it('during a transition, a load and a question', async () => {
      const { space, C } = await kiosk({ style: CRAWL });
      C.addEventListener('screen-wake', (event) => event.waitUntil(new Promise(() => {})));
      const calls = [space.ask('B'), space.add('C')];
      await walkAway(space);
      expect(await Promise.all(calls)).to.eql([undefined, false]);
      expect([stackOf(space), space.transiting]).to.eql(['A', false]);
    });

    it('in a nested space too, and forgets the params of closed screens', async () => {
      const { space, inner, Y } = await page(`<screen-space idle-timeout="10min">
        <game-screen name="A"></game-screen>
        <game-screen name="B"><screen-space id="inner">
          <game-screen name="X"></game-screen>
          <game-screen name="Y"><b data-screen-param="who">guest</b></game-screen>
        </screen-space></game-screen>
      </screen-space>`);
      await space.add('B');
      await inner.add('Y', { params: { who: 'Ann' } });
      await walkAway(space);
      expect([stackOf(inner), { ...Y.params }, Y.textContent]).to.eql(['X', {}, 'guest']);
      await space.add('B');
      await inner.add('Y');
      expect(stackOf(inner)).to.equal('XY');
    });
  });
});
