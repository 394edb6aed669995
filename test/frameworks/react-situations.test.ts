// What only React does to a space.
import { expect } from '@open-wc/testing';
import '../../elements/index.js';
import { frame } from '../helpers/page.js';
import { namesIn, open, restsOn, tap, until } from '../pages/player.js';
import { deferred, useApps } from './bindings/binding.js';
import { react } from './bindings/react.js';
import { React } from './react.js';

const { h, Space, Screen, useSpace, useScreen } = react;

describe("React's autoFocus", () => {
  const { mount } = useApps(react);
  const controls = (id, isAsking = true) => [
    h('button', { key: 1, 'data-screen-add': 'form' }, 'First'),
    h('input', { key: 2, id, autoFocus: isAsking }),
  ];

  for (const [title, [SpaceTag, ScreenTag]] of Object.entries({
    'a Screen': [Space, Screen],
    'a plain tag': ['screen-space', 'game-screen'],
  })) {
    const app = (spaceProps, formProps, isAsking?) =>
      h(
        SpaceTag,
        { style: { height: 200 }, ...spaceProps },
        h(ScreenTag, { name: 'home' }, controls('search')),
        h(ScreenTag, { name: 'form', ...formProps }, controls('name', isAsking)),
      );

    for (const [where, spaceProps, formProps] of [
      ['', {}, {}],
      [', with controls', { controls: true }, {}],
      [', in a game', {}, { gameplay: true }],
    ]) {
      it(`has the focus as ${title} arrives${where}`, async () => {
        const { space } = mount(() => app(spaceProps, formProps));
        await restsOn(space, 'home');
        expect(document.activeElement.id).to.equal('search');
        await open(space, 'form');
        expect(document.activeElement.id).to.equal('name');
      });
    }

    it(`is followed in ${title} when it turns false`, async () => {
      let isAsking = true;
      const { space, update } = mount(() => app({}, {}, isAsking));
      await restsOn(space, 'home');
      await space.add('form');
      await space.pop();
      isAsking = false;
      await update();
      await space.add('form');
      expect(document.activeElement.name).to.equal('form');
    });
  }

  it('has the focus in a copy', async () => {
    const { space } = mount(() =>
      h(Space, null, h(Screen), h(Screen, { name: 'form', multiple: true }, controls('name'))),
    );
    await space.add('form');
    expect(document.activeElement.id).to.equal('name');
  });
});

describe('the React binding', () => {
  const { mount } = useApps(react);
  const Item = () => h('p', null, `Item ${useScreen().params.id}`);
  const items = () => h(Screen, { name: 'item', multiple: true }, h(Item));

  it("opens a lazy screen for a form's action, which waits for it", async () => {
    const Lazy = react.lazy(() => frame().then(() => () => 'Thanks'));
    let isDone;
    function Form() {
      const space = useSpace();
      const action = async () => void (isDone = await space.add('thanks'));
      return h('form', { action }, h('button', null, 'Send'));
    }
    const { space } = mount(() =>
      h(Space, null, h(Screen, { name: 'form' }, h(Form)), h(Screen, { name: 'thanks' }, h(Lazy))),
    );
    await tap(space, 'button');
    await until(() => isDone, 'the action had ended');
    expect(space.current.textContent).to.equal('Thanks');
  });

  it("holds up none of the app's transitions while a screen loads", async () => {
    const Lazy = react.lazy(() => deferred().promise);
    let setText;
    function Home() {
      const [text, set] = React.useState('Old');
      setText = set;
      return text;
    }
    const { space } = mount(() =>
      h(Space, null, h(Screen, { name: 'home' }, h(Home)), h(Screen, { name: 'slow' }, h(Lazy))),
    );
    space.add('slow');
    await until(() => space.hasAttribute('aria-busy'), 'the spinner showed');
    React.startTransition(() => setText('New'));
    await until(() => space.textContent === 'New', 'the transition had ended');
  });

  it("shows a screen at once with its own Suspense's fallback", async () => {
    const Lazy = react.lazy(() => deferred().promise);
    const content = h(React.Suspense, { fallback: 'Soon' }, h(Lazy));
    const { space } = mount(() => h(Space, null, h(Screen, { name: 'home' }, content)));
    await restsOn(space, 'home');
    expect(space.textContent).to.equal('Soon');
  });

  it('keeps the state of content that suspends later', async () => {
    const data = deferred();
    const Data = react.awaiting(data.promise, (text) => text);
    function Home() {
      const [isAsked, setIsAsked] = React.useState(false);
      return h('button', { onClick: () => setIsAsked(true) }, isAsked ? h(Data) : 'Ask');
    }
    const { space } = mount(() => h(Space, null, h(Screen, { name: 'home' }, h(Home))));
    await tap(space, 'button');
    data.resolve('Here');
    await until(() => space.innerText === 'Here', 'the data showed');
  });

  it('keeps its guard and its copies through an Activity that starts hidden', async () => {
    let mode = 'hidden';
    const onScreenOpen = (event) => event.name === 'account' && event.redirect('item', { id: 1 });
    const { update } = mount(() =>
      h(
        React.Activity,
        { mode },
        h(Space, { onScreenOpen }, h(Screen, { name: 'account' }, 'Secret'), items()),
      ),
    );
    await until(() => document.querySelector('screen-space')?.current, 'the space had started');
    const space = document.querySelector('screen-space');
    for (mode of ['visible', 'hidden', 'visible']) await update();
    await until(() => space.textContent === 'Item 1', 'the item had its content');
    expect(namesIn(space)).to.eql(['item']);
  });

  it('renders no screen again for a change in another', async () => {
    let renders = 0;
    const Home = () => void renders++;
    const { space } = mount(() => h(Space, null, h(Screen, { name: 'home' }, h(Home)), items()));
    await restsOn(space, 'home');
    renders = 0;
    await space.add('item');
    await space.pop();
    expect(renders).to.equal(0);
  });
});
