// What old engines get by other means. The same holds in every engine.
import { expect } from '@open-wc/testing';
import {
  CRAWL,
  NOW,
  onTop,
  page,
  placeOf,
  record,
  screens,
  scroller,
  steady,
  TALL,
  until,
} from '../../../test/helpers/page.js';
import { finger, keys, mouse } from '../../../test/input/index.js';

describe('a screen that shows beside a small overlay', () => {
  const covered = (a) => onTop('<button id="ok">OK</button>', 'overlay style="top:80%"', { a });

  it('takes no press, even where its content asks for the pointer', async () => {
    const { A, eager } = await covered(
      '<p><button id="eager" style="pointer-events:auto">Press</button></p>',
    );
    const presses = record(eager, 'pointerdown', 'click', 'focus');
    for (const pointer of [finger, mouse]) await pointer.tap(eager);
    expect([A.hasAttribute('inert'), presses.length]).to.eql([true, 0]);
  });

  it("takes no focus from a script, but does take a script's click", async () => {
    const { ok, field } = await covered('<input id="field">');
    const clicks = record(field, 'click');
    ok.focus();
    field.focus();
    field.click();
    await keys.type('a');
    expect([document.activeElement === ok, field.value, clicks.length]).to.eql([true, '', 1]);
  });

  it('is as it was once the overlay has gone', async () => {
    const { space, A, field } = await covered('<input id="field">');
    await space.pop('B', NOW);
    await keys.press('Tab');
    await keys.type('a');
    expect([field.value, A.inert, A.matches('[inert], [aria-hidden]')]).to.eql(['a', false, false]);
  });
});

// A selector that leads from `inert` to the content makes each change of it restyle all of that.
it('styles no content by `inert`, where the engine has that itself', async () => {
  const { space, A } = await screens();
  const sheets = [space, A].flatMap(({ shadowRoot }) => [
    ...(shadowRoot.adoptedStyleSheets ?? []),
    ...shadowRoot.styleSheets,
  ]);
  const rules = sheets.flatMap(({ cssRules }) => [...cssRules]);
  const reachesContent = rules.some(({ cssText }) => /\[inert\][^{]*::slotted/.test(cssText));
  expect(reachesContent).to.equal(!('inert' in HTMLElement.prototype));
});

it('keeps Tab out of a backdrop that a menu covers', async () => {
  const { space, root } = await page(`<button id="before">Before</button>
    <screen-space initial="G P" style="height:400px"><button slot="backdrop">Behind</button>
      <game-screen name="G" gameplay></game-screen>
      <game-screen name="P" overlay><button>Resume</button></game-screen>
    </screen-space><button>After</button>`);
  await space.settled();
  root.querySelector('#before').focus();
  const reached = record(root, 'focusin');
  for (const key of ['Tab', 'Tab']) await keys.press(key);
  expect(reached.map(({ target }) => target.textContent)).to.eql(['Resume', 'After']);
});

describe('a space', () => {
  it('is not scrolled by focus in a screen that is still coming in', async () => {
    const { space, A, field } = await screens({ b: '<input id="field">', style: CRAWL });
    space.add('B');
    field.focus();
    field.scrollIntoView();
    expect([space.scrollLeft, scrollX, Math.round(placeOf(A).x)]).to.eql([0, 0, 0]);
    const beside = document.elementFromPoint(500, 200);
    expect(space.contains(beside), 'the screen is clipped').to.be.false;
  });

  it('is as tall as the viewport', async () => {
    const { space } = await page('<screen-space><game-screen></game-screen></screen-space>');
    expect(space.current.offsetHeight).to.equal(innerHeight);
  });
});

it('moves a scaled child as far as any other in overscroll', async () => {
  const list = await scroller('', `<div style="height:50px;transform:scale(0.5)"></div>${TALL}`);
  const tops = () => [...list.children].map((child) => placeOf(child).y);
  const before = tops();
  await mouse.down({ x: 200, y: 100 });
  await mouse.moveBy({ y: 100 });
  expect(tops().map((top, index) => Math.round(top - before[index]))).to.eql([50, 50]);
});

it('leaves the style of a dialog as it was, having asked whether it is modal', async () => {
  const { space, bare, placed } = await onTop(
    '<dialog id="bare" open></dialog><dialog id="placed" open style="position: fixed !important;"></dialog>',
  );
  await space.add('C', NOW);
  await until(() => space.focused);
  expect(await steady(() => bare.open && placed.open)).to.be.true;
  expect([bare, placed].map((dialog) => dialog.getAttribute('style'))).to.eql([
    null,
    'position: fixed !important;',
  ]);
});
