// Runs the very text of the recipe in docs/scrolling.md. Only its timer is wound by hand.
import { expect } from '@open-wc/testing';
import { until } from '../helpers/page.js';
import { browser, finger, keys, mouse, needs } from '../input/index.js';
import { openPage } from './open-page.js';

const AWAY = { x: 300, y: 400 };

async function openRecipe() {
  const docs = await (await fetch('/docs/scrolling.md')).text();
  const [, recipe] = /## Autoplay\n[^]*?```html\n([^]*?)```/.exec(docs);
  const view = await openPage(
    `<script>window.setInterval = (tick) => notes.push(tick)</script>
    ${recipe.replace('src="', 'src="/dist/')}`,
  );
  const banner = view.document.getElementById('banner');
  const placeOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const rest = () => until(() => !banner.moving);
  await until(() => banner.shadowRoot.querySelector('[part~=dot]'));
  const pause = view.document.getElementById('pause');
  return {
    banner,
    pause,
    placeOf,
    /** Lets five seconds pass, and tells whether the carousel went on to the next slide. */
    async turns() {
      await rest();
      const next = (banner.index + 1) % 3;
      view.notes[0]();
      await rest();
      expect(view.complaints).to.eql([]);
      return banner.index === next;
    },
  };
}

describe('the autoplay recipe', () => {
  it('goes on after a finger has tapped a slide, tapped a dot or swiped', async function () {
    needs(this, 'touch');
    const { banner, placeOf, turns } = await openRecipe();
    await finger.tap(placeOf(banner));
    expect(await turns(), 'a slide').to.be.true;
    await finger.tap(placeOf(banner.shadowRoot.querySelector('[part~=dot]')));
    expect(await turns(), 'a dot').to.be.true;
    await finger.drag(placeOf(banner), { x: -200, steps: 4 });
    expect(await turns(), 'a swipe').to.be.true;
  });

  it('waits under a mouse, and goes on once that has clicked a dot and left', async () => {
    const { banner, placeOf, turns } = await openRecipe();
    await mouse.tap(placeOf(banner.shadowRoot.querySelector('[part~=dot]')));
    expect(await turns()).to.be.false;
    await mouse.moveTo(AWAY);
    expect(await turns()).to.be.true;
  });

  it('pauses and plays by its button, and waits while keys have the focus in it', async () => {
    const { pause, placeOf, turns } = await openRecipe();
    await finger.tap(placeOf(pause));
    expect([await turns(), pause.textContent]).to.eql([false, 'Play']);
    await finger.tap(placeOf(pause));
    expect([await turns(), pause.textContent]).to.eql([true, 'Pause']);
    pause.focus();
    await keys.press('Tab');
    expect(await turns()).to.be.false;
    await keys.press('Shift+Tab');
    expect(await turns()).to.be.true;
  });

  it('starts paused under reduced motion', async function () {
    needs(this, 'emulate');
    await browser.emulate({ reducedMotion: true });
    const { pause, turns } = await openRecipe();
    expect([await turns(), pause.textContent]).to.eql([false, 'Play']);
  });
});
