import { expect } from '@open-wc/testing';
import type { FlickScrollerElement } from '../../elements/flick-scroller/flick-scroller.js';
import { DemoFrame, until } from './demo-frame.js';
import { browser, finger, keys, mouse, needs } from '../input/index.js';

const page = new DemoFrame();

const scroller = () => page.find<FlickScrollerElement>('flick-scroller');
const says = (selector: string, text: string) =>
  until(() => page.text(selector) === text, `${selector} says "${text}"`);
const picture = () => page.find<HTMLCanvasElement>('canvas').toDataURL();
const overlayCanvas = () => page.document.querySelector('html > canvas');
const focused = () => page.document.activeElement!;

async function frames(count: number): Promise<void> {
  while (count--) await new Promise(requestAnimationFrame);
}

/** The middle of the paddle's white top, as a share of the field's width. */
function paddleAt(): number {
  const canvas = page.find<HTMLCanvasElement>('canvas');
  const { data } = canvas
    .getContext('2d')!
    .getImageData(0, Math.round((canvas.height * 514) / 560), canvas.width, 1);
  const whites = Array.from({ length: canvas.width }, (_, x) => x).filter((x) =>
    data.slice(x * 4, x * 4 + 4).every((value) => value === 255),
  );
  return (whites[0] + whites.at(-1)!) / 2 / canvas.width;
}

function ranksInView(): number[] {
  const view = scroller().getBoundingClientRect();
  return [...page.document.querySelectorAll('.rank')]
    .filter(
      (row) =>
        row.getBoundingClientRect().bottom > view.top &&
        row.getBoundingClientRect().top < view.bottom,
    )
    .map((row) => Number(row.getAttribute('aria-posinset')));
}

describe('the demo game', function () {
  this.timeout(120_000);
  afterEach(() => page.close());

  it('is played through by finger, from the title to a win, the shop, the leaderboard and the settings', async () => {
    await page.open('');
    await page.isAccessible();

    await page.tap('[data-screen-add=levels]', 'title levels');
    await page.isAccessible();
    for (const [x, index] of [
      [-500, 1],
      [500, 0],
    ]) {
      await finger.drag({ x: 400 - x / 2, y: 300 }, { x });
      await until(
        () => scroller().index === index && !scroller().moving,
        `world ${index + 1} shows`,
      );
    }

    await page.tap('.tile', 'title levels play');
    expect(page.text('h1')).to.equal('Level 1');
    await page.isAccessible();
    // Straight up from the middle, the ball reaches the explosive row with its second hit.
    await finger.tap(page.find('canvas'));
    await page.restsOn('title levels play result');
    expect(page.text('h1')).to.equal('Level cleared!');
    expect(page.find('.stars').getAttribute('aria-label')).to.equal('3 stars');
    const score = page.text('p').replace(' points', '');
    await page.isAccessible();

    await page.tap('.again', 'title levels play');
    expect(page.text('h1')).to.equal('Level 2');
    await finger.tap(page.find('canvas'));
    await page.tap('.round', 'title levels play pause');
    await page.isAccessible();
    await page.tap('.quit', 'title levels play confirm');
    await page.isAccessible();
    await page.tap('.quit', 'title levels');
    expect(page.text('.chip')).to.equal('3 stars');
    await finger.drag({ x: 100, y: 300 }, { x: 450 });
    await page.restsOn('title');

    await page.tap('[data-screen-add=shop]', 'title shop');
    await page.isAccessible();
    await until(() => !overlayCanvas(), 'all caught coins have landed');
    const coins = parseInt(page.text('.wallet'));
    expect(coins, 'with 30 for three stars').to.be.at.least(180);
    await page.tap('[data-screen-params="gem=ruby"]', 'title shop item');
    await page.isAccessible();
    let coinsFlew = false;
    new MutationObserver(() => (coinsFlew ||= !!overlayCanvas())).observe(
      page.document.documentElement,
      { childList: true },
    );
    await finger.tap(page.find('.buy'));
    await says('.wallet', `${coins - 60} coins`);
    await until(() => coinsFlew && !overlayCanvas(), 'the coins have flown');
    expect(page.text('.buy')).to.equal('In use');
    await page.tap('.round', 'title shop');
    expect(page.text('[data-screen-params="gem=ruby"] .price')).to.equal('In use');
    await page.tap('.round', 'title');

    await page.tap('[data-screen-add=leaderboard]', 'title leaderboard');
    await until(() => ranksInView().includes(1), 'the first row shows');
    await page.isAccessible();
    await finger.flick({ x: 400, y: 450 }, { y: -300 });
    await until(() => !scroller().moving && ranksInView()[0] > 5, 'the list has moved on');
    await finger.tap(page.find('.mine'));
    const rank = Number(page.text('.mine').replace(/\D/g, ''));
    await until(() => ranksInView().includes(rank), "the player's row shows");
    expect(page.find('.you').textContent).to.contain(score);
    expect(page.find('.you').getAttribute('aria-setsize')).to.equal('100000');
    expect(page.document.querySelectorAll('.rank').length).to.be.below(100);
    await page.isAccessible();
    await page.tap('.round', 'title');

    await page.tap('[data-screen-add=settings]', 'title settings');
    expect(page.text('.note')).to.equal('The translations are machine-made.');
    await page.isAccessible();
    await finger.tap(page.find('[value=de]'));
    await says('h1', 'Optionen');

    await page.open('#/levels/play?level=2');
    expect(page.text('.lives'), 'with the ruby, after a reload').to.equal('4 Leben');
  });

  it('is played by keys alone, and a pause stops the ball', async () => {
    await page.open('');
    await finger.tap({ x: 20, y: 20 });
    await keys.press('ArrowDown');
    await keys.press('Enter');
    await page.restsOn('title levels');
    await keys.press('ArrowRight');
    await keys.press('Enter');
    await page.restsOn('title levels play');
    expect(page.text('h1')).to.equal('Level 2');

    await keys.down('ArrowLeft');
    await until(() => paddleAt() < 0.15, 'the paddle is at the left');
    await keys.up('ArrowLeft');
    await keys.press('Enter');
    const canvas = page.find<HTMLCanvasElement>('canvas');
    await keys.press('Escape');
    await page.restsOn('title levels play pause');
    const paused = canvas.toDataURL();
    await frames(10);
    expect(canvas.toDataURL() === paused, 'the field is still').to.be.true;

    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await keys.press(key);
    await page.restsOn('title levels play confirm');
    await keys.press('Escape');
    await page.restsOn('title levels play');
    await until(() => canvas.toDataURL() !== paused, 'the game goes on');
    expect(focused() === canvas, 'the field has focus').to.be.true;
  });

  it('pages through the worlds by arrow keys', async () => {
    await page.open('');
    await page.tap('[data-screen-add=levels]', 'title levels');
    for (const level of [2, 3, 7, 8, 9, 13]) {
      await keys.press('ArrowRight');
      expect(focused().getAttribute('data-screen-params')).to.equal(`level=${level}`);
      await until(
        () => !scroller().moving && scroller().index === Math.floor((level - 1) / 6),
        `level ${level} shows`,
      );
    }
  });

  it('is lost by a mouse that dodges the ball, and offers the level again', async () => {
    await page.open('#/levels/play?level=4');
    const { x, y, width, height } = page.find('canvas').getBoundingClientRect();
    const at = (share: number) => ({ x: x + width * share, y: y + height / 2 });
    for (const lives of ['3 lives', '2 lives', '1 life']) {
      await says('.lives', lives);
      // Up a gap between two columns, and straight down again.
      await mouse.tap(at(0.183));
      await mouse.moveTo(at(0.8), { steps: 2 });
    }
    await page.restsOn('title levels play result');
    expect(page.text('h1')).to.equal('Out of lives');
    await page.tap('.again', 'title levels play', mouse);
    expect([page.text('h1'), page.text('.lives')]).to.deep.equal(['Level 4', '3 lives']);
  });

  it('is played by a gamepad', async () => {
    await page.open('');
    // No driver has a gamepad, so this one stands in at the browser's API.
    const pad = {
      connected: true,
      axes: [0, 0],
      buttons: Array.from({ length: 16 }, () => ({ pressed: false })),
    };
    page.window.navigator.getGamepads = () => [pad as unknown as Gamepad];
    page.window.dispatchEvent(new Event('gamepadconnected'));
    const [A, B] = [0, 1];
    const press = async (button: number, stackAfter: string) => {
      for (const pressed of [true, false]) {
        pad.buttons[button].pressed = pressed;
        await frames(3);
      }
      await page.restsOn(stackAfter);
    };
    await page.tap('[data-screen-add=levels]', 'title levels');
    await press(A, 'title levels play');
    pad.axes[0] = 1;
    await until(() => paddleAt() > 0.85, 'the paddle is at the right');
    pad.axes[0] = 0;
    await press(A, 'title levels play');
    expect(page.find('.hint').hidden, 'the ball is launched').to.be.true;
    await press(B, 'title levels play pause');
    await press(A, 'title levels play');
  });

  it('carries a gem to its screen, where a drag spins it and is no swipe', async () => {
    await page.open('#/shop');
    await page.tap('[data-screen-params="gem=emerald"]', 'title shop item');
    await finger.down(page.find('canvas'));
    const held = picture();
    await frames(5);
    expect(picture() === held, 'it rests under a resting finger').to.be.true;
    await finger.moveBy({ x: 300 });
    expect(picture() === held, 'it has not turned').to.be.false;
    expect(page.space.transiting).to.be.false;
    await finger.up();

    await finger.down({ x: 200, y: 30 });
    await finger.moveBy({ x: 400 });
    expect(
      page.space.shadowRoot!.querySelectorAll('#ghosts canvas'),
      'the gem between its two places',
    ).to.have.length(2);
    await finger.up({ restMs: 120 });
    await page.restsOn('title shop');
  });

  it('sells nothing that the player cannot pay for', async () => {
    await page.open('#/shop/item?gem=diamond');
    await finger.tap(page.find('.buy'));
    expect([page.text('.buy'), page.text('.wallet')]).to.deep.equal([
      '600 coins short',
      '150 coins',
    ]);
  });

  it('counts in Russian, and turns round in Arabic', async () => {
    await page.open('#/settings');
    await finger.tap(page.find('[value=ru]'));
    await says('.sample', '1 монета');
    page.find('#count').focus();
    for (const text of ['2 монеты', '3 монеты', '4 монеты', '5 монет']) {
      await keys.press('ArrowRight');
      await says('.sample', text);
    }
    await finger.tap(page.find('[value=ar]'));
    await says('h1', 'الإعدادات');
    await page.tap('.round', 'title');
    await page.tap('[data-screen-add=shop]', 'title shop');
    await page.isAccessible();
    await finger.drag({ x: 650, y: 300 }, { x: -450 });
    await page.restsOn('title');
  });

  it('has no axe violation in the dark on a phone', async function () {
    needs(this, 'viewport');
    await browser.viewport({ width: 500, height: 740 });
    await page.open('#/settings');
    await finger.tap(page.find('[value=dark]'));
    const play = 'levels/play?level=1';
    for (const route of [
      '',
      'levels',
      play,
      `${play}/pause`,
      `${play}/confirm`,
      `${play}/result`,
      'shop',
      'shop/item',
      'leaderboard',
      'settings',
    ]) {
      await page.open(`#/${route}`);
      expect(page.window.getComputedStyle(page.document.documentElement).colorScheme).to.equal(
        'dark',
      );
      await page.isAccessible();
    }
  });

  it('meters frames on the title screen, and none in the settings', async () => {
    await page.open('');
    const rate = () => page.document.querySelector('#meter .rate')!.shadowRoot!.textContent!;
    await until(() => /^[1-9]\d* fps$/.test(rate()), 'frames are counted');
    await page.tap('[data-screen-add=settings]', 'title settings');
    await until(() => rate() === 'Idle', 'the loop is idle');
    await finger.tap(page.find('[name=meter]'));
    expect(page.document.getElementById('meter')!.hidden).to.be.true;
  });
});
