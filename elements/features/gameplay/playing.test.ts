import { expect } from '@open-wc/testing';
import { plugGamepad } from '../../../test/helpers/gamepad.js';
import { clicksIn } from '../../../test/helpers/hurry.js';
import { hurry, page, record, rest, stackOf, until } from '../../../test/helpers/page.js';
import { browser, finger, keys, needs } from '../../../test/input/index.js';
import { CANVAS, game, heardBy, on, PAUSE_BUTTON } from './testing/game.js';

/** Collects each event's type, with `playing` as it was then. */
function log(screen, ...more) {
  const lines = [];
  for (const type of ['play-start', 'play-stop', ...more])
    screen.addEventListener(type, () => lines.push(`${type} ${screen.playing}`));
  return lines;
}

describe('playing', () => {
  it('lasts from after screen-focus until before screen-blur, on a game alone', async () => {
    const { space, G, P } = await game();
    const lines = log(G, 'screen-focus', 'screen-blur');
    await space.add('P');
    expect([G.playing, P.playing]).to.eql([false, false]);
    await space.pop();
    expect(lines).to.eql([
      'play-stop false',
      'screen-blur false',
      'screen-focus false',
      'play-start true',
    ]);
  });

  it('does not start under a menu that Escape opens as the game slides in', async () => {
    const { space, G } = await game();
    await space.pop();
    const lines = log(G);
    space.style.setProperty('--screen-duration', '300s');
    space.add('G');
    await keys.press('Escape');
    hurry(space);
    await rest();
    expect([stackOf(space), G.playing, lines]).to.eql(['TGP', false, []]);
    await keys.press('Escape').then(rest);
    expect(lines).to.eql(['play-start true']);
  });

  it('alternates through a restart, the loss of the attribute, and removal', async () => {
    const { space, G } = await game();
    const lines = log(G);
    await space.restart();
    for (const gameplay of [false, true]) await Object.assign(G, { gameplay }).updateComplete;
    space.remove();
    await until(() => !G.playing);
    expect(lines.map((line) => line.split(' ')[0]).join()).to.equal(
      'play-stop,play-start,play-stop,play-start,play-stop',
    );
  });

  it('stops while the page is hidden, with no menu too', async function () {
    needs(this, 'hide');
    const { G } = await game({ onGame: '' });
    const lines = log(G);
    await browser.hide();
    await browser.show();
    expect(lines).to.eql(['play-stop false', 'play-start true']);
  });

  it("leaves a page's own property of that name alone", async () => {
    const { G } = await game();
    G.playing = 'level 3';
    expect(G.playing).to.equal('level 3');
  });
});

describe('a screen in a tab', () => {
  for (const cover of ['', 'sheet']) {
    it(`loses focus, and stops playing, under an outer ${cover || 'screen'}`, async () => {
      const { space, G, inner } = await page(`<screen-space style="height:400px">
        <game-screen name="main"><screen-tabs><screen-space name="one" id="inner">
          <game-screen name="G" gameplay></game-screen>
        </screen-space></screen-tabs></game-screen>
        <game-screen name="cover" ${cover}></game-screen></screen-space>`);
      const events = record(space, 'screen-focus', 'screen-blur', 'play-start', 'play-stop');
      const told = () => events.splice(0).map(({ type, target }) => `${type} ${target.name}`);
      await space.add('cover');
      expect([inner.focused, G.playing]).to.eql([null, false]);
      expect(told()).to.eql([
        'play-stop G',
        'screen-blur G',
        'screen-blur main',
        'screen-focus cover',
      ]);
      await space.pop();
      expect(told()).to.eql([
        'screen-blur cover',
        'screen-focus main',
        'screen-focus G',
        'play-start G',
      ]);
    });
  }
});

describe('a direction that is held through Resume', () => {
  for (const [key, name] of [
    ['ArrowLeft', 'ArrowLeft'],
    ['a', 'a'],
    ['Left', 'ArrowLeft'],
  ]) {
    it(`reaches the game once it plays, and so does its release: ${key}`, async () => {
      const { space, G } = await game();
      const pad = key === 'Left' && plugGamepad();
      const device = pad || keys;
      await space.add('P');
      await device.down(key);
      const heard = heardBy(window);
      on(G, 'play-start', () => heard.push('play-start'));
      await device.press(pad ? 'A' : 'Enter').then(rest);
      await device.up(key);
      if (pad) pad.unplug();
      expect(heard).to.eql(['play-start', `keydown ${name}`, `keyup ${name}`]);
    });
  }

  it('is not sent if it was let go, or if the game has heard it go down', async () => {
    const { space } = await game();
    await space.add('P');
    await keys.press('ArrowLeft');
    const heard = heardBy(window);
    space.style.setProperty('--screen-duration', '300s');
    await keys.press('Enter');
    await keys.down('ArrowRight');
    hurry(space);
    await rest();
    expect(heard).to.eql(['keydown ArrowRight']);
  });

  it('reaches a game in a frame', async () => {
    const { space, inner } = await game({
      content: '<iframe id="inner" srcdoc="A game"></iframe>',
    });
    await until(() => inner.contentDocument.body?.textContent);
    await space.add('P');
    await keys.down('ArrowLeft');
    const heard = heardBy(inner.contentWindow);
    await space.pop();
    expect(heard).to.eql(['keydown ArrowLeft']);
  });
});

describe('with a thumb on the game, another finger', () => {
  async function steering() {
    const found = await game({
      content: `${PAUSE_BUTTON}<button id="jump">Jump</button>${CANVAS}`,
    });
    await finger.down(found.field);
    return { ...found, clicks: clicksIn(found.space) };
  }
  beforeEach(function () {
    needs(this, 'multi-touch');
  });

  it('presses its buttons, and those of the menu, once each', async () => {
    const { space, jump, pause, settings, clicks } = await steering();
    await finger.tapWithSecond(jump);
    await finger.tapWithSecond({ x: 20, y: pause.getBoundingClientRect().y + 5 }).then(rest);
    await finger.tapWithSecond(settings).then(rest);
    expect([stackOf(space), clicks]).to.eql(['TGPS', ['jump', 'pause', 'settings']]);
  });

  it('clicks no canvas, and nothing for a drag or a touch that the page prevents', async () => {
    const { jump, clicks } = await steering();
    await finger.tapWithSecond({ x: 50, y: 300 });
    await finger.tapWithSecond(jump, { wobble: 60 });
    on(jump, 'touchstart', (event) => event.preventDefault(), { passive: false });
    await finger.tapWithSecond(jump);
    expect(clicks).to.eql([]);
  });
});
