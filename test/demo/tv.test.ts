import { expect } from '@open-wc/testing';
import { DemoFrame, until } from './demo-frame.js';
import { browser, keys, mouse, needs } from '../input/index.js';

const page = new DemoFrame();

/** The share of the picture that a set may crop at each edge. */
const OVERSCAN = 0.05;

const focused = () => page.document.activeElement!;
const label = (element: Element) => element.textContent!.trim();
const myList = () => page.document.querySelectorAll('section')[1];

function isClearOfOverscan(element: Element): boolean {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const { innerWidth: width, innerHeight: height } = page.window;
  const margins = [left / width, 1 - right / width, top / height, 1 - bottom / height];
  return margins.every((margin) => margin >= OVERSCAN - 0.005);
}

/** Presses an arrow once for each control, and sees each take the focus and come into view. */
async function walk(way: string, ...labels: string[]): Promise<void> {
  for (const expected of labels) {
    await keys.press(`Arrow${way}`);
    expect(label(focused()), `after ${way}`).to.equal(expected);
  }
  await until(() => isClearOfOverscan(focused()), `${label(focused())} is in view`);
}

async function press(key: string, stackAfter: string): Promise<void> {
  await keys.press(key);
  await page.restsOn(stackAfter);
}

describe('tv.html', function () {
  this.timeout(60_000);
  afterEach(() => page.close());

  it('is browsed by a remote, from the hero through the rows to a film and back', async function () {
    needs(this, 'viewport');
    await browser.viewport({ width: 1280, height: 720 });
    await page.open('tv.html');
    // In a frame, a space need not take the focus on load.
    page.find('[autofocus]').focus();
    await page.isAccessible();
    await walk('Down', 'The Long Ascent');
    await walk('Right', 'Thin Air', 'North Face', 'First Light', 'The Green Hour');
    await walk('Down', 'Old Growth');
    await walk('Right', 'Old Growth');
    await walk('Up', 'The Green Hour');
    await walk('Down', 'Old Growth');

    await press('Enter', 'home film');
    expect(label(page.find('h1'))).to.equal('Old Growth');
    await page.isAccessible();
    await walk('Right', 'My list');
    await keys.press('Enter');
    await press('Escape', 'home');
    expect([...myList().querySelectorAll('.tile')].map(label)).to.eql(['Night Ferry']);
    expect(label(focused()), 'beside the tile that is gone').to.equal('Night Ferry');

    await walk('Down', 'Slack Tide', 'Singing Sand', 'Old Growth', 'Last Tram', 'Last Tram');
    await keys.press('ArrowLeft');
    expect(focused().closest('nav'), 'the menu has the focus').to.exist;
    await walk('Right', 'Last Tram');
  });

  it('follows a pointer into the menu, and asks before it exits', async () => {
    await page.open('tv.html');
    await mouse.moveTo(page.find('.tile'));
    expect(label(focused())).to.equal('The Long Ascent');
    await mouse.moveTo(page.find('#exit'));
    expect(label(focused())).to.equal('Exit');
    await walk('Down', 'Films');
    await press('Enter', 'home all');
    await press('Escape', 'home');

    await press('Escape', 'home exit');
    await page.isAccessible();
    await press('Escape', 'home');
    expect(label(focused())).to.equal('Films');
    await press('Escape', 'home exit');
    await walk('Right', 'Exit');
    await press('Enter', 'home closed');
  });

  it('adds a film to My list for a viewer who never waits, and has it after a reload', async () => {
    await page.open('tv.html');
    page.atRealPace();
    page.find('[autofocus]').focus();
    for (const key of 'ArrowDown ArrowRight Enter ArrowRight Enter Escape ArrowRight'.split(' '))
      await keys.press(key);
    await page.restsOn('home');
    expect(label(focused())).to.equal('North Face');
    await page.space.settled();
    await page.reload();
    expect([...myList().querySelectorAll('.tile')].map(label)).to.eql([
      'Night Ferry',
      'Old Growth',
      'Thin Air',
    ]);
  });
});
