import { expect } from '@open-wc/testing';
import { plugGamepad } from '../../../test/helpers/gamepad.js';
import { page, record } from '../../../test/helpers/page.js';
import { engine, keys } from '../../../test/input/index.js';

const select = (options, attributes = '') => `<select ${attributes}>${options}</select>`;

/** Each has its markup, the arrows to press, and the value after each. A `!` marks its events. */
const FIELDS = {
  'a select with disabled options': [
    select('<option disabled>a<option>b<option disabled>c<option>d<option disabled>e'),
    'Right Right Left Left',
    'd! d b! b',
  ],
  'a select with a disabled group': [
    select('<option>a</option><optgroup disabled><option>b</optgroup><option>c'),
    'Right Right Left Left',
    'c! c a! a',
  ],
  'a select with hidden options': [
    select('<option>a<option hidden>b<option style="display:none">c<option>d'),
    'Right Left',
    'd! a!',
  ],
  'a select with a hidden group': [
    select('<option>a</option><optgroup hidden><option>b</optgroup><option>c'),
    'Right Left',
    'c! a!',
  ],
  'a select with a placeholder': [
    select('<option selected disabled hidden>a<option>b'),
    'Left Right Left',
    'a b! b',
  ],
  'a select in right-to-left text': [
    select('<option>a<option>b', 'dir="rtl"'),
    'Right Left',
    'b! a!',
  ],
  'an empty select': [select(''), 'Right Left', ' '],
  'a slider': ['<input type="range" max="1" value="0">', 'Left Right Right', '0 1! 1'],
  'a slider whose steps fall short of its end': [
    '<input type="range" min="0" max="5" step="3" value="0">',
    'Right Right',
    '3! 3',
  ],
  'a slider with any step': [
    '<input type="range" step="ANY" max="200" value="199">',
    'Right Right Left',
    '200! 200 198!',
  ],
  'a slider in right-to-left text': [
    '<input type="range" dir="rtl" max="1" value="0">',
    'Right Left Left',
    '0 1! 1',
  ],
};

async function stepsOf(field, arrows, press) {
  const events = record(field, 'input', 'change');
  const steps = [];
  field.focus();
  for (const arrow of arrows.split(' ')) {
    await press(arrow);
    const types = events.splice(0).map(({ type }) => type);
    steps.push(field.value + types.join().replace('input,change', '!'));
  }
  return steps.join(' ');
}

describe("a gamepad's Left and Right", () => {
  let pad;
  afterEach(() => pad.unplug());

  for (const [name, [markup, arrows, expected]] of Object.entries(FIELDS)) {
    it(`step ${name} as the keys do in a plain page`, async () => {
      const { plain, home } = await page(`<div id="plain">${markup}</div>
        <screen-space controls style="height:200px"><game-screen name="home">${markup}</game-screen></screen-space>`);
      pad = plugGamepad();
      expect(await stepsOf(home.firstElementChild, arrows, pad.press)).to.equal(expected);
      // Engines and systems differ in the keys that step a select.
      if (engine !== 'chromium' || !navigator.platform.startsWith('Linux')) return;
      const pressKey = (arrow) => keys.press(`Arrow${arrow}`);
      expect(await stepsOf(plain.firstElementChild, arrows, pressKey), 'keys').to.equal(expected);
    });
  }
});
