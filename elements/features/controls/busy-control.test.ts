import { expect } from '@open-wc/testing';
import { plugGamepad } from '../../../test/helpers/gamepad.js';
import { clicksIn } from '../../../test/helpers/hurry.js';
import { $, until } from '../../../test/helpers/page.js';
import { keys, mouse, needs } from '../../../test/input/index.js';
import { button, focused, row, tv, walk } from './testing/tv.js';

const BUTTONS = button('save') + button('erase');

/** Each makes Save busy or not. */
const WAYS = {
  'disables itself': (isBusy) => ($('#save').disabled = isBusy),
  'is disabled a frame later': (isBusy) =>
    requestAnimationFrame(() => ($('#save').disabled = isBusy)),
  'is rendered anew as disabled': (isBusy) =>
    ($('#bar').innerHTML = button('save', '', isBusy ? 'disabled' : '') + button('erase')),
};

async function saving(setBusy = WAYS['disables itself']) {
  const { space, bar, save } = await tv(row(BUTTONS, 'id="bar"'));
  bar.onclick = ({ target }) => target.id === 'save' && setBusy(true);
  save.focus();
  return clicksIn(space);
}

describe('a pressed button that is busy', () => {
  for (const [way, setBusy] of Object.entries(WAYS)) {
    it(`passes no Enter on, and has the focus afterwards, if it ${way}`, async () => {
      const clicks = await saving(setBusy);
      await keys.press('Enter');
      await keys.press('Enter');
      setBusy(false);
      await until(() => focused() === 'save');
      expect(clicks).to.eql(['save']);
    });
  }

  it("passes on no gamepad's A", async () => {
    const clicks = await saving();
    const pad = plugGamepad();
    await pad.press('A');
    await pad.press('A');
    pad.unplug();
    expect(clicks).to.eql(['save']);
  });

  it('has the focus afterwards if it was clicked', async () => {
    await saving();
    await mouse.tap($('#save'));
    $('#save').disabled = false;
    await until(() => focused() === 'save');
  });

  it('is where the arrows set out from, and does not take the focus back', async () => {
    await saving();
    await keys.press('Enter');
    expect(await walk('Left Right')).to.equal(' erase');
    $('#save').disabled = false;
    expect(await walk('Right')).to.equal('erase');
  });
});

it('a held Enter presses a toggle once, and goes on typing lines', async function () {
  needs(this, 'key-repeat');
  const { space, toggle, notes } = await tv(`${button('toggle')}<textarea id="notes"></textarea>`);
  const clicks = clicksIn(space);
  for (const control of [toggle, notes]) {
    control.focus();
    for (let count = 0; count < 3; count++) await keys.down('Enter');
    await keys.up('Enter');
  }
  expect([clicks, notes.value]).to.eql([['toggle'], '\n\n\n']);
});
