import { expect } from '@open-wc/testing';
import { plugGamepad } from '../../test/helpers/gamepad.js';
import { NOW, rest, stackOf, until } from '../../test/helpers/page.js';
import { keys } from '../../test/input/index.js';
import { threeTabs } from './testing/tabs.js';

/** The selected tab after each key. The focus must be on its button. */
async function visitedBy(tabs, ...names) {
  const visited = [];
  for (const name of names) {
    await keys.press(name);
    expect(document.activeElement.dataset.screenTab).to.equal(tabs.selected);
    visited.push(tabs.selected);
  }
  return visited.join(' ');
}

describe('the bar of <screen-tabs>', () => {
  let pad;
  afterEach(() => pad?.unplug());

  it('has the roles, states and links of the ARIA pattern', async () => {
    const { tabs, one, toOne, toTwo } = await threeTabs();
    const read = (element, ...names) => names.map((name) => element.getAttribute(name));
    const names = ['role', 'aria-selected', 'tabindex'];
    expect([read(toOne, ...names, 'aria-controls'), read(toTwo, ...names)]).to.eql([
      ['tab', 'true', '0', 'one'],
      ['tab', 'false', '-1'],
    ]);
    expect(read(one, 'role', 'aria-labelledby')).to.eql(['tabpanel', 'toOne']);
    expect(toOne.parentElement.getAttribute('role')).to.equal('tablist');
    await expect(tabs).to.be.accessible();
  });

  for (const bar of [
    '<button slot="bar" data-screen-tab="one">1</button><button slot="bar" data-screen-tab="two">2</button>',
    '<nav slot="bar"><button>Menu</button><ul><li><a href="#" data-screen-tab="one">1</a></li><li><a href="#" data-screen-tab="two">2</a></li></ul></nav>',
  ]) {
    it(`passes axe as ${bar.slice(0, 32)}`, async () => {
      const { tabs } = await threeTabs({ bar });
      await expect(tabs).to.be.accessible();
    });
  }

  it('is one Tab stop before the tab, with arrows, Home and End inside', async () => {
    const { tabs, toOne, on } = await threeTabs();
    toOne.focus();
    const visited = await visitedBy(tabs, 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Home');
    expect(visited).to.equal('two three one three one');
    await keys.press('Tab');
    expect(document.activeElement).to.equal(on);
  });

  for (const [how, takeAway] of Object.entries({
    hidden: (button) => button.toggleAttribute('hidden'),
    disabled: (button) => button.toggleAttribute('disabled'),
    'hidden by a rule': (button) => button.closest('main').classList.toggle('guest'),
  })) {
    it(`is reached by Tab at another button while the selected one is ${how}`, async () => {
      const { root, tabs, toOne, toTwo } = await threeTabs();
      tabs.insertAdjacentHTML('beforebegin', '<button>Before</button>');
      root.insertAdjacentHTML('beforeend', '<style>.guest #toOne { display: none }</style>');
      for (const stop of [toTwo, toOne]) {
        takeAway(toOne);
        await until(() => stop.tabIndex === 0);
        tabs.previousElementSibling.focus();
        await keys.press('Tab');
        expect([document.activeElement.id, tabs.selected]).to.eql([stop.id, 'one']);
      }
    });
  }

  it('has its Tab stop on a usable button from the start', async () => {
    const { root } = await threeTabs({
      bar: `<ul slot="bar"><li hidden><button data-screen-tab="one">1</button></li>
        <li><button data-screen-tab="two" disabled>2</button></li>
        <li><button data-screen-tab="three">3</button></li></ul>`,
    });
    const buttons = [...root.querySelectorAll('ul button')];
    expect(buttons.map(({ tabIndex }) => tabIndex)).to.eql([-1, -1, 0]);
  });

  it("passes over a hidden button for a gamepad's shoulders", async () => {
    const { tabs, toTwo } = await threeTabs();
    pad = plugGamepad();
    toTwo.hidden = true;
    await pad.press('RB');
    expect(tabs.selected).to.equal('three');
  });

  it('goes by the layout, and past a disabled button', async () => {
    document.documentElement.dir = 'rtl';
    const { tabs, toOne, toTwo } = await threeTabs();
    toTwo.disabled = true;
    toOne.focus();
    expect(await visitedBy(tabs, 'ArrowLeft', 'ArrowRight', 'ArrowDown')).to.equal('three one one');
    toTwo.disabled = false;
    toOne.parentElement.style.flexDirection = 'column';
    expect(await visitedBy(tabs, 'ArrowDown', 'ArrowLeft')).to.equal('two two');
    expect(toOne.parentElement.getAttribute('aria-orientation')).to.equal('vertical');
  });

  it("lets a remote in and out, and its Back pops the tab's stack from the bar", async () => {
    const { tabs, one, toOne, toTwo, inTwo } = await threeTabs({ space: 'controls' });
    await one.add('B', NOW);
    toOne.focus();
    await keys.press('Escape');
    await rest();
    expect(stackOf(one)).to.equal('A');
    toOne.focus();
    expect(await visitedBy(tabs, 'ArrowLeft', 'ArrowRight')).to.equal('one two');
    await keys.press('ArrowUp');
    expect(document.activeElement).to.equal(inTwo);
    await keys.press('ArrowDown');
    expect(document.activeElement).to.equal(toTwo);
  });

  it("switches by a gamepad's shoulders, unless another screen covers it", async () => {
    const { space, tabs, on, inTwo } = await threeTabs();
    pad = plugGamepad();
    on.focus();
    await pad.press('RB');
    expect([tabs.selected, document.activeElement]).to.eql(['two', inTwo]);
    await pad.press('LB');
    expect([tabs.selected, document.activeElement]).to.eql(['one', on]);
    await pad.press('LB');
    await space.add('S', NOW);
    await pad.press('LB');
    expect(tabs.selected).to.equal('three');
  });

  for (const [opened, selected] of [
    [undefined, 'two'],
    ['S', 'one'],
  ]) {
    it(`takes a shoulder as at rest after an answer that opens ${opened ?? 'nothing'}`, async () => {
      const { space, tabs } = await threeTabs();
      space.insertAdjacentHTML('beforeend', '<game-screen name="sure" overlay></game-screen>');
      pad = plugGamepad();
      space.ask('sure').then(() => opened && space.add(opened, NOW));
      await rest();
      space.style.setProperty('--screen-duration', '5s');
      space.pop();
      await pad.press('RB');
      await rest();
      expect([stackOf(space), tabs.selected]).to.eql([`M${opened ?? ''}`, selected]);
    });
  }
});
