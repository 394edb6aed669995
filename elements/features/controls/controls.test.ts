import { expect } from '@open-wc/testing';
import { frameManager } from '../../index.js';
import { keys, needs } from '../../../test/input/index.js';
import {
  $,
  frame,
  many,
  placeOf,
  record,
  rest,
  screens,
  stackOf,
  until,
} from '../../../test/helpers/page.js';

const focused = () =>
  (document.activeElement.shadowRoot?.activeElement ?? document.activeElement).id;
const buttons = (count, style = 'height:50px') =>
  many(count, (i) => `<button id="b${i}" style="${style}">${i}</button>`);
const GRID = `<div style="display:grid;grid-template-columns:repeat(3,1fr)">${buttons(9)}</div>`;

const controlled = (a, more = {}) => screens({ space: 'controls', a, ...more });

/** Presses arrows, and gives the id that has focus after each. */
async function walk(...arrows) {
  const ids = [];
  for (const arrow of arrows) ids.push((await keys.press(`Arrow${arrow}`), focused()));
  return ids.join(' ');
}

describe('controls', () => {
  it('moves focus by geometry, past what is disabled, and stops at the edge', async () => {
    const { b4 } = await controlled(GRID, { b: GRID.replaceAll('id="b', 'id="other') });
    b4.disabled = true;
    expect(await walk('Down', 'Right', 'Down', 'Left', 'Left', 'Up', 'Right', 'Up')).to.equal(
      'b0 b1 b7 b6 b6 b3 b5 b2',
    );
  });

  it('does nothing without the attribute, or when the game prevents the default', async () => {
    const { space, b0 } = await controlled(GRID);
    b0.focus();
    addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    expect(await walk('Right', 'Right')).to.equal('b0 b1');
    space.controls = false;
    expect(await walk('Right')).to.equal('b1');
  });

  it('enters shadow roots, and walks a list into view before it leaves it', async () => {
    const { host, list } = await controlled(`<div id="host"></div>
      <flick-scroller id="list">${buttons(5, 'display:block;height:150px')}</flick-scroller><button id="foot">Foot</button>`);
    host.attachShadow({ mode: 'open' }).innerHTML = '<button id="deep">Deep</button>';
    expect(await walk('Down', 'Down', 'Down', 'Down', 'Down', 'Down')).to.equal(
      'deep b0 b1 b2 b3 b4',
    );
    await until(() => placeOf($('#b4')).bottom < placeOf(list).bottom + 1);
    expect(placeOf($('#b4')).bottom).to.be.closeTo(placeOf(list).bottom, 1);
    expect(await walk('Down', 'Up', 'Up', 'Up', 'Up', 'Up', 'Up')).to.equal(
      'foot b4 b3 b2 b1 b0 deep',
    );
  });

  it('turns the page of a pager', async () => {
    const sheet = (n) =>
      `<div style="display:flex">${many(4, (i) => `<button id="p${n}${i}" style="flex:1">${i}</button>`)}</div>`;
    const { list, p03 } = await controlled(
      `<flick-scroller id="list" axis="x" snap="page">${many(3, sheet)}</flick-scroller>`,
    );
    p03.focus();
    for (const [arrow, id, offset] of [
      ['Right', 'p10', 400],
      ['Left', 'p03', 0],
    ]) {
      expect(await walk(arrow)).to.equal(id);
      await rest();
      expect(list.scrollLeft).to.equal(offset);
    }
  });

  it('leaves a text field and a slider their arrows, with a way out', async () => {
    const { text, slider } = await controlled(
      '<div><input id="text" value="abc"><button>Beside</button></div><input id="slider" type="range" value="5"><button id="end">End</button>',
    );
    text.focus();
    text.setSelectionRange(0, 0);
    expect(await walk('Right', 'Down', 'Right', 'Down')).to.equal('text slider slider end');
    expect([text.selectionStart, slider.value]).to.eql([1, '6']);
  });

  it('presses once with Enter, and goes back with Escape but never from the last screen', async () => {
    const { space, tile } = await controlled(
      '<div id="tile" tabindex="0" data-screen-add="B">B</div>',
      { b: '<button autofocus>Nothing</button>' },
    );
    const clicks = record(space, 'click');
    tile.focus();
    for (const [key, stack, count] of [
      ['Enter', 'AB', 1],
      ['Enter', 'AB', 2],
      ['Escape', 'A', 2],
      ['Escape', 'A', 2],
    ]) {
      await keys.press(key);
      await space.settled();
      expect([stackOf(space), clicks.length]).to.eql([stack, count]);
    }
  });

  it('lets Escape close a dialog before the screen', async () => {
    const { space, dialog } = await screens({
      space: 'controls initial="A B"',
      b: '<dialog id="dialog"><button>OK</button></dialog>',
    });
    dialog.showModal();
    await keys.press('Escape');
    expect([dialog.open, stackOf(space)]).to.eql([false, 'AB']);
  });

  for (const attribute of ['controls', '']) {
    it(`waits for a fresh press when Enter is held across a change, ${attribute ? 'with' : 'without'} controls`, async function () {
      needs(this, 'key-repeat');
      const { space, go } = await screens({
        space: attribute,
        a: '<button id="go" data-screen-add="B">B</button>',
        b: '<button autofocus data-screen-add="C">C</button>',
      });
      go.focus();
      await keys.down('Enter');
      await space.settled();
      await keys.down('Enter');
      await keys.up('Enter');
      expect(stackOf(space)).to.equal('AB');
      await keys.press('Enter');
      expect(stackOf(space)).to.equal('ABC');
    });
  }
});

describe('a gamepad', () => {
  let pad;
  const plug = (connected) => {
    pad = {
      connected,
      axes: [0, 0],
      buttons: Array.from({ length: 16 }, () => ({ pressed: false })),
    };
    navigator.getGamepads = () => [null, connected ? pad : null];
    dispatchEvent(new Event(connected ? 'gamepadconnected' : 'gamepaddisconnected'));
  };
  const set = async (button, pressed) => (
    (pad.buttons[button].pressed = pressed),
    await frame(),
    frame()
  );
  const push = async (button) => (await set(button, true), set(button, false));
  afterEach(() => plug(false));

  it('is polled only while it is connected', async () => {
    await controlled(GRID);
    await until(() => !frameManager.getPerfTries());
    plug(true);
    await until(() => frameManager.getPerfTries() > 2);
    plug(false);
    await until(() => !frameManager.getPerfTries());
  });

  it('moves by the D-pad and the stick, with repeat, and steps a slider', async () => {
    const { b0, slider } = await controlled(`${GRID}<input id="slider" type="range" value="5">`);
    const changes = record(slider, 'input');
    plug(true);
    b0.focus();
    await push(15);
    expect(focused()).to.equal('b1');
    pad.axes = [0.2, 0.9];
    await until(() => focused() === 'slider');
    pad.axes = [0, 0];
    await push(14);
    expect([slider.value, changes.length]).to.eql(['4', 1]);
  });

  it('presses with A and goes back with B, and a held button counts once', async () => {
    const { space, go } = await controlled('<button id="go" data-screen-add="B">B</button>', {
      b: '<button autofocus data-screen-add="C">C</button>',
    });
    plug(true);
    go.focus();
    for (const [button, stack] of [
      [0, 'AB'],
      [0, 'ABC'],
      [1, 'AB'],
    ]) {
      await set(button, true);
      await space.settled();
      await set(button, true);
      expect(stackOf(space)).to.equal(stack);
      await set(button, false);
    }
  });
});
