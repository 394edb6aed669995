// No driver has Android's Back. These tests make its request of the engine's own `CloseWatcher`.
import { expect } from '@open-wc/testing';
import { quickTransitions } from '../../../test/helpers/pace.js';
import { frame, record, rest, screens, stackOf, until } from '../../../test/helpers/page.js';
import { keys, mouse, skip } from '../../../test/input/index.js';

quickTransitions();

const Native = window.CloseWatcher;
const live = new Set();

if (Native) {
  window.CloseWatcher = class extends Native {
    constructor() {
      super();
      live.add(this);
      this.addEventListener('close', () => live.delete(this));
    }

    destroy() {
      live.delete(this);
      super.destroy();
    }
  };
}

/** Tells whether the page took it. If not, the browser would go back in history. */
async function pressAndroidsBack() {
  await frame();
  const [watcher] = live;
  watcher?.requestClose();
  await rest();
  return !!watcher;
}

const OPEN = '<button id="open" data-screen-add="B">Open</button>';

describe("Android's Back", () => {
  beforeEach(function () {
    if (!Native) skip(this, 'the engine has no CloseWatcher');
  });

  it('closes a sheet, then a screen, and from the bottom leaves the page', async () => {
    const { space, C, open } = await screens({ a: OPEN });
    C.sheet = '0.5';
    await mouse.tap(open);
    await space.add('C');
    for (const expected of [
      [true, 'AB'],
      [true, 'A'],
      [false, 'A'],
    ]) {
      expect([await pressAndroidsBack(), stackOf(space)]).to.eql(expected);
    }
  });

  it('goes through screen-back, the guard and the pause', async () => {
    const { space, B, open } = await screens({ a: OPEN });
    const events = record(space, 'screen-back', 'screen-leave');
    for (const type of ['screen-back', 'screen-leave']) {
      B.addEventListener(type, (event) => event.preventDefault(), { once: true });
    }
    await mouse.tap(open).then(rest);
    await pressAndroidsBack();
    await pressAndroidsBack();
    Object.assign(B, { gameplay: true, pause: 'C' });
    await pressAndroidsBack();
    expect([stackOf(space), events.map(({ type }) => type)]).to.eql([
      'ABC',
      ['screen-back', 'screen-back', 'screen-leave', 'screen-back'],
    ]);
  });

  it('is left to the history of a space that has it', async () => {
    const { space } = await screens({ space: 'history' });
    await space.add('B');
    expect(await pressAndroidsBack()).to.be.false;
    await space.pop();
  });

  it('is not taken while the user is elsewhere on the page, nor by a space that has gone', async () => {
    const { root, space, open } = await screens({ a: OPEN });
    await mouse.tap(open).then(rest);
    await mouse.tap(root.appendChild(document.createElement('input')));
    await until(() => !live.size);
    await mouse.tap(space);
    await until(() => live.size);
    space.remove();
    await until(() => !live.size);
  });

  it('leaves Escape as it is: it closes no plain screen, and only the dialog over one', async () => {
    const { space, open, box } = await screens({ a: OPEN, b: '<dialog id="box">Hello</dialog>' });
    await mouse.tap(open).then(rest);
    await keys.press('Escape').then(rest);
    box.showModal();
    await keys.press('Escape').then(rest);
    expect([box.open, stackOf(space)]).to.eql([false, 'AB']);
    await until(() => live.size);
  });
});
