// A page defines its tags only once, so every app here is rendered before the one import.
import { expect, fixtureSync, html } from '@open-wc/testing';
import { quickTransitions } from '../helpers/pace.js';
import { warnedBy } from '../helpers/reports.js';
import { resetInput } from '../input/index.js';
import { restsOn, until } from '../pages/player.js';
import { react } from './bindings/react.js';
import { smallApp } from './bindings/small-app.js';
import { vue } from './bindings/vue.js';
import { forbidComplaints } from './complaints.js';

const ENTRY = '/dist/screen-space.auto.js';

describe('the bindings, with the autoloading entry', () => {
  forbidComplaints();
  quickTransitions();
  afterEach(resetInput);

  async function start(binding, isHydrated) {
    const { render, play } = smallApp(binding);
    const root = fixtureSync(html`<div hidden></div>`);
    if (isHydrated) root.innerHTML = await binding.renderOnServer(render);
    const app = binding[isHydrated ? 'hydrate' : 'mount'](root, render);
    return async () => {
      root.hidden = false;
      await play(root.firstElementChild);
      app.unmount();
    };
  }

  it('name the import while it is missing', async () => {
    const root = fixtureSync(html`<div></div>`);
    await warnedBy(async (warnings) => {
      const app = react.mount(root, smallApp(react).render);
      await until(() => warnings.length, 'it had warned');
      expect(warnings[0]).to.contain("import 'screen-space'");
      app.unmount();
    });
  });

  it('work when it is imported after the render, or after hydration', async () => {
    const plays = [];
    for (const binding of [react, vue]) {
      plays.push(await start(binding, false), await start(binding, true));
    }
    await new Promise(requestAnimationFrame);
    expect(customElements.get('screen-space')).to.be.undefined;
    await import(ENTRY);
    for (const play of plays) await play();
  });

  for (const [name, binding] of Object.entries({ React: react, Vue: vue })) {
    it(`fetch what ${name} renders in a screen before that shows`, async () => {
      await import(ENTRY);
      const { h, Space, Screen } = binding;
      const tab = (name) => h(Space, { name }, h(Screen, { name: 'list' }, name));
      let shown;
      const onScreenFocus = ({ target }) => (shown = target.querySelector('screen-tabs:defined'));
      const root = fixtureSync(html`<div></div>`);
      const app = binding.mount(root, () =>
        h(Space, null, h(Screen, { onScreenFocus }, h('screen-tabs', null, tab('a'), tab('b')))),
      );
      await restsOn(root.firstElementChild, '');
      await restsOn(shown.firstElementChild, 'list');
      expect(root.textContent).to.equal('a');
      app.unmount();
    });
  }
});
