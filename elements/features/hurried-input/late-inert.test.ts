import { expect } from '@open-wc/testing';
import { CRAWL, hurry, record, rest, screens, seek, TALL } from '../../../test/helpers/page.js';
import { browser, finger, keys, mouse, needs } from '../../../test/input/index.js';
import { focusedElement } from '../../dom/tree.js';

const OLD = `<button id="old" style="height:400px;flex:none;pointer-events:auto">Old</button>
  <input id="field" aria-label="Field">${TALL}`;
const NEW = '<button id="fresh" style="height:400px">Fresh</button>';
const POINTER_EVENTS = ['pointerover', 'pointerdown', 'pointerup', 'touchstart', 'click', 'wheel'];
/** Half-way through, the left half of the space shows the lower screen. */
const LEFT = { x: 60, y: 200 };
const RIGHT = { x: 340, y: 200 };

/** B has come half-way over A, which had the focus, and then stands practically still. */
async function halfCovered(b = NEW, more = {}) {
  const found = await screens({ a: OLD, b, style: CRAWL, ...more });
  found.old.focus();
  found.space.add('B');
  seek(found.space, 0.5);
  return found;
}

async function covered() {
  const found = await halfCovered();
  hurry(found.space);
  await rest();
  return found;
}

for (const [moment, cover] of Object.entries({
  'that is being covered': halfCovered,
  'that has been covered': covered,
  'that a screen with a focused control is covering': () => halfCovered('<input autofocus>'),
  'that an overlay is coming over': () => halfCovered(NEW, { onB: 'overlay' }),
})) {
  describe(`a screen ${moment}`, () => {
    it('takes no pointer', async function () {
      const { A } = await cover();
      const events = record(A, ...POINTER_EVENTS);
      await mouse.tap(LEFT);
      await finger.tap({ ...LEFT, y: 300 });
      expect([A.inert, events.length]).to.eql([true, 0]);
      needs(this, 'wheel');
      await mouse.wheel(LEFT, { y: 100 });
      expect([A.scrollTop, events.length]).to.eql([0, 0]);
    });

    it('takes no key, by Tab either way', async () => {
      const { A } = await cover();
      const events = record(A, 'keydown', 'focusin');
      for (const key of ['Shift+Tab', 'a', 'Tab', 'Tab', 'a']) await keys.press(key);
      expect(events).to.eql([]);
    });

    it('takes no focus from a script', async () => {
      const { A, field } = await cover();
      const before = focusedElement();
      const events = record(field, 'focus');
      field.focus();
      await keys.type('a');
      expect([focusedElement() === before, A.contains(before)]).to.eql([true, false]);
      expect([field.value, events.length]).to.eql(['', 0]);
    });

    it('is hidden from a screen reader', async function () {
      needs(this, 'accessibility');
      await cover();
      const names = await browser.accessibleNames();
      expect(names).to.include('B');
      expect(names).not.to.include('Old');
    });
  });
}

describe('during a transition', () => {
  it('a long screen is not restyled for `inert` until it is out of sight', async () => {
    const { A, space } = await halfCovered();
    expect(A.hasAttribute('inert')).to.equal(!('inert' in HTMLElement.prototype));
    hurry(space);
    await rest();
    expect(A.hasAttribute('inert')).to.equal(true);
  });

  it('the arriving screen takes the pointer, and a third one takes it from that', async () => {
    const { space, fresh } = await halfCovered();
    const moves = record(fresh, 'pointermove');
    await mouse.moveTo(RIGHT);
    expect(moves.splice(0)).not.to.eql([]);
    space.add('C');
    seek(space, 0.01);
    await mouse.moveTo({ ...RIGHT, y: 100 });
    expect(moves).to.eql([]);
  });

  it('a screen that is uncovered again is as it was', async () => {
    const { A, space, old } = await halfCovered();
    const moves = record(old, 'pointermove');
    space.pop();
    await mouse.moveTo(LEFT);
    expect([A.inert, A.matches('[inert], [aria-hidden]')]).to.eql([false, false]);
    expect([focusedElement() === old, moves.length > 0]).to.eql([true, true]);
  });

  it('the pointer passes through a leaving screen to the one below', async () => {
    const { space, old, fresh } = await screens({ a: OLD, b: NEW, style: CRAWL });
    await space.add('B', { animate: false });
    const [below, above] = [old, fresh].map((button) => record(button, 'pointermove'));
    space.pop();
    seek(space, 0.5);
    await mouse.moveTo({ x: 250, y: 200 });
    expect([below.length > 0, above.length]).to.eql([true, 0]);
  });
});
