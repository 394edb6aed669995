// `useMessages`, with the files of the message tags' own tests.
import { expect } from '@open-wc/testing';
import '../../../elements/message-bundle/define.js';
import { restsOn, until } from '../../pages/player.js';
import { type Binding, useApps } from './binding.js';

const FOLDER = '/elements/message-bundle/testing/i18n';

export function testMessages(binding: Binding): void {
  const { h, component, Space, Screen, useMessages } = binding;
  const { mount } = useApps(binding);

  const Title = component(useMessages, ({ t }) => h('output', null, t('m.title')));
  /** Each file is fetched once for a page, so the query makes it new. */
  const bundle = (lang, ...children) =>
    h(
      'message-bundle',
      { base: `${FOLDER}?${version}`, src: 'shop', locales: 'de', lang },
      ...children,
    );
  const says = (text) =>
    until(() => document.querySelector('output')?.textContent === text, `it said "${text}"`);
  let version = 0;
  beforeEach(() => version++);

  it('holds a screen until its texts have come, and follows the language', async () => {
    let lang = 'de';
    let first;
    const onScreenFocus = ({ target }) => (first ??= target.textContent);
    const { space, update } = mount(() =>
      bundle(lang, h(Space, null, h(Screen, { name: 'home', onScreenFocus }, h(Title)))),
    );
    await restsOn(space, 'home');
    expect(first).to.equal('Läden');
    lang = 'en';
    await update();
    await says('Shops');
  });

  it('serves a component beside the screens, from a bundle around those', async () => {
    mount(() => h(Space, null, bundle('de', h(Screen, { name: 'home' }), h(Title))));
    await says('Läden');
  });

  it('looks from a ref, with no space at all', async () => {
    const Label = component(
      () => {
        const ref = binding.useElement();
        return { ref, messages: useMessages(ref) };
      },
      ({ ref, messages }) =>
        h('output', { ref }, messages.t('m.title'), messages.bundle?.get('m.ok')),
    );
    mount(() => bundle('en', bundle('de', h(Label))));
    await says('LädenGut');
  });
}
