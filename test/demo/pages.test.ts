import { expect } from '@open-wc/testing';
import type { FlickScrollerElement } from '../../elements/flick-scroller/flick-scroller.js';
import { DemoFrame, until } from './demo-frame.js';
import { browser, finger, keys, mouse, needs } from '../input/index.js';

const page = new DemoFrame();
const MIDDLE = { x: 400, y: 300 };

describe('the pages beside the demo', function () {
  this.timeout(60_000);
  afterEach(() => page.close());

  it('minimal.html opens its shop, scrolls it and swipes back', async () => {
    await page.open('minimal.html');
    await page.tap('button', 'home shop');
    await finger.drag(MIDDLE, { y: -200 });
    expect(page.find('flick-scroller').scrollTop).to.be.closeTo(200, 30);
    await finger.drag({ x: 200, y: 300 }, { x: 400 });
    await page.restsOn('home');
  });

  for (const pointer of [finger, mouse]) {
    it(`form.html is filled in on a phone by ${pointer.name} and keys, and loses nothing`, async function () {
      needs(this, 'viewport', pointer === finger ? 'native-touch' : 'wheel');
      await browser.viewport({ width: 390, height: 664 });
      await page.open('form.html');
      const field = (name: string) => page.find<HTMLInputElement>(`[name=${name}]`);
      const isInView = (element: Element) => element.getBoundingClientRect().bottom <= 664;
      const scrollFrom = (element: Element) =>
        pointer === finger ? finger.drag(element, { y: -480 }) : mouse.wheel(element, { y: 600 });

      await page.isAccessible();
      await pointer.tap(field('Name'));
      await keys.type('Ann Lee');
      await keys.press('Enter');
      expect([page.stack, page.document.activeElement]).to.eql(['guest', field('Email')]);
      await keys.type('ann@example.com');
      expect(isInView(page.find('button'))).to.be.false;
      await scrollFrom(field('Town'));
      await until(
        () => page.space.current.scrollHeight - page.space.current.scrollTop <= 665,
        'the form is at its end',
      );
      await page.tap('button', 'guest stay', pointer);

      await pointer.tap(page.find('[value=Forest]'));
      // From the foot of the list, and far enough to reach its end in any font.
      const list = page.find<FlickScrollerElement>('flick-scroller');
      await pointer.drag({ x: 10, y: list.getBoundingClientRect().bottom - 10 }, { y: -450 });
      await until(() => !list.moving, 'the list rests');
      expect(list.scrollTop).to.be.closeTo(list.scrollHeight - list.clientHeight, 1);
      await pointer.tap(page.find('[value=Sauna]'));
      await page.isAccessible();
      await page.tap('[data-screen-add]', 'guest stay review', pointer);
      expect(page.find('dl').textContent).to.equal(
        'NameAnn LeeEmailann@example.comGuests1CabinForestNights2ExtrasSauna',
      );

      await pointer.tap(page.find('#book'));
      await keys.press('Enter');
      await page.restsOn('guest stay review done');
      await page.tap('button', 'guest', pointer);
      expect([field('Name').value, isInView(page.find('button'))]).to.eql(['Ann Lee', true]);
    });
  }

  it('directions.html goes each way, and back by the swipe or the button', async () => {
    await page.open('directions.html');
    await page.isAccessible();
    const swipes = {
      up: { y: -250 },
      down: { y: 250 },
      left: { x: -350 },
      right: { x: 350 },
      custom: { x: 350 },
    };
    for (const [name, swipe] of Object.entries(swipes)) {
      await page.tap(`[data-screen-add=${name}]`, `home ${name}`);
      await finger.drag(MIDDLE, swipe);
      await page.restsOn('home');
    }
    for (const name of ['in', 'out', 'flip']) {
      await page.tap(`[data-screen-add=${name}]`, `home ${name}`, mouse);
      await page.isAccessible();
      await page.tap('button', 'home', mouse);
    }
  });

  it("directions.html sets the strip's physics from its sliders", async () => {
    await page.open('directions.html');
    const strip = page.find<FlickScrollerElement>('#strip');
    const flicked = async () => {
      const before = strip.scrollLeft;
      await finger.flick(strip, { x: -200 });
      await until(() => !strip.moving, 'the strip rests');
      return strip.scrollLeft - before;
    };
    const gliding = await flicked();
    page.find('#flick-transfer').focus({ preventScroll: true });
    await keys.press('Home');
    expect(strip.flickTransfer).to.equal(0);
    const dragged = await flicked();
    expect(dragged).to.be.within(150, 205);
    expect(gliding).to.be.above(dragged + 20);
  });

  it('canvas.html flicks its list, opens a row and swipes back, with no element defined', async () => {
    await page.open('canvas.html');
    const canvas = page.find('canvas');
    const restsOn = async (label: RegExp) => {
      await until(
        () =>
          canvas.getAttribute('aria-busy') === 'false' &&
          label.test(canvas.getAttribute('aria-label')!),
        `${label} shows`,
      );
      return canvas.getAttribute('aria-label');
    };
    const openTopRow = async () => {
      await finger.tap({ x: 400, y: canvas.getBoundingClientRect().top + 30 });
      const label = await restsOn(/^Hue/);
      await finger.drag({ x: 250, y: 400 }, { x: 250 });
      await restsOn(/list/);
      return label;
    };
    await page.isAccessible();
    expect(await openTopRow()).to.equal('Hue 260');
    await finger.flick({ x: 400, y: 500 }, { y: -150 });
    await restsOn(/list/);
    expect(await openTopRow()).not.to.equal('Hue 260');
    expect(page.window.customElements.get('screen-space')).to.be.undefined;
  });
});
