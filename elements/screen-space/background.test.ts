import { expect } from '@open-wc/testing';
import { MAIN, openPage } from '../../test/pages/open-page.js';
import { browser, needs } from '../../test/input/index.js';
import { until } from '../../test/helpers/page.js';

const SPACE =
  '<screen-space><game-screen name="A"></game-screen><game-screen name="B" direction="in"></game-screen></screen-space>';
const DARK = [17, 17, 17];

async function open(styles) {
  const { document } = await openPage(`<style>${styles}</style>${MAIN}<div>${SPACE}</div>`);
  await document.querySelector('screen-space').settled();
  return document;
}

const shows = (color) =>
  until(
    async () => `${await browser.pixel({ x: 400, y: 300 })}` === `${color}`,
    `the screen is ${color}`,
  );

describe("a screen's background", () => {
  beforeEach(function () {
    needs(this, 'pixel');
  });

  const pages = {
    "is the body's": ['body { background: #111 }', DARK],
    "is the root's": ['html { background: #111 }', DARK],
    "is a wrapper's": ['body { background: red } div { background: #111 }', DARK],
    "shows the page's picture": ['body { background: linear-gradient(#111, #111) }', DARK],
    'shows a tint once': [
      'html { background: #000 } div { background: rgb(255 0 0 / 0.2) }',
      [51, 0, 0],
    ],
    'is its own if it has one': [
      'body { background: linear-gradient(#111, #111) } game-screen { background-color: #00f }',
      [0, 0, 255],
    ],
    'is white in a bare page': ['', [255, 255, 255]],
  };
  for (const [name, [styles, color]] of Object.entries(pages)) {
    it(name, async () => {
      await open(styles);
      await shows(color);
    });
  }

  it('hides what lies behind the space', async () => {
    const document = await open(
      'body { background: #111 } div::before { content: ""; position: fixed; top:0;right:0;bottom:0;left:0; background: red }',
    );
    expect(getComputedStyle(document.querySelector('game-screen')).backgroundColor).to.equal(
      'rgb(17, 17, 17)',
    );
    await shows(DARK);
  });

  const switches = {
    'an attribute': [
      '[data-theme] body { background: #111 }',
      ({ documentElement }) => (documentElement.dataset.theme = 'dark'),
    ],
    'a slow fade': [
      'body { transition: background 0.1s } .dark { background: #111 }',
      ({ body }) => (body.className = 'dark'),
    ],
    'a new style sheet': [
      '',
      ({ head }) =>
        head.insertAdjacentHTML('beforeend', '<style>body { background: #111 }</style>'),
    ],
    'a rule that a script inserts': [
      '',
      ({ styleSheets }) => styleSheets[0].insertRule('html body { background: #111; color: #eee }'),
    ],
  };
  for (const [name, [styles, change]] of Object.entries(switches)) {
    it(`follows a change of theme by ${name}`, async () => {
      const document = await open(`body { background: #00f } ${styles}`);
      await shows([0, 0, 255]);
      change(document);
      await shows(DARK);
    });
  }

  it("follows the user's colour scheme", async function () {
    needs(this, 'emulate');
    await open(
      'body { background: #00f } @media (prefers-color-scheme: dark) { body { background: #111 } }',
    );
    await browser.emulate({ colorScheme: 'dark' });
    await shows(DARK);
  });
});
