// dist/screen-space.auto.js, on pages whose chunks come when the test says.
import { expect } from '@open-wc/testing';
import { CAN_FLY } from '../../elements/features/compositor/engines.js';
import { flickUntilItGlides } from '../helpers/flicks.js';
import { finger, mouse, resetInput, skip } from '../input/index.js';
import { screens, USES } from './feature-uses.js';
import { openModules, TAGS } from './open-page.js';
import { namesIn, playMainJob, restsOn, until } from './player.js';

const ROWS = '<p>1</p><p>2</p><p>3</p>';
const TEXT = `<message-bundle src="/elements/message-bundle/testing/i18n/shop" locales="de" lang="de">
  <message-text message="m.title"></message-text></message-bundle>`;

const LIFECYCLE = ['init', 'wake', 'focus', 'blur', 'sleep', 'dispose'];

/** @param modes For some chunks, `hold` or `fail`. */
async function open(markup, modes = {}, { hash = '', query = '' } = {}) {
  const folder = `/cdn/${Math.random().toString(36).slice(2)}`;
  const set = (changes) => fetch(`${folder}/set?${new URLSearchParams(changes)}`);
  await set(modes);
  const view = await openModules([`${folder}/screen-space.auto.js${query}`], hash);
  view.notes = [];
  for (const type of LIFECYCLE) {
    const note = ({ target }) => view.notes.push(`${type} ${target.name}`);
    view.addEventListener(`screen-${type}`, note, true);
  }
  view.document.body.innerHTML = markup;
  const $ = (selector) => view.document.querySelector(selector);
  const fetched = () =>
    view.performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => name.match(/\/auto\/([\w-]+)\./)?.[1] ?? []);
  return { view, $, space: $('screen-space'), set, fetched };
}

const frames = async (view, count) => {
  for (let frame = 0; frame < count; frame++) await new Promise(view.requestAnimationFrame);
};

afterEach(resetInput);

describe('the autoloading entry', () => {
  it('does the main job, and fetches nothing that the page does not use', async () => {
    const { view, space, fetched } = await open(TAGS);
    await playMainJob(space);
    const unused =
      /paths|src|set-stack|controls|idle|gameplay|history|sheet|loop|dots|refresh|tabs|message|keyboard/;
    expect(fetched()).to.include('memory');
    expect([...fetched().filter((name) => unused.test(name)), ...view.complaints]).to.eql([]);
  });

  for (const [name, { markup, works }] of Object.entries(USES)) {
    it(`has the ${name} feature for a page that uses it`, async () => {
      const page = await open(markup);
      await page.space?.settled();
      // No screen waits for these here, so each works once it has come.
      const isLate = ['busy', 'dots', 'loop', 'refresh', 'scroll-keys'].includes(name);
      if (isLate) await until(() => works(page), 'it worked');
      else expect(await works(page)).to.be.true;
      expect([...page.view.complaints]).to.eql([]);
    });
  }

  it('gives its chunks the same copy of itself, whatever its address', async () => {
    const page = await open(USES.stage.markup, {}, { query: '?v=2' });
    await page.space.settled();
    expect([page.space.stageScale, ...page.view.complaints]).to.eql([2]);
  });

  it('starts with the stack of an early setStack, once its code has come', async () => {
    const { view, set } = await open('', { 'set-stack': 'hold' });
    view.document.body.innerHTML = screens('');
    const space = view.document.querySelector('screen-space');
    const done = space.setStack(['B', 'C']);
    await frames(view, 3);
    expect(space.current).to.be.null;
    await set({ 'set-stack': 'serve' });
    expect([await done, ...namesIn(space)]).to.eql([true, 'C', 'B']);
  });

  it('asks a guard about the very first screen', async () => {
    const { view, $ } = await open('');
    const guard = (event) => event.name === 'A' && event.redirect('C');
    view.addEventListener('screen-open', guard, true);
    view.document.body.innerHTML = screens('');
    const space = $('screen-space');
    await restsOn(space, 'C');
    expect([...view.notes]).to.eql(['init C', 'wake C', 'focus C']);
  });
});

describe('a page with history', () => {
  it('shows its first screen without it, and has an entry for a screen that is opened meanwhile', async () => {
    // In an entry that an earlier test's frame has used, WebKit confuses the two frames.
    history.pushState(null, '');
    const markup = screens('history', '<button data-screen-add="B">Open</button>');
    const { view, space, $, set } = await open(markup, { history: 'hold' });
    await restsOn(space, 'A');
    await finger.tap($('button'));
    await until(() => space.current.name === 'B', 'the tap was taken');
    await set({ history: 'serve' });
    await space.settled();
    expect([space.focused.name, view.location.hash]).to.eql(['B', '#/B']);
    view.history.back();
    await restsOn(space, 'A');
  });

  it('shows nothing before the screen that a deep link names', async () => {
    const { view, space, set } = await open(
      screens('history'),
      { history: 'hold' },
      { hash: '#/C' },
    );
    await frames(view, 3);
    expect([...view.notes]).to.eql([]);
    await set({ history: 'serve' });
    await restsOn(space, 'C');
    expect([...view.notes].filter((note) => note.startsWith('focus'))).to.eql(['focus C']);
  });

  it('keeps the order of calls that are made before it has come', async () => {
    const { space, set } = await open(screens('history'), { history: 'hold' }, { hash: '#/B' });
    const calls = [space.add('C'), space.pop('B')];
    await set({ history: 'serve' });
    await Promise.all(calls);
    expect([...namesIn(space)]).to.eql(['C', 'A']);
  });
});

describe('a screen whose feature has yet to come', () => {
  const SHEET = screens('').replace('name="B"', 'name="B" sheet="0.25"');

  it('neither wakes nor shows until then', async () => {
    const { view, space, $, set } = await open(SHEET, { sheet: 'hold' });
    await restsOn(space, 'A');
    const added = space.add('B');
    await frames(view, 3);
    expect([space.focused.name, $('[name=B]').awake, space.transiting]).to.eql(['A', false, false]);
    await set({ sheet: 'serve' });
    expect(await added).to.be.true;
    expect($('[name=B]').getBoundingClientRect().top).to.be.closeTo(450, 1);
  });

  it('can be cancelled, and then has neither a wake nor a sleep', async () => {
    const { view, space, set, fetched } = await open(SHEET, { sheet: 'hold' });
    await restsOn(space, 'A');
    const added = space.add('B');
    await space.pop();
    await set({ sheet: 'serve' });
    await until(() => fetched().includes('sheet'), 'the chunk had come');
    await frames(view, 2);
    const ofSheet = [...view.notes].filter((note) => note.endsWith('B'));
    expect([await added, ofSheet]).to.eql([false, ['init B', 'dispose B']]);
  });

  it('has the tags of its template defined when it wakes', async () => {
    const tabs = '<screen-tabs><screen-space name="a"><game-screen></game-screen></screen-space>';
    const template = `<template>${tabs}</screen-tabs>${TEXT}</template>`;
    const { space } = await open(screens('', '', template));
    let atWake;
    space.onWake('B', (screen) => (atWake = screen.querySelectorAll(':not(:defined)').length));
    await space.add('B');
    expect(atWake).to.equal(0);
  });

  it('waits for what its wake has rendered', async () => {
    const { view, space, $, set } = await open(screens(''), { dots: 'hold' });
    let isRendered = false;
    space.onWake('B', async (screen) => {
      await frames(view, 1);
      screen.innerHTML = `<flick-scroller axis="x" snap="page" dots>${ROWS}</flick-scroller>`;
      isRendered = true;
    });
    const added = space.add('B');
    await until(() => isRendered, 'it had rendered');
    await frames(view, 3);
    expect([space.focused.name, space.transiting]).to.eql(['A', false]);
    await set({ dots: 'serve' });
    await added;
    expect($('flick-scroller').shadowRoot.querySelectorAll('[part=dot]')).to.have.length(3);
  });
});

describe('a use that comes later', () => {
  const isGerman = (root) => root.querySelector('message-text').shadowRoot?.textContent === 'Läden';

  it('is found in the shadow root of an element that is defined late', async () => {
    const { view, $ } = await open('<my-card></my-card>');
    await frames(view, 2);
    class Card extends view.HTMLElement {
      connectedCallback() {
        this.attachShadow({ mode: 'open' });
      }
    }
    view.customElements.define('my-card', Card);
    await frames(view, 1);
    $('my-card').shadowRoot.innerHTML = TEXT;
    await until(() => isGerman($('my-card').shadowRoot), 'the text was translated');
  });

  it('is an index whose stop has yet to come', async () => {
    const markup = '<flick-scroller axis="x" snap="page" index="4">' + ROWS + '</flick-scroller>';
    const { view, $, set } = await open(markup, { 'pending-index': 'hold' });
    await frames(view, 3);
    $('flick-scroller').insertAdjacentHTML('beforeend', ROWS);
    await frames(view, 3);
    await set({ 'pending-index': 'serve' });
    await until(() => $('flick-scroller').index === 4, 'it had gone to that stop');
  });

  it('is found as a property, in a closed shadow root too', async () => {
    const { $ } = await open('<div></div>');
    const root = $('div').attachShadow({ mode: 'closed' });
    root.innerHTML = `<flick-scroller axis="x" snap="page">${ROWS}</flick-scroller>`;
    root.firstChild.dots = true;
    await until(() => root.firstChild.shadowRoot.querySelector('[part=dot]'), 'there were dots');
  });
});

describe('a chunk that fails to load', () => {
  const SHEET = screens('').replace('name="B"', 'name="B" sheet="0.25"');

  // The second is one that the sheet's chunk needs.
  for (const chunk of ['sheet', 'shared']) {
    it(`is reported by name, holds nothing up, and is tried again: ${chunk}`, async () => {
      const { view, space, $, set } = await open(SHEET, { [chunk]: 'fail' });
      const topOfSheet = () => Math.round($('[name=B]').getBoundingClientRect().top);
      await space.add('B');
      expect(topOfSheet()).to.equal(0);
      expect(view.complaints.join()).to.contain('could not load "sheet"');
      await set({ [chunk]: 'serve' });
      // The first of these uses may share a request that was refused before that change.
      for (let use = 0; use < 2; use++) {
        await space.pop();
        await space.add('B');
      }
      expect(topOfSheet()).to.equal(450);
    });
  }
});

describe('a long list that was there before the compositor', () => {
  const LIST = `<flick-scroller friction="1e-6" max-velocity="0.05" style="height:200px">${'<p style="height:50px;margin:0"><b>Row</b></p>'.repeat(1000)}</flick-scroller>`;

  /** How many `scroll` events there are in 20 frames of a slow glide. */
  async function eventsInGlide(listens) {
    const { view, $, set } = await open(LIST, { compositor: 'hold' });
    const list = $('flick-scroller');
    const content = list.shadowRoot.querySelector('[part=content]');
    let events = 0;
    view.addEventListener('scroll', () => events++, true);
    if (listens) list.addEventListener('scroll', () => {});
    await frames(view, 3);
    await set({ compositor: 'serve' });
    await until(() => content.offsetHeight, 'the list was made ready');
    await flickUntilItGlides(mouse, list, { x: 100, y: 180 }, { y: -150 });
    await frames(view, 3);
    events = 0;
    await frames(view, 20);
    expect(list.moving).to.be.true;
    view.frameElement.remove();
    return events;
  }

  it('has frames in a glide only for a scroll listener', async function () {
    if (!CAN_FLY) skip(this, 'this engine glides frame by frame');
    expect(await eventsInGlide(false)).to.be.below(12);
    expect(await eventsInGlide(true)).to.be.above(15);
  });
});
