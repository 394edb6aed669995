import { expect } from '@open-wc/testing';
import { DemoFrame, until } from '../demo/demo-frame.js';
import { plugGamepad } from '../helpers/gamepad.js';
import { wholeFrame } from '../input/driver.js';
import { browser, finger, keys, mouse } from '../input/index.js';

const page = new DemoFrame();
const PLAYING = 'title level';
const PAUSED = 'title level paused';

/** Opens a game, and gives the state of its round. */
async function open(name, hash = '') {
  await page.open(`engines/${name}.html${hash}`);
  // This also waits for a module that awaits its engine.
  await page.window.eval(`import('/demo/engines/${name}.js')`);
  return (await page.window.eval(`import('/demo/engines/round.js')`)).round;
}

const canvas = () => page.document.querySelector('canvas');

async function isStill(round) {
  const before = JSON.stringify(round);
  await wholeFrame();
  await wholeFrame();
  return JSON.stringify(round) === before;
}

/** Where to press for the catcher to go to `x`. three.js's camera sees more than the road. */
function placeOf(name, x) {
  const { left, top, width, height } = canvas().getBoundingClientRect();
  const share = name === 'three' ? 0.5 + (x - 0.5) * 0.731 : x;
  return { x: left + share * width, y: top + 0.7 * height };
}

/** Speeds the game up in the settings, by buttons that `device` presses, and loses it. */
async function playWith(round, device, { left, right, down, ok, back, pause }) {
  const press = async (buttons, stack) => {
    for (const button of buttons) await device.press(button);
    await page.restsOn(stack);
  };
  await press([ok], PLAYING);
  await device.down(right);
  await until(() => round.x > 0.6, 'the catcher has gone right');
  await press([pause], PAUSED);
  await device.up(right);

  const { x } = round;
  await press([down, ok], `${PAUSED} settings`);
  await press([right, right, back], PAUSED);
  expect([page.document.getElementById('speed').value, round.x]).to.eql(['3', x]);
  expect(await isStill(round), 'the game stands still under its menus').to.be.true;
  await press([pause], PLAYING);
  await until(async () => !(await isStill(round)), 'the game goes on');
  expect(round.x, 'no arrow is stuck, and none from the menus has counted').to.equal(x);

  await device.down(left);
  await page.restsOn(`${PLAYING} over`);
  await device.up(left);
  await press([back], `${PLAYING} over`);
  await press([ok], PLAYING);
  expect([round.lives, round.x]).to.eql([3, 0.5]);
  await press([pause], PAUSED);
  await press([down, down, down, ok], 'title');
  // Phaser lets go of the keys in its next frame.
  await wholeFrame();
  await device.press(down);
  expect(page.document.activeElement.textContent, 'the title has its arrows').to.equal(
    'Other engines',
  );
}

for (const name of ['phaser', 'pixi', 'three']) {
  describe(`demo/engines/${name}.html`, function () {
    this.timeout(90_000);
    afterEach(() => page.close());

    it('is played by touch', async () => {
      const round = await open(name);
      await page.isAccessible();
      await page.tap('.primary', PLAYING);
      await finger.drag(placeOf(name, 0.15), { x: placeOf(name, 0.85).x - placeOf(name, 0.15).x });
      expect([page.stack, page.space.transiting]).to.eql([PLAYING, false]);
      expect(round.x).to.be.closeTo(0.85, 0.02);
      await until(async () => {
        if (round.prizes[0]) await finger.tap(placeOf(name, round.prizes[0].x));
        return round.score;
      }, 'a prize is caught');

      await page.tap('.pause', PAUSED);
      const before = { x: round.x, score: round.score, canvas: canvas() };
      await page.isAccessible();
      await page.tap('[data-screen-add=settings]', `${PAUSED} settings`);
      await page.isAccessible();
      const { right, y } = page.find('#speed').getBoundingClientRect();
      await finger.tap({ x: right - 4, y: y + 8 });
      await page.tap('[data-screen-pop]', PAUSED);
      expect(round.score).to.equal(before.score);
      await page.tap('.primary', PLAYING);
      expect([round.x, canvas() === before.canvas], 'no tap on a menu has reached the game').to.eql(
        [before.x, true],
      );

      await finger.tap(placeOf(name, 0.02));
      await page.restsOn(`${PLAYING} over`);
      expect(page.find('b').textContent).to.equal(`${round.score}`);
      await page.isAccessible();
      await page.tap('.primary', PLAYING);
      expect([round.score, round.lives, page.document.querySelectorAll('canvas').length]).to.eql([
        0, 3, 1,
      ]);
    });

    it('is played by keys', async () => {
      const round = await open(name);
      page.find('.primary').focus();
      await playWith(round, keys, {
        left: 'ArrowLeft',
        right: 'ArrowRight',
        down: 'ArrowDown',
        ok: 'Enter',
        back: 'Escape',
        pause: 'Escape',
      });
    });

    it('is played by a gamepad', async () => {
      const round = await open(name);
      page.find('.primary').focus();
      await playWith(round, plugGamepad(page.window), {
        left: 'Left',
        right: 'Right',
        down: 'Down',
        ok: 'A',
        back: 'B',
        pause: 'Start',
      });
    });

    it('reads a press truly in its first frame of focus, and after a turn under the settings', async () => {
      const round = await open(name);
      const level = page.document.querySelector('[name=level]');
      // No driver is quick enough for that frame, so this press is made by script.
      level.addEventListener('screen-focus', () => page.window.requestAnimationFrame(pressAtOnce), {
        once: true,
      });
      let wasPressed = false;
      function pressAtOnce() {
        const { x, y } = placeOf(name, 0.25);
        const press = {
          clientX: x,
          clientY: y,
          view: page.window,
          bubbles: true,
          pointerType: 'mouse',
        };
        canvas().dispatchEvent(new page.window.PointerEvent('pointerdown', press));
        canvas().dispatchEvent(new page.window.MouseEvent('mousedown', press));
        wasPressed = true;
      }
      // Long enough for Phaser to start, and to measure its canvas on the way in.
      page.space.style.setProperty('--screen-duration', '1s');
      page.space.style.setProperty('--screen-easing', 'linear');
      await page.tap('.primary', PLAYING);
      await until(() => wasPressed, 'it was pressed');
      expect(round.x).to.be.closeTo(0.25, 0.02);

      page.space.style.removeProperty('--screen-duration');
      for (const menu of ['paused', 'settings']) await page.space.add(menu);
      await browser.viewport({ width: 500, height: 400 });
      const fits = () => {
        const { width, height } = canvas().getBoundingClientRect();
        return Math.abs(Math.max(width / 500, height / 400) - 1) < 0.01;
      };
      await until(fits, 'the canvas fits the new window');
      await page.space.popTo('level');
      await mouse.tap(placeOf(name, 0.75));
      expect(round.x).to.be.closeTo(0.75, 0.02);
    });

    it('stands still if paused as it slides in, and takes an arrow held through Resume', async () => {
      const round = await open(name);
      page.space.style.setProperty('--screen-duration', '1s');
      page.find('.primary').focus();
      await keys.press('Enter');
      await keys.press('Escape');
      await page.restsOn(PAUSED);
      expect([round.prizes, await isStill(round)]).to.eql([[], true]);
      await keys.down('ArrowRight');
      await keys.press('Enter');
      await until(() => round.x > 0.6, 'the catcher has gone right');
    });

    it('has its field in the middle, and starts no round on a reload', async () => {
      await open(name);
      await page.tap('.primary', PLAYING);
      const { left, right } = canvas().getBoundingClientRect();
      expect(left).to.be.closeTo(innerWidth - right, 2);
      await page.tap('.pause', PAUSED);
      await page.space.settled();
      await page.reload();
      expect(page.stack).to.equal('title');
    });

    it('is tied to its screen by at most five lines, which are those of docs/games.md', async () => {
      const textOf = async (path) => (await fetch(path)).text();
      const [, tie] = (await textOf(`/demo/engines/${name}.js`)).split(
        '// The tie to the screen.\n',
      );
      expect(tie.trim().split('\n').length).to.be.at.most(5);
      expect(await textOf('/docs/games.md')).to.contain(tie);
    });
  });
}
