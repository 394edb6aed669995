import { expect } from '@open-wc/testing';
import {
  frame,
  isSeen,
  NOW,
  placeOf,
  record,
  rest,
  stackOf,
  until,
} from '../../test/helpers/page.js';
import { warnedBy } from '../../test/helpers/reports.js';
import { finger, keys, mouse } from '../../test/input/index.js';
import { threeTabs } from './testing/tabs.js';

const told = (events) => events.map(({ type, target }) => `${type} ${target.name ?? ''}`.trim());

describe('<screen-tabs>', () => {
  it('starts only the selected tab, in the room that the bar and the header leave', async () => {
    const { one, two, three, toTwo, M } = await threeTabs({ tabs: 'selected="two"' });
    expect([one, two, three].map(stackOf)).to.eql(['', 'C', '']);
    expect([placeOf(two).top, placeOf(two).bottom]).to.eql([40, placeOf(toTwo).top]);
    expect([placeOf(toTwo).bottom, M.scrollHeight]).to.eql([400, 400]);
  });

  it('blurs one tab before it starts the next, and then tells of the change', async () => {
    const { tabs, toTwo, A, C } = await threeTabs();
    const events = record(tabs, 'screen-blur', 'screen-init', 'screen-focus', 'tab-change');
    await finger.tap(toTwo);
    expect(told(events)).to.eql(['screen-blur A', 'screen-init C', 'screen-focus C', 'tab-change']);
    expect([events[3].from, events[3].to, tabs.getAttribute('selected')]).to.eql([
      'one',
      'two',
      'two',
    ]);
    expect([isSeen(A), isSeen(C), document.activeElement]).to.eql([false, true, toTwo]);
  });

  it("keeps each tab's stack and place, and a second press returns to its bottom", async () => {
    const { tabs, one, list, toOne } = await threeTabs();
    list.scrollTop = 500;
    await one.add('B');
    tabs.selected = 'two';
    await frame();
    await mouse.tap(toOne);
    expect([stackOf(one), one.focused.name]).to.eql(['AB', 'B']);
    await mouse.tap(toOne);
    await rest();
    expect([stackOf(one), list.scrollTop]).to.eql(['A', 500]);
  });

  it('gives a hidden tab no frames, and its calls still end', async () => {
    const { tabs, one, A } = await threeTabs();
    let frames = 0;
    A.onUpdate(() => frames++);
    await until(() => frames);
    tabs.selected = 'two';
    frames = 0;
    await frame();
    await frame();
    expect(frames).to.equal(0);
    expect([await one.add('B'), one.focused]).to.eql([true, null]);
    await one.pop();
    tabs.selected = 'one';
    await until(() => frames);
  });

  it("closes a hidden tab's dialog, which would block the page", async () => {
    const { tabs, one, dialog } = await threeTabs();
    await one.add('B', NOW);
    dialog.showModal();
    tabs.selected = 'two';
    expect(dialog.open).to.equal(false);
  });

  it('selects from a link inside a tab, and the focus goes along', async () => {
    const { tabs, elsewhere, D } = await threeTabs();
    elsewhere.focus();
    await keys.press('Enter');
    expect([tabs.selected, document.activeElement]).to.eql(['three', D]);
    expect(elsewhere.hasAttribute('role')).to.equal(false);
  });

  it('warns once of an unknown tab, stays usable, and takes the tab if it comes', async () => {
    const warnings = await warnedBy(async () => {
      const { tabs, toTwo } = await threeTabs({ tabs: 'selected="four"' });
      expect(tabs.selected).to.equal('one');
      await mouse.tap(toTwo);
      tabs.selected = 'four';
      await frame();
      expect(tabs.selected).to.equal('two');
      tabs.insertAdjacentHTML(
        'beforeend',
        '<screen-space name="four"><game-screen name="E"></game-screen></screen-space>',
      );
      await until(() => stackOf(tabs.lastElementChild) === 'E');
      tabs.lastElementChild.remove();
      await until(() => tabs.selected === 'one');
    });
    expect(warnings).to.eql([
      '<screen-tabs>: no tab is named "four". Known: "one", "two", "three"',
    ]);
  });

  it('begins afresh with the screen around it, if the screens that show agree', async () => {
    const { space, tabs, one, two, C } = await threeTabs();
    await one.add('B', NOW);
    tabs.selected = 'two';
    C.addEventListener('screen-leave', (event) => event.preventDefault(), { once: true });
    expect(await space.restart()).to.equal(false);
    await space.restart();
    expect([tabs.selected, stackOf(one), stackOf(two)]).to.eql(['one', 'A', '']);
    await space.reset('S');
    expect(stackOf(one)).to.equal('');
  });

  it('gives no hidden screen focus as it leaves the page', async () => {
    const { tabs, A, C } = await threeTabs();
    tabs.selected = 'two';
    tabs.selected = 'one';
    const events = record(C, 'screen-focus', 'screen-dispose');
    tabs.remove();
    await until(() => !A.awake && events.length);
    expect(events.map(({ type }) => type)).to.eql(['screen-dispose']);
  });

  it('begins afresh for the next visitor of a kiosk', async () => {
    const { space, tabs, one, two, toTwo } = await threeTabs();
    await one.add('B', NOW);
    await mouse.tap(toTwo);
    space.idleTimeout = '50ms';
    await mouse.tap(toTwo);
    await until(() => tabs.selected === 'one');
    expect([stackOf(one), stackOf(two)]).to.eql(['A', '']);
  });

  it('returns from a tab whose first screen is refused, and asks again next time', async () => {
    const { tabs, two, toTwo } = await threeTabs();
    const changes = record(tabs, 'tab-change');
    two.addEventListener('screen-open', (event) => event.preventDefault(), { once: true });
    await mouse.tap(toTwo);
    expect([stackOf(two), changes.map(({ to }) => to)]).to.eql(['', ['two', 'one']]);
    await mouse.tap(toTwo);
    expect([tabs.selected, stackOf(two)]).to.eql(['two', 'C']);
  });

  it('asks again for its first tab after the screen that it was redirected to', async () => {
    const { space, one } = await threeTabs();
    one.addEventListener('screen-open', (event) => event.redirect('S'), { once: true });
    await space.restart();
    await rest();
    expect([stackOf(space), stackOf(one)]).to.eql(['MS', '']);
    await space.pop();
    expect(stackOf(one)).to.equal('A');
  });
});
