import '../../elements/lean.js';
import { useApps } from './bindings/binding.js';
import { react } from './bindings/react.js';
import { smallApp } from './bindings/small-app.js';
import { vue } from './bindings/vue.js';

for (const [name, binding] of Object.entries({ React: react, Vue: vue })) {
  describe(`the ${name} binding on the lean entry`, () => {
    const { mount } = useApps(binding);

    it('needs no feature', async () => {
      const { render, play } = smallApp(binding, { isGuarded: false });
      await play(mount(render).space);
    });
  });
}
