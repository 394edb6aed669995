import { expect } from '@open-wc/testing';
import { lastOf } from '../../../src/arrays.js';
import { frameManager, getRoot, Rect } from '../../index.js';
import { browser, mouse, needs } from '../../../test/input/index.js';
import { $, CRAWL, frame, page, record, screens, seek, until } from '../../../test/helpers/page.js';

const [WHITE, RED] = [
  [255, 255, 255],
  [255, 0, 0],
];
const paint = (context, { x, y, width, height }) => {
  context.fillStyle = '#f00';
  context.fillRect(x, y, width, height);
};
const square = (x, y) => Rect.fromDOMRect({ x, y, width: 20, height: 20 });
const pixels = async (...xs) => {
  const seen = [];
  await frame();
  await frame();
  for (const x of xs) seen.push(await browser.pixel({ x, y: 110 }));
  return seen;
};

describe('the media overlay', () => {
  afterEach(() => frameManager.clearMediaOverlay());

  it('draws above a transition, lets the pointer through, and leaves no trail', async function () {
    needs(this, 'pixel');
    const { space, B } = await screens({ style: CRAWL });
    const clicks = record(B, 'click');
    const sprite = { bounds: square(100.5, 100), paint };
    const shown = frameManager.getMediaOverlay().addSprite(sprite);
    space.add('B');
    seek(space, 0.99);
    expect(await pixels(110, 210)).to.eql([RED, WHITE]);
    sprite.bounds.set(square(200, 100));
    expect(await pixels(100, 110, 120, 210)).to.eql([WHITE, WHITE, WHITE, RED]);
    await mouse.tap({ x: 210, y: 110 });
    shown.close();
    expect([await pixels(210), clicks.length, $('canvas')]).to.eql([[WHITE], 1, null]);
  });

  it('is sharp at another pixel ratio, set while it shows', async function () {
    needs(this, 'device-scale');
    frameManager.getMediaOverlay().addSprite({ bounds: square(100, 100), paint });
    await frame();
    await browser.viewport({ width: 800, height: 600, deviceScaleFactor: 2 });
    await until(() => $('canvas').width === 1600);
    const alphas = $('canvas')
      .getContext('2d')
      .getImageData(199, 220, 2, 1)
      .data.filter((_, i) => i % 4 === 3);
    expect([...alphas]).to.eql([0, 255]);
  });

  it('flies a coin from a button to a counter, and then takes no frames', async () => {
    const { from, to } = await page(
      '<button id="from">Buy</button><b id="to" style="position:fixed;left:500px;top:300px;width:20px;height:20px"></b>',
    );
    const xs = [];
    const coin = (context, box) => (xs.push(box.x + box.width / 2), paint(context, box));
    expect(await frameManager.getMediaOverlay().fly(coin, from, to)).to.be.true;
    expect(xs).to.eql([...xs].sort((a, b) => a - b));
    expect([xs[0] < 265, lastOf(xs) > 265, lastOf(xs) <= 510]).to.eql([true, true, true]);
    await until(() => !frameManager.getPerfTries());
  });
});

describe('getRoot', () => {
  it("maps a rect to the overlay's coordinates", async () => {
    const { box } = await page(
      '<div style="transform:translate(30px,40px) scale(2);transform-origin:0 0"><div id="box" style="width:50px;height:50px"></div></div>',
    );
    const [part, whole] = [square(10, 10), new Rect()];
    expect([getRoot(box, part), getRoot(box, whole)]).to.eql(
      Array(2).fill(frameManager.getManagedRoot()),
    );
    expect(part.toDOMRect()).to.include({ x: 50, y: 60, width: 40 });
    expect(whole.toDOMRect()).to.include({ x: 30, y: 40, width: 100 });
  });

  it('is null for what is hidden, covered or not in the page', async () => {
    const { asleep, covered } = await screens({
      space: 'initial="A B C"',
      a: '<p id="asleep">A</p>',
      b: '<p id="covered">B</p>',
    });
    expect(
      [asleep, covered, document.createElement('p')].map((element) => getRoot(element)),
    ).to.eql([null, null, null]);
  });
});
