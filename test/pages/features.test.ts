// The lean entry, and features that are added to it one by one, as the package's own modules.
import { expect } from '@open-wc/testing';
import { CAN_FLY } from '../../elements/features/compositor/engines.js';
import { exports } from '../../package.json';
import { stubViewport } from '../helpers/keyboard.js';
import { keys, mouse, resetInput, skip } from '../input/index.js';
import { screens, USES } from './feature-uses.js';
import { openModules, TAGS } from './open-page.js';
import { namesIn, playMainJob, restsOn, until } from './player.js';

const addressOf = (entry) => exports[entry].slice(1);
const LEAN = addressOf('./lean');
const featureNamed = (name) => addressOf('./features/*.js').replace('*', name);

/** A page that has loaded those modules, and then been given the markup. */
async function open(modules, markup, hash = '') {
  const view = await openModules(modules, hash);
  view.document.body.innerHTML = markup;
  const $ = (selector) => view.document.querySelector(selector);
  const space = $('screen-space');
  await space?.settled?.();
  return { view, space, $ };
}

afterEach(resetInput);

describe('the lean entry', () => {
  it('does the main job, in silence', async () => {
    const { space, view } = await open([LEAN], TAGS);
    await playMainJob(space);
    expect([...view.complaints]).to.eql([]);
  });

  it('closes an overlay on Escape, and gives focus back', async () => {
    const { space, $ } = await open(
      [LEAN],
      screens('', '<button data-screen-add="B">Pause</button>'),
    );
    $('[name=B]').overlay = true;
    await mouse.tap($('button'));
    await restsOn(space, 'B');
    await keys.press('Escape');
    await restsOn(space, 'A');
    expect(space.ownerDocument.activeElement === $('button')).to.be.true;
  });

  it('asks, restarts and resets', async () => {
    const { space, view } = await open([LEAN], screens(''));
    space.onWake('B', (screen) => screen.answer(screen.params.n));
    const results = [
      await space.ask('B', { params: 'n=7' }),
      await space.restart(),
      await space.reset('C'),
    ];
    expect([results, [...namesIn(space), ...view.complaints]]).to.eql([['7', true, true], ['C']]);
  });

  it('scrolls a screen for all that overflows, until the overflow feature tells content from sprites', async () => {
    const sprite = '<b style="position:absolute;top:2000px">A sprite</b>';
    const { space, view } = await open([LEAN], screens('', sprite, '<p style="height:2000px">'));
    const overflow = () => view.getComputedStyle(space.current).overflowY;
    expect(overflow()).to.equal('auto');
    await view.load(featureNamed('overflow'));
    // Where there is no `clip`, the screen's containment clips.
    const clipped = CSS.supports('overflow: clip') ? 'clip' : 'visible';
    await until(() => overflow() === clipped, 'the sprite was clipped');
    await space.add('B');
    expect([overflow(), ...view.complaints]).to.eql(['auto']);
  });

  it('leaves a screen under the keyboard, until the keyboard feature makes way', async () => {
    const { space, view, $ } = await open([LEAN], screens('', '<input>'));
    $('input').focus();
    stubViewport({ height: 300 }, 'resize', view);
    expect(space.current.offsetHeight).to.equal(view.innerHeight);
    await view.load(featureNamed('keyboard'));
    stubViewport({ height: 280 }, 'resize', view);
    expect([space.current.offsetHeight, ...view.complaints]).to.eql([280]);
  });

  it('scrolls a glide frame by frame, until the compositor feature hands it over', async function () {
    if (!CAN_FLY) skip(this, 'this engine glides frame by frame');
    const { view, $ } = await open(
      [LEAN],
      `<flick-scroller style="height:200px">${'<div>Row</div>'.repeat(99)}</flick-scroller>`,
    );
    const list = $('flick-scroller');
    const content = list.shadowRoot.querySelector('[part=content]');
    const animate = content.animate.bind(content);
    let flights = 0;
    content.animate = (...args) => (flights++, animate(...args));
    const flies = async (index) => {
      list.goTo(index);
      await until(() => !list.moving, 'it came to rest');
      return flights > 0;
    };
    expect(await flies(50)).to.be.false;
    await view.load(featureNamed('compositor'));
    expect([await flies(0), ...view.complaints]).to.eql([true]);
  });

  it('turns a screen as Dir.FLIP does', async () => {
    const { space, view, $ } = await open([LEAN], screens(''));
    const { Dir } = await view.load(addressOf('./core'));
    const turns = [];
    for (const direction of ['flip', Dir.FLIP]) {
      const added = space.add('B', { direction });
      turns.push(
        $('[name=B]')
          .getAnimations()[0]
          .effect.getKeyframes()
          .map(({ transform }) => transform)
          .join(),
      );
      await added;
      await space.pop();
    }
    expect(turns[0]).to.equal(turns[1]).and.to.contain('rotate3d');
  });
});

for (const [name, { markup, works, isSilent }] of Object.entries(USES)) {
  describe(`the ${name} feature`, () => {
    const whileMissing = isSilent ? 'is not asked for' : 'is asked for once';
    it(`${whileMissing} while it is missing, and works when it comes`, async () => {
      const page = await open([LEAN], markup);
      expect([await works(page), await works(page)]).to.eql([false, false]);
      await page.view.load(featureNamed(name));
      expect(await works(page)).to.be.true;
      const imports = [...page.view.complaints].map((text) => text.split(': ').pop());
      expect(imports).to.eql(isSilent ? [] : [`import 'screen-space/features/${name}.js'`]);
    });

    it('works when it comes before the tags', async () => {
      const page = await open([featureNamed(name), LEAN], markup);
      expect([await works(page), [...page.view.complaints]]).to.eql([true, []]);
    });
  });
}

describe('a method whose feature is missing', () => {
  it('rejects with the import, and works once that has come', async () => {
    const { space, view } = await open([LEAN], screens(''));
    const messageOf = (call) => call.catch(({ message }) => message);
    expect(await messageOf(space.go('#/B'))).to.contain("'screen-space/features/history.js'");
    expect(await messageOf(space.setStack(['B']))).to.contain(
      "'screen-space/features/set-stack.js'",
    );
    await view.load(featureNamed('set-stack'));
    expect([await space.setStack(['B']), ...namesIn(space)]).to.eql([true, 'B']);
  });
});

describe('a feature that comes late', () => {
  it('gives a space with a base its paths, and until then leaves the URL alone', async () => {
    const markup = screens('history base="/test/pages/"').replace(
      'name="B"',
      'name="B" path="/modules.html"',
    );
    const { space, view } = await open([LEAN, featureNamed('history')], markup);
    expect([...namesIn(space), view.history.state]).to.eql(['A', null]);
    expect([...view.complaints].join()).to.contain("import 'screen-space/features/paths.js'");
    await view.load(featureNamed('paths'));
    await restsOn(space, 'B');
    await space.pop();
    expect(view.location.pathname).to.equal('/test/pages/');
  });

  it('is not asked for if it comes with the module that registers the tags', async () => {
    const { view } = await open([], USES.dots.markup + USES.history.markup, '#/B');
    const imports = [LEAN, featureNamed('dots'), featureNamed('history')].map(
      (address) => `import '${address}';`,
    );
    const script = Object.assign(view.document.createElement('script'), {
      type: 'module',
      text: imports.join(''),
    });
    view.document.head.append(script);
    await until(
      () => view.document.querySelector('screen-space').focused?.name === 'B',
      'B showed',
    );
    expect([...view.complaints]).to.eql([]);
  });

  it('keeps the text, offsets and focus of a screen that was covered before it came', async () => {
    const list = '<div id="list" style="height:99px;overflow:auto"><p style="height:999px"></div>';
    const form = `<template><button></button><input>${list}</template>`;
    const { space, view, $ } = await open([LEAN], screens('', form));
    $('input').focus();
    $('input').value = 'Ann';
    $('#list').scrollTop = 70;
    await space.add('B');
    await view.load(featureNamed('memory'));
    await space.add('C');
    expect($('input') === null).to.be.true;
    await space.popTo('A');
    const hasFocus = view.document.activeElement === $('input');
    expect([$('input').value, $('#list').scrollTop, hasFocus]).to.eql(['Ann', 70, true]);
  });

  it('keeps the offset of a screen that was scrolled before it came, and lets that scroll on', async () => {
    const { space, view } = await open([LEAN], screens('', '<p style="height:2000px">'));
    space.current.scrollTop = 300;
    await view.load(featureNamed('overflow'));
    const { overflowY } = view.getComputedStyle(space.current);
    expect([overflowY, space.current.scrollTop]).to.eql(['auto', 300]);
  });

  it('follows the deep link that the page was opened with', async () => {
    const { space, view } = await open([LEAN], screens('history'), '#/B?id=7/C');
    expect(namesIn(space)).to.eql(['A']);
    await view.load(featureNamed('history'));
    await space.settled();
    expect([[...namesIn(space)], space.screens[1].params.id, view.location.hash]).to.eql([
      ['C', 'B', 'A'],
      '7',
      '#/B?id=7/C',
    ]);
  });
});

it('the lean entry names the import of <screen-tabs>, which then hides all but one', async () => {
  const tab = (name) => `<screen-space name="${name}"><game-screen></game-screen></screen-space>`;
  const { view, $ } = await open([LEAN], `<screen-tabs>${tab('a')}${tab('b')}</screen-tabs>`);
  await view.load(addressOf('./elements/screen-tabs.js'));
  await until(() => $('[name=a]').focused && !$('[name=b]').focused, 'one tab had focus');
  expect(view.complaints).to.have.length(1);
  expect(view.complaints[0]).to.contain("import 'screen-space/elements/screen-tabs.js'");
});

it('the entry of each tag has its features', async () => {
  const entries = ['./elements/screen-space.js', './elements/flick-scroller.js'].map(addressOf);
  for (const { markup, works } of [USES.history, USES.dots]) {
    const page = await open(entries, markup);
    expect([await works(page), [...page.view.complaints]]).to.eql([true, []]);
  }
});
