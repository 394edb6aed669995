import { expect } from '@open-wc/testing';
import { deferred } from '../../src/screens/testing/world.js';
import { quickTransitions } from '../../test/helpers/pace.js';
import {
  frame,
  NOW,
  page,
  record,
  rest,
  screens,
  stackOf,
  until,
} from '../../test/helpers/page.js';
import { rejectionOf, reportedBy, warnedBy } from '../../test/helpers/reports.js';
import { finger, keys, mouse } from '../../test/input/index.js';

quickTransitions();

const tap = async (element) => (await mouse.tap(element), rest());
const ANSWERS = '<button id="yes" data-screen-answer="yes">Yes</button>';

describe('ask', () => {
  const question = (b = ANSWERS) => screens({ b, onB: 'overlay' });

  it("resolves to a button's answer once the screen has closed", async () => {
    const { space, yes, B } = await question();
    const asked = space.ask('B').then((answer) => [answer, B.awake, stackOf(space)]);
    await rest();
    await tap(yes);
    expect(await asked).to.eql(['yes', false, 'A']);
  });

  it('resolves to any value of answer(), and to undefined when it is next dismissed', async () => {
    const { space, B } = await question();
    const value = { slot: 2 };
    const first = space.ask('B');
    await rest();
    expect(await Promise.all([B.answer(value), B.answer('too late')])).to.eql([true, false]);
    expect(await first).to.equal(value);
    const second = space.ask('B');
    await rest();
    await keys.press('Escape');
    expect(await second).to.be.undefined;
    expect(await rejectionOf(B.answer(1))).to.equal('Cannot answer "B": it is not in the stack');
  });

  it('takes an answer that is given before the screen has arrived', async () => {
    const { space, B } = await question();
    B.addEventListener('screen-wake', () => B.answer(false));
    expect(await space.ask('B')).to.be.false;
  });

  it('forgets an answer that the guard has refused', async () => {
    const { space, B } = await question();
    const asked = space.ask('B');
    B.addEventListener('screen-leave', (event) => event.preventDefault(), { once: true });
    expect(await B.answer('yes')).to.be.false;
    space.pop();
    expect(await asked).to.be.undefined;
  });

  it('gives two callers one answer, and each copy of a multiple screen its own', async () => {
    const { space, B, C } = await question();
    const shared = [space.ask('B'), space.ask('B')];
    B.answer(1);
    C.multiple = true;
    const apart = [space.ask('C'), space.ask('C')];
    for (const [index, copy] of space.screens.slice(0, 2).entries()) copy.answer(index);
    expect(await Promise.all([...shared, ...apart])).to.eql([1, 1, 1, 0]);
  });

  it("serves as a guard's question", async () => {
    const { space, yes, C } = await question();
    await space.add('C');
    C.addEventListener('screen-leave', (event) =>
      event.waitUntil(space.ask('B').then((answer) => answer === 'yes')),
    );
    for (const [answer, stack] of [
      [() => keys.press('Escape'), 'AC'],
      [() => mouse.tap(yes), 'A'],
    ]) {
      const popped = space.pop();
      await until(() => space.focused?.name === 'B');
      await answer();
      await popped;
      expect(stackOf(space)).to.equal(stack);
    }
  });

  it('validates the form of its button first', async () => {
    const { space, yes, field } = await question(
      `<form><input id="field" required>${ANSWERS}</form>`,
    );
    const asked = space.ask('B');
    await rest();
    await tap(yes);
    expect(stackOf(space)).to.equal('AB');
    field.value = 'Ann';
    await tap(yes);
    expect(await asked).to.equal('yes');
  });

  it('is not answered by a button on the last screen, which stays', async () => {
    const { space, yes } = await screens({ a: ANSWERS });
    await tap(yes);
    expect(stackOf(space)).to.equal('A');
  });

  it('is answered from a nested space', async () => {
    const { space, yes } = await question(
      `<screen-space><game-screen>${ANSWERS}</game-screen></screen-space>`,
    );
    const asked = space.ask('B');
    await rest();
    await tap(yes);
    expect(await asked).to.equal('yes');
  });

  it('ends when its space leaves the page, and does not come back with it', async () => {
    const { space, root } = await question();
    const asked = space.ask('B');
    space.remove();
    expect(await asked).to.be.undefined;
    root.append(space);
    await rest();
    expect(stackOf(space)).to.equal('A');
  });

  it('rejects for an unknown screen, a lower one, and one that fails to load', async () => {
    const { space, B } = await question();
    await space.add('C');
    B.addEventListener('screen-wake', (event) =>
      event.waitUntil(Promise.reject(new Error('gone'))),
    );
    expect(await rejectionOf(space.ask('nope'))).to.contain('No screen is named "nope"');
    expect(await rejectionOf(space.ask('A'))).to.contain('already in the stack');
    expect(await rejectionOf(space.ask('B'))).to.equal('gone');
    expect(stackOf(space)).to.equal('AC');
  });
});

describe('restart and reset', () => {
  const LEVEL = '<template><input><b data-screen-param="n"></b></template>';

  for (const onB of ['', 'multiple']) {
    it(`start a ${onB || 'single'} screen afresh by a button, with the old params or the new`, async () => {
      const { space, again, next } = await screens({
        b: LEVEL,
        onB,
        c: `<button id="again" data-screen-restart="B">Again</button>
          <button id="next" data-screen-restart="B" data-screen-params="n=2">Next</button>`,
      });
      await space.add('B', { params: { n: 1 }, direction: 'up' });
      for (const [button, n] of [
        [again, '1'],
        [next, '2'],
      ]) {
        space.current.querySelector('input').value = 'typed';
        await space.add('C');
        await tap(button);
        const { current } = space;
        expect([stackOf(space), current.textContent, current.querySelector('input').value]).to.eql([
          'AB',
          n,
          '',
        ]);
      }
      await finger.drag({ x: 200, y: 350 }, { y: -300 });
      await rest();
      expect(stackOf(space), 'it has kept its direction').to.equal('A');
    });
  }

  it('restart the top screen for a bare attribute, as JSX writes it too', async () => {
    const { A, bare, jsx } = await screens({
      a: '<button id="bare" data-screen-restart>1</button><button id="jsx" data-screen-restart="true">2</button>',
    });
    const starts = record(A, 'screen-init');
    await tap(bare);
    await tap(jsx);
    expect(starts).to.have.length(2);
  });

  it('keep the params where the guard refuses', async () => {
    const { space, B } = await screens();
    await space.add('B', { params: 'n=1' });
    B.addEventListener('screen-leave', (event) => event.preventDefault(), { once: true });
    expect(await space.restart('B', { params: 'n=2' })).to.be.false;
    await space.restart();
    expect(B.params).to.eql({ n: '1' });
  });

  it('name an absent screen, and change nothing', async () => {
    const { space, lost } = await screens({
      a: '<button id="lost" data-screen-restart="B">B</button>',
    });
    const events = record(space, 'screen-init', 'screen-leave');
    expect(await rejectionOf(space.restart('nope'))).to.contain('No screen is named "nope"');
    expect(await rejectionOf(space.reset('nope'))).to.contain('No screen is named "nope"');
    expect(await reportedBy(() => tap(lost))).to.eql([
      'Cannot restart "B": it is not in the stack ("A")',
    ]);
    expect([stackOf(space), events]).to.eql(['A', []]);
  });

  it('reset by a button, to a new screen or to a lower one', async () => {
    const { space, toC, toA } = await screens({
      space: 'initial="A B"',
      b: '<button id="toC" data-screen-reset="C" data-screen-params="n=3">C</button><button id="toA" data-screen-reset="A">A</button>',
    });
    await tap(toA);
    expect(stackOf(space)).to.equal('A');
    await space.add('B');
    await tap(toC);
    expect([stackOf(space), space.current.params]).to.eql(['C', { n: '3' }]);
  });

  it('reset starts a screen of the stack afresh only for other params', async () => {
    const { space, A } = await screens({ space: 'initial="A B"' });
    const starts = record(A, 'screen-init');
    await space.reset('A');
    expect(starts).to.have.length(0);
    await space.add('B');
    await space.reset('A', { params: { n: 2 } });
    expect([starts.length, stackOf(space), A.params]).to.eql([1, 'A', { n: '2' }]);
  });
});

describe('onWake', () => {
  it('is called at once for an awake screen, at each wake and for copies, until it is closed', async () => {
    const { space, A, B } = await screens({ onB: 'multiple' });
    const woken = [];
    const connections = [...'AB'].map((name) => space.onWake(name, (screen) => woken.push(screen)));
    expect(woken.splice(0)).to.eql([A]);
    await space.add('B', NOW);
    await space.add('B', NOW);
    const copies = space.screens.slice(0, 2).reverse();
    await space.popTo('A');
    expect([woken.splice(0), copies.includes(B)]).to.eql([[...copies, A], false]);
    connections[1].close();
    await space.add('B', NOW);
    expect(woken).to.eql([]);
  });

  it('holds the transition for a promise, and undoes it if that rejects', async () => {
    const { space, A } = await screens();
    const assets = deferred();
    space.onWake('B', () => assets.promise);
    const added = rejectionOf(space.add('B', NOW));
    await frame();
    expect(space.focused).to.equal(A);
    assets.reject(new Error('gone'));
    expect([await added, stackOf(space)]).to.eql(['gone', 'A']);
  });

  it("counts a wake that is under way once, and none of a nested space's", async () => {
    const { space, root } = await screens({
      c: '<screen-space><game-screen name="B"></game-screen></screen-space>',
    });
    let calls = 0;
    root.addEventListener('screen-wake', () => space.onWake('B', () => calls++), {
      capture: true,
      once: true,
    });
    await space.add('B', NOW);
    await space.querySelector('screen-space').restart();
    expect(calls).to.equal(1);
  });

  it('says what it takes', async () => {
    const { space } = await screens();
    expect(() => space.onWake(() => {})).to.throw(
      TypeError,
      "takes a screen's name and a function",
    );
  });
});

describe('signal', () => {
  it('aborts at the next sleep, ends the frames that it was given to, and is then a new one', async () => {
    const { space, A } = await screens();
    const { signal } = A;
    let calls = 0;
    A.onUpdate(() => calls++, { signal });
    A.onPaint(() => calls++, { signal });
    await until(() => calls);
    await space.add('B', NOW);
    expect([signal.aborted, A.signal === signal]).to.eql([false, true]);
    await space.add('C', NOW);
    await space.popTo('A');
    expect([signal.aborted, A.signal.aborted]).to.eql([true, false]);

    calls = 0;
    let updates = 0;
    A.onPaint(() => calls++, { signal });
    A.onUpdate(() => updates++);
    await until(() => updates > 2);
    expect(calls).to.equal(0);
  });
});

describe('closedby', () => {
  const CARD =
    '<p id="card" style="height:100px;margin:0"><button id="done" data-screen-pop>Done</button></p>';
  const overlay = (onB, space = '') =>
    screens({ space: `initial="A B" ${space}`, b: CARD, onB: `overlay ${onB}` });
  const OUTSIDE = { x: 300, y: 300 };

  for (const [name, pointer] of Object.entries({ finger, mouse })) {
    it(`any closes for a ${name} outside the children, and for nothing else`, async () => {
      const { space, card } = await overlay('closedby="any" direction="in"');
      await pointer.tap(card);
      await pointer.drag(card, { y: 200, steps: 2, restMs: 0 });
      await pointer.drag(OUTSIDE, { y: -250, steps: 2, restMs: 0 });
      expect(stackOf(space)).to.equal('AB');
      await pointer.tap(OUTSIDE);
      expect(stackOf(space)).to.equal('A');
    });
  }

  it('any closes for a press beside a small overlay, which reaches nothing below', async () => {
    const { space, A } = await overlay('closedby="any" style="bottom:70%"');
    const clicks = record(A, 'click');
    await finger.tap(OUTSIDE);
    expect([stackOf(space), clicks]).to.eql(['A', []]);
  });

  it('is closerequest by default and for a bad value, which warns', async () => {
    const { space, B } = await overlay('');
    const warnings = await warnedBy(() => (B.setAttribute('closedby', 'all'), B.updateComplete));
    expect(warnings.join()).to.contain(
      'closedby must be one of any, closerequest, none, not "all"',
    );
    await tap(OUTSIDE);
    expect(stackOf(space)).to.equal('AB');
    await keys.press('Escape');
    expect(stackOf(space)).to.equal('A');
  });

  it('none yields to a button, and not to Escape, a press or a swipe', async () => {
    const { space, done } = await overlay('closedby="none"', 'controls');
    await tap(OUTSIDE);
    await keys.press('Escape');
    await finger.drag({ x: 50, y: 300 }, { x: 300 });
    await rest();
    expect(stackOf(space)).to.equal('AB');
    await tap(done);
    expect(stackOf(space)).to.equal('A');
  });
});

describe('data-screen-param', () => {
  it("shows a param as text before the wake, and else the element's own text", async () => {
    const { space, B, who } = await screens({
      b: '<b id="who" data-screen-param="who">nobody</b><template><i data-screen-param="n"></i><u data-screen-param="constructor"></u></template>',
    });
    const seen = [];
    space.onWake('B', () => seen.push(B.textContent));
    await space.add('B', { params: { who: '<img src=x>', n: 7 } });
    expect(who.children).to.have.length(0);
    await space.restart('B', { params: {} });
    expect(seen).to.eql(['<img src=x>7', 'nobody']);
  });

  it("fills content that comes later, and leaves a nested screen's to that", async () => {
    const { space, B, inner } = await screens({
      b: '<screen-space><game-screen><b id="inner" data-screen-param="n"></b></game-screen></screen-space>',
    });
    await space.add('B', { params: { n: 7 } });
    B.insertAdjacentHTML('beforeend', '<p><b data-screen-param="n"></b></p>');
    await frame();
    expect([B.lastChild.textContent, inner.textContent]).to.eql(['7', '']);
  });
});

it('a small space gives focus to its autofocus element on load', async () => {
  // The browser heeds `autofocus` once a page, and this uses that up.
  const { first } = await page('<input id="first" autofocus>');
  first.parentNode.remove();
  const { space } = await page(`<screen-space style="width:400px;height:225px;margin:150px auto">
    <game-screen><template><button autofocus>Play</button></template></game-screen></screen-space>`);
  expect(document.activeElement === space.querySelector('button')).to.be.true;
});

it('a small space leaves the focus to an earlier autofocus element of the page', async () => {
  const { space } = await page(`<input autofocus><screen-space style="width:400px;height:225px">
    <game-screen><button autofocus>Play</button></game-screen></screen-space>`);
  expect(space.contains(document.activeElement)).to.be.false;
});

it('an initial stack of several screens is one screen-change', async () => {
  const { root } = await page('');
  const changes = record(root, 'screen-change');
  root.innerHTML = `<screen-space initial="a b c">
    <game-screen name="a"></game-screen><game-screen name="b"></game-screen><game-screen name="c"></game-screen>
  </screen-space>`;
  await rest();
  expect(changes.map(({ from, to }) => [from, to.name])).to.eql([[null, 'c']]);
});
