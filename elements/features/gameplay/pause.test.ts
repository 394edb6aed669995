import { expect } from '@open-wc/testing';
import { plugGamepad } from '../../../test/helpers/gamepad.js';
import { frame, page, rest, stackOf, until } from '../../../test/helpers/page.js';
import { warnedBy } from '../../../test/helpers/reports.js';
import { browser, keys, mouse, needs, skip } from '../../../test/input/index.js';
import { MAIN, openPage } from '../../../test/pages/open-page.js';
import { game, on } from './testing/game.js';

describe('pause', () => {
  for (const space of ['controls', '']) {
    it(`is opened and closed by Escape and by Start ${space ? 'with' : 'without'} controls`, async () => {
      const found = await game({ space });
      const pad = plugGamepad();
      for (const press of [() => keys.press('Escape'), () => pad.press('Start')]) {
        for (const expected of ['TGP', 'TG']) {
          await press().then(rest);
          expect(stackOf(found.space)).to.equal(expected);
        }
      }
      pad.unplug();
    });
  }

  it("is opened by a remote's Back, and once for a key that is held", async function () {
    needs(this, 'key-repeat');
    const { space, G } = await game();
    // No driver has a remote's keys.
    G.dispatchEvent(new KeyboardEvent('keydown', { keyCode: 10009, bubbles: true }));
    expect(stackOf(space)).to.equal('TGP');
    await space.pop();
    for (let i = 0; i < 3; i++) await keys.down('Escape').then(rest);
    expect(stackOf(space)).to.equal('TGP');
  });

  it('leaves Escape to a game that prevents it', async () => {
    const { space } = await game();
    on(window, 'keydown', (event) => event.preventDefault());
    await keys.press('Escape');
    expect(stackOf(space)).to.equal('TG');
  });

  it('is not opened by B, nor closed by Start from under the settings', async () => {
    const { space } = await game();
    const pad = plugGamepad();
    await pad.press('B');
    expect(stackOf(space)).to.equal('TG');
    for (const name of 'PS') await space.add(name);
    await pad.press('Start');
    expect(stackOf(space)).to.equal('TGPS');
    pad.unplug();
  });

  it('is opened by the loss of a gamepad, though not over another menu', async () => {
    const { space } = await game();
    plugGamepad().unplug();
    expect(stackOf(space)).to.equal('TGP');
    await space.replace('S');
    plugGamepad().unplug();
    expect(stackOf(space)).to.equal('TGS');
  });

  it('is opened when the page is hidden', async function () {
    needs(this, 'hide');
    const { space } = await game();
    await browser.hide();
    expect(stackOf(space)).to.equal('TGP');
  });

  it('is opened when the window loses focus', async () => {
    const { space, root, field } = await game();
    const other = Object.assign(document.createElement('iframe'), { srcdoc: 'Another page' });
    await new Promise((resolve) => (root.appendChild(other).onload = resolve));
    await mouse.tap(field);
    await mouse.tap(other);
    await until(() => stackOf(space) === 'TGP');
  });

  it("is opened by Escape in the game's own frame", async () => {
    const { space, inner } = await game({
      content: '<iframe id="inner" srcdoc="A game"></iframe>',
    });
    await until(() => inner.contentDocument.body?.textContent);
    await mouse.tap(inner);
    await keys.press('Escape');
    expect(stackOf(space)).to.equal('TGP');
  });

  it("is opened when the window loses focus while that is in the game's frame", async function () {
    // The page is in a frame itself, so that there is somewhere else for the focus to go.
    const { root } = await page('<input style="position:fixed;right:0;z-index:1">');
    const view = await openPage(`${MAIN}<screen-space><game-screen name="G" gameplay pause="P">
      <iframe sandbox srcdoc="A game"></iframe></game-screen><game-screen name="P" overlay></game-screen></screen-space>`);
    const space = view.document.querySelector('screen-space');
    await space.settled();
    let looks = 0;
    const hasFocus = view.document.hasFocus.bind(view.document);
    view.document.hasFocus = () => (looks++, hasFocus());
    await mouse.tap({ x: 400, y: 400 });
    await mouse.tap(view.document.querySelector('iframe'));
    if (!hasFocus()) skip(this, "the driver's window has no focus");
    looks = 0;
    await until(() => looks);
    expect(stackOf(space)).to.equal('G');
    await mouse.tap(root.firstChild);
    await until(() => stackOf(space) === 'GP');
  });

  it('may be set while the game is on', async () => {
    const { space, G } = await game({ onGame: '' });
    G.pause = 'P';
    await frame();
    plugGamepad().unplug();
    expect(stackOf(space)).to.equal('TGP');
  });

  it("is not a page's own method of that name", async () => {
    const { space, G } = await game({ onGame: '' });
    G.pause = () => {};
    await keys.press('Escape');
    expect(stackOf(space)).to.equal('T');
  });

  it('names an unknown screen once, and lets Back go back', async () => {
    let space;
    const warnings = await warnedBy(async () => {
      ({ space } = await game({ onGame: 'pause="nope"' }));
      await keys.press('Escape');
    });
    expect([stackOf(space), warnings.length]).to.eql(['T', 1]);
    expect(warnings[0]).to.contain(
      'pause="nope" does nothing. No screen is named "nope". Known: "T"',
    );
  });
});

describe('pointer lock', () => {
  async function lock(context, field) {
    let isRefused = false;
    on(document, 'pointerlockerror', () => (isRefused = true));
    on(field, 'click', () => field.requestPointerLock()?.catch(() => {}), { once: true });
    await mouse.tap(field);
    await until(() => isRefused || document.pointerLockElement);
    if (isRefused) skip(context, 'the browser grants no pointer lock under its driver');
  }

  async function locked(context, options) {
    const found = await game(options);
    await lock(context, found.field);
    return found;
  }

  it('pauses the game when it is lost', async function () {
    const { space } = await locked(this);
    document.exitPointerLock();
    await until(() => stackOf(space) === 'TGP');
  });

  for (const gameplay of [true, false]) {
    it(`is released under a menu, whose buttons then work, ${gameplay ? 'with' : 'without'} gameplay`, async function () {
      const { space, G, settings } = await locked(this, { onGame: '' });
      G.gameplay = gameplay;
      await space.add('P');
      await until(() => !document.pointerLockElement);
      await mouse.tap(settings);
      expect(stackOf(space)).to.equal('TGPS');
    });
  }

  it('is released by a restart, which does not pause', async function () {
    const { space } = await locked(this);
    const changed = new Promise((resolve) => on(document, 'pointerlockchange', resolve));
    await space.restart();
    await changed;
    await frame();
    expect(stackOf(space)).to.equal('TG');
  });

  it('does not pause for the late news of a lock that a restart has released', async function () {
    const { space } = await locked(this);
    const changed = new Promise((resolve) => on(document, 'pointerlockchange', resolve));
    await space.restart();
    await changed;
    // On a busy machine the grant's event and the release's both come after the release.
    document.dispatchEvent(new Event('pointerlockchange', { bubbles: true }));
    await frame();
    expect(stackOf(space)).to.equal('TG');
  });

  it('pauses the game when it is lost after a pause, too', async function () {
    const { space, field } = await locked(this);
    await space.add('P');
    await space.pop();
    let wasGranted = false;
    on(document, 'pointerlockchange', () => (wasGranted ||= !!document.pointerLockElement));
    await lock(this, field);
    await until(() => wasGranted);
    document.exitPointerLock();
    await until(() => stackOf(space) === 'TGP');
  });
});
