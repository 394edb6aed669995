import { expect } from '@open-wc/testing';
import { plugGamepad } from '../../../test/helpers/gamepad.js';
import { quickTransitions } from '../../../test/helpers/pace.js';
import { record, stackOf, until } from '../../../test/helpers/page.js';
import { wholeFrame } from '../../../test/input/driver.js';
import { browser, keys, mouse, needs } from '../../../test/input/index.js';
import {
  button,
  buttons,
  focused,
  row,
  scrolledFrom,
  sendKeyCode,
  shelf,
  tv,
  walk,
  walkFrom,
} from './testing/tv.js';

const DETAIL = `<game-screen name="detail">${button('play')}</game-screen>`;

describe('a remote, at 1280 by 720', () => {
  quickTransitions();
  beforeEach(function () {
    needs(this, 'viewport');
    return browser.viewport({ width: 1280, height: 720 });
  });

  it('goes down to a short row, and stays at its end', async () => {
    await tv(shelf(buttons('a', 9)) + shelf(buttons('b', 2)) + shelf(buttons('c', 9)));
    expect(await walkFrom('a3', 'Down Right Down')).to.equal('b1 b1 c1');
  });

  it('goes on from where a row was that Enter has removed', async () => {
    const { list } = await tv(
      `<flick-scroller id="list" class="list">${buttons('r', 40, 'height:50px')}</flick-scroller>`,
    );
    list.onclick = ({ target }) => target.remove();
    await walkFrom('r19', 'Down');
    await keys.press('Enter');
    await until(() => focused() === 'r21');
    expect(await walk('Down Up Up')).to.equal('r22 r21 r19');
  });

  it('goes on from a row that is removed before it has been scrolled into view', async () => {
    const { r19, r20 } = await tv(
      `<flick-scroller class="list">${buttons('r', 40, 'height:50px')}</flick-scroller>`,
    );
    r19.focus({ preventScroll: true });
    r20.onfocus = () => requestAnimationFrame(() => r20.remove());
    await keys.press('ArrowDown');
    await until(() => focused() === 'r21');
  });

  it('shows all of a long text on the way to the next button', async () => {
    const { home } = await tv(`${button('top')}<p style="height:3000px"></p>${button('end')}`);
    expect(await walkFrom('top', 'Down')).to.equal('top');
    await until(() => home.scrollTop >= 100);
    expect(await scrolledFrom(home, 0)).to.be.at.most(720);
    expect(await walk('Down Down Down Down Down Down')).to.equal('top top top top top end');
    expect(await walk('Up')).to.equal('end');
  });

  it('passes a button with visibility: hidden, whatever checkVisibility says', async () => {
    const { b } = await tv(row(button('a') + button('b', 'visibility:hidden') + button('c')));
    b.checkVisibility = () => true;
    expect(await walkFrom('a', 'Right Left')).to.equal('c a');
  });

  for (const keyCode of [4, 461, 10009]) {
    it(`goes back with the key code ${keyCode}`, async () => {
      const { space } = await tv('', 'initial="home detail"', DETAIL);
      expect(sendKeyCode(keyCode).defaultPrevented).to.equal(true);
      expect(stackOf(space)).to.equal('home');
    });
  }

  it('moves and presses with keys that have only a number', async () => {
    const { a0, a1 } = await tv(row(buttons('a', 2)));
    const clicks = record(a1, 'click');
    a0.focus();
    sendKeyCode(39, { key: 'Right' });
    sendKeyCode(13);
    expect([focused(), clicks.length]).to.eql(['a1', 1]);
  });

  it('tells keys with no code apart, so that one held across a change stays ignored', async () => {
    const { space } = await tv(
      '',
      '',
      `<game-screen name="detail">${buttons('d', 3)}</game-screen>`,
    );
    sendKeyCode(40);
    await space.add('detail');
    sendKeyCode(39);
    sendKeyCode(40, { repeat: true });
    expect(focused()).to.equal('d0');
  });

  it('clicks although the pointer strays 6 px, on a screen that can be swiped', async () => {
    const { play } = await tv('', 'initial="home detail"', DETAIL);
    const clicks = record(play, 'click');
    await mouse.tap(play, { wobble: 6 });
    expect(clicks.length).to.equal(1);
  });

  describe('that is a gamepad', () => {
    let pad;
    afterEach(() => pad.unplug());

    it("gives its key events the key's number", async () => {
      const { space, a0 } = await tv(buttons('a', 2));
      const events = record(space, 'keydown', 'keyup');
      a0.focus();
      pad = plugGamepad();
      await pad.press('Down');
      expect(events.flatMap(({ keyCode, which }) => [keyCode, which])).to.eql([40, 40, 40, 40]);
    });

    it('does nothing with an axis or a button that rests off centre, until it moves', async () => {
      const { space, a2 } = await tv(buttons('a', 5));
      const events = record(space, 'keydown');
      const tilt = (y) => ((pad.axes[1] = y), wholeFrame());
      a2.focus();
      pad = plugGamepad(window, {
        mapping: '',
        axes: [0, -1],
        buttons: [{ pressed: true }],
      });
      await tilt(-1);
      expect(events.length).to.equal(0);
      // A pedal, pressed and let go.
      await tilt(1);
      await tilt(-1);
      expect(focused()).to.equal('a3');
      // A stick after all.
      await tilt(0);
      await tilt(0);
      await tilt(-1);
      await tilt(0);
      await pad.up('A');
      await pad.press('A');
      expect(events.map(({ key }) => key)).to.eql(['ArrowDown', 'ArrowUp', 'Enter']);
    });
  });
});

describe('screen-exit', () => {
  quickTransitions();

  it('fires once a press, when there is nothing to go back to or to close', async () => {
    const { space, dialog } = await tv(
      `<dialog id="dialog">${button('ok')}</dialog>`,
      'initial="home detail"',
      DETAIL,
    );
    const exits = record(space, 'screen-exit');
    await keys.press('Escape');
    await space.settled();
    dialog.showModal();
    await keys.press('Escape');
    expect([exits.length, dialog.open]).to.eql([0, false]);
    const presses = [sendKeyCode(4), sendKeyCode(4, { repeat: true })];
    expect([exits.length, ...presses.map((key) => key.defaultPrevented)]).to.eql([1, false, false]);
  });

  it('keeps the key and its repeats from the platform if it is prevented', async () => {
    const { space } = await tv(button('a'));
    space.addEventListener('screen-exit', (event) => event.preventDefault());
    const presses = [sendKeyCode(10009), sendKeyCode(10009, { repeat: true })];
    expect(presses.map((key) => key.defaultPrevented)).to.eql([true, true]);
  });

  it("fires for a gamepad's B, and leaves the prompt open that it brings up", async () => {
    const { space } = await tv(
      button('a'),
      '',
      '<game-screen name="prompt" overlay></game-screen>',
    );
    space.addEventListener('screen-exit', () => space.add('prompt'));
    const pad = plugGamepad();
    await pad.press('B');
    pad.unplug();
    await space.settled();
    expect(stackOf(space)).to.equal('homeprompt');
  });
});
