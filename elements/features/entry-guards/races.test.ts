import { expect } from '@open-wc/testing';
import { deferred } from '../../../src/screens/testing/world.js';
import { crawling } from '../../../test/helpers/hurry.js';
import {
  hurry,
  NOW,
  page,
  placeOf,
  record,
  rest,
  screens,
  seek,
  stackOf,
  until,
} from '../../../test/helpers/page.js';
import { finger, keys, mouse } from '../../../test/input/index.js';

const REFUSALS = {
  refuses: (event) => event.preventDefault(),
  redirects: (event) => event.redirect('C'),
  'takes its time': (event) => event.waitUntil(Promise.resolve(false)),
};

function guard(space, name, listener) {
  space.addEventListener('screen-open', (event) => event.name === name && listener(event));
}

async function dragAndRest(space, pointer, from, way) {
  await pointer.down(from);
  await pointer.moveBy(way);
  const { x } = placeOf(space.querySelector('[name=B]'));
  await pointer.up({ restMs: 120 });
  hurry(space);
  await rest();
  return x;
}

for (const pointer of [finger, mouse]) {
  describe(`a ${pointer.name} that catches a transition`, () => {
    const signedIn = (onB = '') => crawling({ A: '', [`B ${onB}`]: '', C: '' }, 'initial="A B"');

    for (const [how, refuse] of Object.entries(REFUSALS)) {
      it(`drags no closed screen back if screen-open now ${how}`, async () => {
        const { space } = await signedIn();
        guard(space, 'B', refuse);
        space.pop();
        seek(space, 0.5);
        const x = await dragAndRest(space, pointer, { x: 300, y: 200 }, { x: -250 });
        expect(x).to.be.at.least(199);
        expect(stackOf(space)).to.equal('A');
      });
    }

    it('drags one back that screen-open admits, and asks only once it is dragged', async () => {
      const { space } = await signedIn();
      const asked = record(space, 'screen-open');
      space.pop();
      seek(space, 0.5);
      await pointer.tap({ x: 300, y: 100 });
      expect(asked).to.eql([]);
      await dragAndRest(space, pointer, { x: 300, y: 200 }, { x: -250 });
      expect([stackOf(space), asked.map(({ name }) => name)]).to.eql(['AB', ['B']]);
    });

    for (const [call, stack] of [
      ['replace', 'AC'],
      ['reset', 'C'],
    ]) {
      it(`does not undo a ${call} to show a refused screen`, async () => {
        const { space } = await signedIn();
        guard(space, 'B', REFUSALS.refuses);
        space[call]('C');
        seek(space, 0.7);
        await dragAndRest(space, pointer, { x: 150, y: 200 }, { x: 230 });
        expect(stackOf(space)).to.equal(stack);
      });
    }

    it('brings back no screen that was closed along with a refused one', async () => {
      const { space } = await signedIn();
      await space.add('C', NOW);
      guard(space, 'B', REFUSALS.refuses);
      space.popTo('A', { animate: true });
      seek(space, 0.5);
      await dragAndRest(space, pointer, { x: 300, y: 200 }, { x: -250 });
      expect(stackOf(space)).to.equal('A');
    });

    it('drags no refused sheet back', async () => {
      const { space } = await signedIn('sheet="0.8"');
      guard(space, 'B', REFUSALS.refuses);
      space.pop();
      seek(space, 0.3);
      await dragAndRest(space, pointer, { x: 200, y: 350 }, { y: -250 });
      expect(stackOf(space)).to.equal('A');
    });
  });
}

describe('while a guard decides, a later request wins', () => {
  const QUICK = '--screen-duration:1ms';
  const BUTTONS = `<button id="toB" data-screen-add="B">B</button><button id="toC" data-screen-add="C">C</button>
    <button id="home" data-screen-pop="A">Home</button>`;

  async function waiting() {
    const found = await screens({ space: 'controls', a: BUTTONS, style: QUICK });
    const check = deferred();
    guard(found.space, 'B', (event) => event.waitUntil(check.promise));
    await mouse.tap(found.toB);
    await until(() => found.space.hasAttribute('aria-busy'));
    return { ...found, check };
  }

  for (const [request, make] of Object.entries({
    'Back on the bottom screen': () => keys.press('Escape'),
    'a button that leads to where the user is': ({ home }) => mouse.tap(home),
    "a script's reset to there": ({ space }) => space.reset('A'),
    'another screen, though that is closed again': ({ toC }) =>
      mouse.tap(toC).then(() => keys.press('Escape')),
  })) {
    it(request, async () => {
      const found = await waiting();
      const { space, check } = found;
      const exits = record(space, 'screen-exit');
      await make(found);
      expect(space.hasAttribute('aria-busy')).to.be.false;
      check.resolve();
      await rest();
      expect([stackOf(space), exits]).to.eql(['A', []]);
    });
  }

  it('a change of tab, over a wait in the space around it', async () => {
    const { space, toB, two } = await page(`<screen-space style="height:400px;${QUICK}">
      <game-screen name="A"><screen-tabs>
        <screen-space name="one"><game-screen>${BUTTONS}</game-screen></screen-space>
        <screen-space name="two"><game-screen></game-screen></screen-space>
        <button slot="bar" id="two" data-screen-tab="two">Two</button>
      </screen-tabs></game-screen><game-screen name="B"></game-screen></screen-space>`);
    const check = deferred();
    guard(space, 'B', (event) => event.waitUntil(check.promise));
    await mouse.tap(toB);
    await mouse.tap(two);
    check.resolve();
    await rest();
    expect(stackOf(space)).to.equal('A');
  });

  it('a button, over a Back that screen-leave holds', async () => {
    const { space, B, toC } = await screens({
      space: 'controls initial="A B"',
      b: BUTTONS,
      style: QUICK,
    });
    const check = deferred();
    B.addEventListener('screen-leave', (event) => event.waitUntil(check.promise));
    await keys.press('Escape');
    await mouse.tap(toC);
    check.resolve();
    await rest();
    expect(stackOf(space)).to.equal('ABC');
  });

  it('but not a call that belongs with it, in the same click', async () => {
    const { space, both } = await screens({ a: '<button id="both">Both</button>', style: QUICK });
    const check = deferred();
    guard(space, 'B', (event) => event.waitUntil(check.promise));
    both.onclick = () => ['B', 'C'].forEach((name) => space.add(name));
    await mouse.tap(both);
    check.resolve();
    await rest();
    expect(stackOf(space)).to.equal('ABC');
  });
});
