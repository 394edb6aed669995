import { expect } from '@open-wc/testing';
import { createApp, reactive } from 'vue/dist/vue.esm-browser.js';
import { createRoot, flushSync, React } from '../../../test/frameworks/react.js';
import { quickTransitions } from '../../../test/helpers/pace.js';
import {
  frame,
  NOW,
  page,
  record,
  rest,
  rows,
  screens,
  tiles,
  until,
} from '../../../test/helpers/page.js';
import { keys, mouse } from '../../../test/input/index.js';
import { kiosk, outlast, walkAway } from './testing/idle.js';

async function typeIn(field, text) {
  await mouse.tap(field);
  await keys.type(text);
}

/** The visitor's first input. */
const arrive = () => keys.press('Shift');

const FIELDS = `<input name="who" value="Dr "><input name="pin" type="password"><textarea name="note"></textarea>
  <input name="news" type="checkbox" checked><input name="file" type="file">
  <input name="size" type="radio" value="S" checked><input name="size" type="radio" value="L">
  <select name="floor"><option>1<option selected>2<option>3</select><input name="pick" type="hidden" value="none">`;

const fieldsIn = (root) => [...root.querySelectorAll('[name]')];
const stateOf = (root) => fieldsIn(root).map(({ value, checked }) => `${value} ${checked}`);

function fillIn(root) {
  const [who, pin, note, news, file, , large, floor, pick] = fieldsIn(root);
  const upload = new DataTransfer();
  upload.items.add(new File([''], 'passport.png'));
  file.files = upload.files;
  for (const field of [who, pin, note, pick]) field.value = 'Ann';
  news.checked = false;
  large.checked = true;
  floor.value = '3';
}

customElements.define(
  'name-card',
  class extends HTMLElement {
    field = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
  },
);
class StarRating extends HTMLElement {
  static formAssociated = true;
  value = 3;
}
customElements.define('star-rating', StarRating);
customElements.define(
  'resetting-rating',
  class extends StarRating {
    formResetCallback() {
      this.value = 0;
    }
  },
);

describe('after idle-timeout, nothing is left', () => {
  quickTransitions();

  for (const [where, markup] of Object.entries({
    'with no form': FIELDS,
    'in a form': `<form>${FIELDS}</form>`,
    'in a form that refuses to reset': `<form onreset="return false">${FIELDS}</form>`,
    'in a template': `<template>${FIELDS}</template>`,
  })) {
    it(`in the bottom screen's fields ${where}`, async () => {
      const { space, A } = await kiosk({ a: markup });
      const fresh = stateOf(A);
      await arrive();
      fillIn(A);
      await space.add('B', NOW);
      await space.add('C', NOW);
      await walkAway(space);
      expect(stateOf(A)).to.eql(fresh);
      expect(document.querySelectorAll('[form], head form')).to.have.length(0);
    });
  }

  it('in a screen that was closed before, and the page hears of each field that changed', async () => {
    const { space, B, who } = await kiosk({ b: '<input id="who"><input id="unused">' });
    await space.add('B');
    await typeIn(who, 'Ann');
    await space.pop();
    const events = record(B, 'input', 'change');
    await walkAway(space);
    expect(who.value).to.equal('');
    expect(events.map(({ type, target }) => `${type} ${target.id}`)).to.eql([
      'input who',
      'change who',
    ]);
  });

  it('in components, rich text, details, dialogs, complaints, the focus or the selection', async () => {
    const { space, A, card, stars, resetting, editor, more, note, code } = await kiosk({
      a: `<name-card id="card"></name-card><star-rating id="stars"></star-rating>
        <resetting-rating id="resetting"></resetting-rating><input id="code">
        <div id="editor" contenteditable><b>Dear</b></div>
        <details id="more"><summary>More</summary></details><dialog id="note"></dialog>`,
    });
    await typeIn(card.field, 'Ann');
    await mouse.tap(more);
    await typeIn(editor, 'Bob');
    stars.value = resetting.value = 5;
    code.setCustomValidity('Ann has no booking');
    note.show();
    getSelection().selectAllChildren(more);
    await walkAway(space);
    expect([card.field.value, stars.value, editor.innerHTML]).to.eql(['', 3, '<b>Dear</b>']);
    if (window.ElementInternals) expect(resetting.value).to.equal(0);
    expect([more.open, note.open, code.validationMessage]).to.eql([false, false, '']);
    expect([`${getSelection()}`, document.activeElement]).to.eql(['', A]);
  });

  it('for Undo or Redo to type again', async () => {
    const { space, A } = await kiosk({
      a: '<input><textarea></textarea><p contenteditable>-</p>',
    });
    const fields = [...A.children];
    const texts = () => fields.map((field) => field.value ?? field.textContent).join();
    for (const field of fields) await typeIn(field, 'Ann');
    await mouse.tap(fields[0]);
    for (const key of ['Control+a', 'Backspace']) await keys.press(key);
    await typeIn(fields[1], 'Lee');
    document.execCommand('undo');
    await walkAway(space);
    for (const field of fields) {
      await mouse.tap(field);
      for (const command of ['redo', 'undo', 'undo', 'undo', 'redo', 'redo', 'redo']) {
        document.execCommand(command);
        expect(texts()).to.equal(',,-');
      }
    }
  });

  describe('in fields that have no default', () => {
    const UNMARKED = `<name-card id="card"></name-card><p id="editor" contenteditable>-</p>
      <input id="badge" type="hidden" value="none">`;
    const stateOf = ({ card, editor, badge }) => [
      card.field.value,
      editor.textContent,
      badge.value,
    ];
    const FRESH = ['', '-', 'none'];

    function readCard({ card, editor, badge }) {
      card.field.value = editor.textContent = badge.value = 'Ann';
    }
    async function type({ card, editor }) {
      await typeIn(card.field, 'Ann');
      await typeIn(editor, 'Lee');
    }

    it('if the timeout is removed and set again', async () => {
      const found = await kiosk({ a: UNMARKED });
      await type(found);
      found.space.removeAttribute('idle-timeout');
      await found.space.updateComplete;
      await walkAway(found.space);
      expect(stateOf(found)).to.eql(FRESH);
    });

    it('if the first timeout is set in mid-visit', async () => {
      const found = await screens({ a: UNMARKED });
      await type(found);
      await walkAway(found.space);
      expect(stateOf(found)).to.eql(FRESH);
    });

    it('if a script adds a screen whose wake fills them, visit after visit', async () => {
      const found = await kiosk({ b: UNMARKED });
      found.space.onWake('B', () => readCard(found));
      for (let visit = 0; visit < 2; visit++) {
        await found.space.add('B');
        await walkAway(found.space);
        expect(stateOf(found)).to.eql(FRESH);
      }
    });

    it('if a script fills them first, and then adds a screen to a nested space', async () => {
      const found = await kiosk({
        a: `<screen-space id="inner"><game-screen></game-screen><game-screen name="x">${UNMARKED}</game-screen></screen-space>`,
      });
      readCard(found);
      await found.inner.add('x');
      await walkAway(found.space);
      expect(stateOf(found)).to.eql(FRESH);
    });

    it('if a deep link opens a screen whose wake fills them', async () => {
      const { root } = await page('');
      const { href } = location;
      history.replaceState(null, '', '#/B');
      root.innerHTML = `<screen-space history idle-timeout="10min" style="height:300px">
        <game-screen name="A"></game-screen><game-screen name="B">${UNMARKED}</game-screen></screen-space>`;
      const space = root.firstElementChild;
      const [card, editor, badge] = space.lastElementChild.children;
      space.onWake('B', () => readCard({ card, editor, badge }));
      await space.settled();
      await outlast(300);
      expect(badge.value).to.equal('Ann');
      await Object.assign(space, { history: false }).updateComplete;
      history.replaceState(null, '', href);
      await walkAway(space);
      expect(stateOf({ card, editor, badge })).to.eql(FRESH);
    });

    it("but for what the page had loaded well before a script's visit", async () => {
      const { space, badge } = await kiosk({ a: UNMARKED });
      badge.value = 'token';
      await outlast(300);
      await space.add('B');
      await walkAway(space);
      expect(badge.value).to.equal('token');
    });
  });

  it('but what a form around the space has outside it', async () => {
    const { space, desk, who } = await page(`<form><input id="desk">
      <screen-space idle-timeout="10min" style="height:300px"><game-screen><input id="who"></game-screen></screen-space></form>`);
    desk.value = 'Desk 4';
    await typeIn(who, 'Ann');
    await walkAway(space);
    expect([desk.value, who.value]).to.eql(['Desk 4', '']);
  });

  it('but what is typed outside the space', async () => {
    const { space, root, who } = await kiosk({ a: '<input id="who">' });
    const search = root.appendChild(document.createElement('input'));
    await typeIn(search, 'Maps');
    await typeIn(who, 'Ann');
    await mouse.tap(search);
    await walkAway(space);
    expect([who.value, search.value, document.activeElement]).to.eql(['', 'Maps', search]);
  });

  it('but what the page loaded before anyone came', async () => {
    const { space, token } = await kiosk({ a: '<input id="token" type="hidden">' });
    token.value = 'first';
    await walkAway(space);
    expect(token.value).to.equal('first');
    token.value = 'second';
    await arrive();
    await walkAway(space);
    expect(token.value).to.equal('second');
  });

  it('in offsets, hidden or not, or in snap indexes', async () => {
    const box = (id) => `<div id="${id}" style="height:99px;overflow:auto">${rows(9)}</div>`;
    const pager = (attributes) =>
      `<flick-scroller axis="x" snap="start" ${attributes} style="height:100px">${tiles(9, 'width:400px')}</flick-scroller>`;
    const { space, A, tab, first, second } = await kiosk({
      a: `${pager('id="first" index="1"')}${rows(20)}`,
      b: box('tab') + pager('id="second"'),
    });
    first.index = 4;
    A.scrollTop = 50;
    await space.add('B');
    tab.scrollTop = 70;
    second.index = 3;
    await frame();
    await frame();
    tab.hidden = true;
    await space.pop();
    await walkAway(space);
    expect([A.scrollTop, first.index, first.scrollLeft]).to.eql([0, 1, 400]);
    tab.hidden = false;
    await space.add('B');
    await rest();
    expect([tab.scrollTop, second.index, second.scrollLeft]).to.eql([0, 0, 0]);
  });

  describe('in the state of', () => {
    const FRESH = { who: '', town: 'Oslo', news: false, size: 'S', floor: '2' };

    async function expectReset(space, A, read) {
      const [who, town, news, , large, floor] = fieldsIn(A);
      await typeIn(who, 'Ann');
      await typeIn(town, 'x');
      await mouse.tap(news);
      await mouse.tap(large);
      floor.value = '1';
      floor.dispatchEvent(new Event('change', { bubbles: true }));
      await until(() => Object.keys(FRESH).every((key) => read()[key] !== FRESH[key]));
      await walkAway(space);
      expect({ ...read() }).to.eql(FRESH);
      expect([who.value, town.value, news.checked, large.checked, floor.value]).to.eql([
        '',
        'Oslo',
        false,
        false,
        '2',
      ]);
    }

    it('React', async () => {
      const { createElement: h, useState } = React;
      const { space, A, app } = await kiosk({ a: '<div id="app"></div>' });
      let latest;
      function Form() {
        const [state, setState] = useState(FRESH);
        latest = state;
        const onChange = ({ target: { name, type, value, checked } }) =>
          setState({ ...state, [name]: type === 'checkbox' ? checked : value });
        const radio = (value) =>
          h('input', {
            name: 'size',
            type: 'radio',
            value,
            checked: state.size === value,
            onChange,
          });
        return h(
          'form',
          null,
          h('input', { name: 'who', value: state.who, onChange }),
          h('textarea', { name: 'town', value: state.town, onChange }),
          h('input', { name: 'news', type: 'checkbox', checked: state.news, onChange }),
          radio('S'),
          radio('L'),
          h(
            'select',
            { name: 'floor', value: state.floor, onChange },
            h('option', null, '1'),
            h('option', null, '2'),
          ),
        );
      }
      const root = createRoot(app);
      flushSync(() => root.render(h(Form)));
      await expectReset(space, A, () => latest);
      await expectReset(space, A, () => latest);
      root.unmount();
    });

    it('Vue', async () => {
      const { space, A, app } = await kiosk({ a: '<div id="app"></div>' });
      const state = reactive({ ...FRESH });
      const vue = createApp({
        setup: () => ({ state }),
        template: `<input name="who" :value="state.who" @input="state.who = $event.target.value">
          <input name="town" v-model="state.town"><input name="news" type="checkbox" v-model="state.news">
          <input v-for="size in ['S', 'L']" name="size" type="radio" :value="size" v-model="state.size">
          <select name="floor" v-model="state.floor"><option>1</option><option>2</option></select>`,
      });
      vue.mount(app);
      await expectReset(space, A, () => state);
      vue.unmount();
    });
  });
});
