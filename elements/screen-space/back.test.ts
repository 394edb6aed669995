// One path for every Back. The browser's own is in features/history/back.test.ts.
import { expect } from '@open-wc/testing';
import { plugGamepad } from '../../test/helpers/gamepad.js';
import { quickTransitions } from '../../test/helpers/pace.js';
import { onTop, page, record, rest, stackOf, until } from '../../test/helpers/page.js';
import { finger, keys, mouse, needsCss } from '../../test/input/index.js';
import { focusedElement } from '../dom/tree.js';

quickTransitions();

const CONTROLS = { space: 'controls initial="A B"' };

/** No driver has a remote's keys. */
function pressRemotesBack(repeat = false) {
  const init = { keyCode: 461, repeat, bubbles: true, cancelable: true, composed: true };
  return !(focusedElement() ?? document.body).dispatchEvent(new KeyboardEvent('keydown', init));
}

async function pressPadsBack() {
  const pad = plugGamepad();
  await pad.press('B');
  pad.unplug();
}

const BACKS = {
  Escape: () => keys.press('Escape'),
  "a remote's Back": async () => pressRemotesBack(),
  "a gamepad's B": pressPadsBack,
};

for (const [name, press] of Object.entries(BACKS)) {
  describe(name, () => {
    it('goes to a dialog, then to screen-back, then to the guard', async () => {
      const { space, B, box } = await onTop(
        '<dialog id="box"><button>OK</button></dialog>',
        '',
        CONTROLS,
      );
      const events = record(B, 'cancel', 'screen-back', 'screen-leave');
      box.showModal();
      await press();
      await until(() => !box.open);
      B.addEventListener('screen-back', (event) => event.preventDefault(), { once: true });
      await press().then(rest);
      expect(stackOf(space)).to.equal('AB');
      await press().then(rest);
      expect([stackOf(space), events.map(({ type }) => type)]).to.eql([
        'A',
        ['cancel', 'screen-back', 'screen-back', 'screen-leave'],
      ]);
    });

    it('fires screen-back before closedby refuses, and before screen-exit', async () => {
      const { space, B } = await onTop('<button>One</button>', 'closedby="none"', CONTROLS);
      const events = record(space, 'screen-back', 'screen-exit');
      await press();
      await space.pop(B);
      await press();
      space.current.addEventListener('screen-back', (event) => event.preventDefault());
      await press();
      expect(events.map(({ type, target }) => target.name ?? type)).to.eql([
        'B',
        'A',
        'screen-exit',
        'A',
      ]);
    });
  });
}

describe('screen-back', () => {
  it('comes before the pause', async () => {
    const { space, B } = await onTop('', 'gameplay pause="C"');
    B.addEventListener('screen-back', (event) => event.preventDefault(), { once: true });
    for (const expected of ['AB', 'ABC']) {
      await keys.press('Escape');
      expect(stackOf(space)).to.equal(expected);
    }
  });

  it("is not for a swipe, a button or a gamepad's Start", async () => {
    const { space, B, back } = await onTop('<button id="back" data-screen-pop>Back</button>');
    const backs = record(space, 'screen-back');
    await mouse.tap(back).then(rest);
    await space.add('B');
    await finger.drag({ x: 50, y: 200 }, { x: 300 }).then(rest);
    expect(stackOf(space)).to.equal('A');
    Object.assign(B, { gameplay: true, pause: 'C' });
    await space.add('B');
    const pad = plugGamepad();
    for (const expected of ['ABC', 'AB']) {
      await pad.press('Start').then(rest);
      expect([stackOf(space), backs.length]).to.eql([expected, 0]);
    }
    pad.unplug();
  });

  it('fires once for a key that is held, and keeps its repeats from the platform', async () => {
    const { B } = await onTop('', '', CONTROLS);
    const backs = record(B, 'screen-back');
    B.addEventListener('screen-back', (event) => event.preventDefault());
    expect([pressRemotesBack(), pressRemotesBack(true), backs.length]).to.eql([true, true, 1]);
  });

  it('is used up by a listener that goes elsewhere itself', async () => {
    const { space, B } = await onTop('', '', CONTROLS);
    B.addEventListener('screen-back', () => space.add('C'));
    await keys.press('Escape').then(rest);
    expect(stackOf(space)).to.equal('ABC');
  });

  it('reaches the screen around a nested space only once that has nothing to close', async () => {
    const { space } = await onTop(
      `<screen-space name="steps" initial="x y" style="flex:1">
        <game-screen name="x"></game-screen><game-screen name="y"></game-screen></screen-space>`,
      '',
      CONTROLS,
    );
    const backs = record(space, 'screen-back');
    await keys.press('Escape').then(rest);
    await keys.press('Escape').then(rest);
    expect([stackOf(space), backs.map(({ target }) => target.name)]).to.eql(['A', ['y', 'x', 'B']]);
  });
});

describe("a remote's Back", () => {
  it('closes the dialog that was opened last, in a shadow root too', async () => {
    const { space, first, widget } = await onTop(
      '<p id="widget"></p><dialog id="first"><button>OK</button></dialog>',
      '',
      CONTROLS,
    );
    widget.attachShadow({ mode: 'open' }).innerHTML = '<dialog><button>OK</button></dialog>';
    const second = widget.shadowRoot.firstChild;
    first.showModal();
    second.showModal();
    pressRemotesBack();
    expect([first.open, second.open, stackOf(space)]).to.eql([true, false, 'AB']);
  });

  it('closes a submenu before its menu, which is outside the space', async function () {
    needsCss(this, 'selector(:popover-open)');
    const { space, root } = await onTop(
      '<button popovertarget="menu" autofocus>Menu</button>',
      '',
      CONTROLS,
    );
    root.insertAdjacentHTML(
      'beforeend',
      '<p popover id="submenu">PDF</p><p popover id="menu"><button popovertarget="submenu">Export</button></p>',
    );
    for (const button of root.querySelectorAll('button')) button.click();
    for (const expected of [['menu'], []]) {
      pressRemotesBack();
      const open = [...root.querySelectorAll(':popover-open')].map(({ id }) => id);
      expect([open, stackOf(space)]).to.eql([expected, 'AB']);
    }
  });

  it('leaves open a dialog that refuses, and its screen too', async () => {
    const { space, box } = await onTop(
      '<dialog id="box"><button>OK</button></dialog>',
      '',
      CONTROLS,
    );
    box.showModal();
    box.addEventListener('cancel', (event) => event.preventDefault(), { once: true });
    pressRemotesBack();
    box.setAttribute('closedby', 'none');
    pressRemotesBack();
    expect([box.open, stackOf(space)]).to.eql([true, 'AB']);
  });

  it('closes a screen, and not the dialog that holds its space', async () => {
    const { space, box } = await page(`<dialog id="box" open>
      <screen-space controls initial="A B" style="width:200px;height:200px">
        <game-screen name="A"></game-screen><game-screen name="B"><button>One</button></game-screen>
      </screen-space></dialog>`);
    box.close();
    box.showModal();
    pressRemotesBack();
    expect([box.open, stackOf(space)]).to.eql([true, 'A']);
  });
});
