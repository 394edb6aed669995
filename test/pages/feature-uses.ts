import { deferred } from '../../src/screens/testing/world.js';
import { keys, mouse } from '../input/index.js';
import { until } from './player.js';

export const screens = (
  attributes,
  a = '',
  b = '',
) => `<screen-space ${attributes}><game-screen name="A">${a}</game-screen>
  <game-screen name="B">${b}</game-screen><game-screen name="C"></game-screen></screen-space>`;

const HERO = '<b data-screen-shared="hero">Hero</b>';

async function closesOnTap(space, point) {
  await space.add('B');
  await mouse.tap(point);
  const isClosed = space.current.name === 'A';
  await space.popTo('A');
  await space.settled();
  return isClosed;
}

/** For each feature: a page that uses it, and a repeatable use that tells whether it worked. */
export const USES = {
  history: {
    markup: screens('history'),
    async works({ space, view }) {
      await space.add('B');
      const { hash } = view.location;
      await space.pop();
      return hash === '#/B';
    },
  },
  src: {
    markup: screens('').replace('name="B"', 'name="B" src="/parts/shop.html"'),
    async works({ space }) {
      await space.add('B');
      const { textContent } = space.current;
      await space.pop();
      return textContent === 'shop.html';
    },
  },
  controls: {
    markup: screens('controls', '<button id="one">One</button><button id="two">Two</button>'),
    async works({ $, view }) {
      await mouse.tap($('#one'));
      $('#one').focus();
      await keys.press('ArrowDown');
      return view.document.activeElement === $('#two');
    },
  },
  'scroll-keys': {
    // Every screen could use it.
    isSilent: true,
    markup: screens(
      '',
      '<button>Go</button><div id="list" style="height:99px;overflow:auto"><p style="height:999px"></div>',
    ),
    async works({ $, view }) {
      await mouse.tap($('button'));
      $('button').focus();
      const pressed = new Promise((resolve) => view.addEventListener('keydown', resolve));
      await keys.press('PageDown');
      const isTaken = (await pressed).defaultPrevented;
      if (isTaken) await until(() => $('#list').scrollTop > 0, 'the list scrolled');
      return isTaken;
    },
  },
  'shared-elements': {
    markup: screens('', HERO, HERO),
    async works({ space }) {
      const added = space.add('B');
      const ghosts = space.shadowRoot.querySelectorAll('b').length;
      await added;
      await space.pop();
      return ghosts === 2;
    },
  },
  busy: {
    markup: screens('').replace('</screen-space>', '<p slot="busy">Wait</p></screen-space>'),
    async works({ space, $, view }) {
      const assets = deferred();
      $('[name=B]').addEventListener('screen-wake', (event) => event.waitUntil(assets.promise));
      const added = space.add('B');
      // Timers of one page fire in order, so the indicator's own comes first.
      await new Promise((resolve) => view.setTimeout(resolve, 201));
      const isShown = $('[slot=busy]').clientHeight > 0;
      assets.resolve();
      await added;
      await space.pop();
      return isShown;
    },
  },
  memory: {
    markup: screens('', '<template><input></template>'),
    async works({ space, $ }) {
      $('input').value = 'Ann';
      await space.add('B');
      await space.add('C');
      await space.popTo('A');
      return $('input').value === 'Ann';
    },
  },
  gameplay: {
    markup: screens('', '', '<template><canvas></canvas></template>').replace(
      'name="B"',
      'name="B" gameplay pause="C"',
    ),
    async works({ space, $ }) {
      await space.add('B');
      await mouse.tap($('canvas'));
      await keys.press('Escape');
      const isPaused = space.current.name === 'C';
      await space.popTo('A');
      return isPaused;
    },
  },
  stage: {
    markup: screens('stage="400x300"'),
    async works({ space }) {
      await space.updateComplete;
      return space.stageScale === 2;
    },
  },
  params: {
    markup: screens('', '', '<template><b data-screen-param="n"></b></template>'),
    async works({ space }) {
      await space.add('B', { params: { n: 7 } });
      const text = space.current.textContent;
      await space.pop();
      return text === '7';
    },
  },
  'light-dismiss': {
    markup: screens('').replace('name="B"', 'name="B" overlay closedby="any"'),
    works: ({ space }) => closesOnTap(space, { x: 400, y: 300 }),
  },
  sheet: {
    markup: screens('').replace('name="B"', 'name="B" sheet="0.25" closedby="any"'),
    works: ({ space }) => closesOnTap(space, { x: 400, y: 100 }),
  },
  idle: {
    markup: screens('idle-timeout="10min"'),
    async works({ space, view }) {
      await space.add('B');
      space.idleTimeout = '1ms';
      await space.updateComplete;
      // Timers of one page fire in order, so the feature's own comes first.
      await new Promise((resolve) => view.setTimeout(resolve, 50));
      const isReset = space.current.name === 'A';
      space.idleTimeout = '10min';
      await space.popTo('A');
      return isReset;
    },
  },
  'entry-guards': {
    // A listener cannot be seen.
    isSilent: true,
    markup: screens(''),
    async works({ space }) {
      space.addEventListener('screen-open', (event) => event.preventDefault(), { once: true });
      const isRefused = !(await space.add('B'));
      await space.popTo('A');
      // Where nobody was asked, the listener is still there.
      space.dispatchEvent(new Event('screen-open'));
      return isRefused;
    },
  },
  'page-title': {
    markup: screens('').replace('name="B"', 'name="B" page-title="Shop"'),
    async works({ space, view }) {
      await space.add('B');
      const { title } = view.document;
      await space.pop();
      return title === 'Shop';
    },
  },
  nesting: {
    markup: screens('', '', '<screen-space name="in"><game-screen></game-screen></screen-space>'),
    async works({ space, $ }) {
      await space.add('B');
      await space.pop();
      return !$('[name=in]').current;
    },
  },
  dots: {
    markup:
      '<flick-scroller axis="x" snap="page" dots style="height:200px"><p>1</p><p>2</p><p>3</p></flick-scroller>',
    async works({ $, view }) {
      // It is measured in one frame, and shows its dots by the next.
      for (let frame = 0; frame < 3; frame++) await new Promise(view.requestAnimationFrame);
      const dot = $('flick-scroller').shadowRoot.querySelectorAll('[part=dot]')[2];
      if (!dot) return false;
      await mouse.tap(dot);
      return $('flick-scroller').index === 2 && dot.getBoundingClientRect().top > 150;
    },
  },
  loop: {
    markup: '<flick-scroller axis="x" snap="page" loop><p>1</p><p>2</p></flick-scroller>',
    async works({ $, view }) {
      await new Promise(view.requestAnimationFrame);
      $('flick-scroller').goTo(2, { animate: false });
      return $('flick-scroller').index === 0;
    },
  },
  refresh: {
    markup: '<flick-scroller refresh style="height:300px"></flick-scroller>',
    async works({ $ }) {
      let isRefreshed = false;
      $('flick-scroller').addEventListener('flick-refresh', () => (isRefreshed = true));
      await mouse.drag({ x: 100, y: 30 }, { y: 200, steps: 4, restMs: 120 });
      return isRefreshed;
    },
  },
};
