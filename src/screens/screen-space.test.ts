import { expect } from '@open-wc/testing';
import { rejectionOf, reportedBy } from '../../test/helpers/reports.js';
import { Dir } from './public-dir.js';
import { ScreenSpace } from './screen-space.js';
import { UIScreen } from './screen.js';
import { deferred, world } from './testing/world.js';

describe('ScreenSpace', () => {
  it('calls the hooks in order, and keeps the top two awake', async () => {
    const { space, B, C, log, settle } = world('AB');
    const added = space.add(C);
    expect([space.current(), space.focus(), space.target(), space.isTransiting()]).to.eql([
      C,
      null,
      C,
      true,
    ]);
    expect([B.transiting(), C.transiting()]).to.eql([true, true]);
    await settle();
    expect(log.splice(0)).to.eql(['C.init', 'C.wake', 'B.lostFocus', 'A.sleep', 'C.gainedFocus']);
    const popped = space.pop(C);
    await settle();
    expect(log).to.eql(['C.lostFocus', 'C.sleep', 'C.dispose', 'A.wake', 'B.gainedFocus']);
    expect(await Promise.all([added, popped])).to.eql([true, true]);
  });

  it('answers queries from the top down', () => {
    const { space, A, B, C, requested } = world('ABC');
    expect([...space]).to.eql([C, B, A]);
    expect([space.screen(0), space.screen(2), space.bottom(), space.focus()]).to.eql([C, A, A, C]);
    expect([space.screenCount(), space.transPct(), space.target(), requested()]).to.eql([
      3,
      0,
      null,
      false,
    ]);
  });

  it('starts on a prepared stack with no animation', () => {
    const { space, A, B, C, log } = world();
    space.initAdd(A, ScreenSpace.UP);
    space.initAdd(B, ScreenSpace.UP);
    expect(log.splice(0)).to.eql(['A.init', 'B.init']);
    space.add(C, ScreenSpace.UP);
    expect(log).to.eql(['C.init', 'C.wake', 'B.wake', 'C.gainedFocus']);
  });

  it('replaces in the direction of the old screen', async () => {
    const { space, A, B, C, run, settle, names } = world('A');
    space.add(B, Dir.DOWN, { animate: false });
    const replaced = space.replace(C);
    run(100);
    expect([C.layer.y > 0, B.layer.y < 0, A.layer.visible, names()]).to.eql([
      true,
      true,
      false,
      'AC',
    ]);
    await settle();
    expect([await replaced, B.calls.endsWith('dispose '), space.swipeDir()]).to.eql([
      true,
      true,
      Dir.DOWN,
    ]);
  });

  it('starts the top screen afresh when it replaces itself, if its guard agrees', async () => {
    const { space, C, log, names } = world('ABC');
    C.on.canLeave = () => false;
    expect([await space.replace(C), log]).to.eql([false, []]);
    delete C.on.canLeave;
    expect([await space.replace(C, Dir.UP), names(), space.swipeDir()]).to.eql([
      true,
      'ABC',
      Dir.UP,
    ]);
    expect(log).to.eql([
      'C.lostFocus',
      'C.sleep',
      'C.dispose',
      'C.init',
      'C.wake',
      'C.gainedFocus',
    ]);
  });

  for (const hook of ['sleep', 'dispose']) {
    it(`settles every call when a screen that turns round is popped by its own ${hook}`, async () => {
      const { space, B, run, settle, names } = world('A');
      const calls = [space.add(B)];
      run(100);
      B.on[hook] = () => {
        delete B.on[hook];
        calls.push(space.pop());
      };
      calls.push(space.pop());
      const again = space.add(B);
      await settle();
      expect([await Promise.all(calls), await again, names()]).to.eql([
        [false, true, true],
        false,
        'A',
      ]);
    });
  }

  it('paints a screen once when it is shown under an overlay, and once when it is resized there', () => {
    const { space, A, B, run, requested } = world();
    const frames = [];
    for (const name of ['update', 'paint']) A[name].connect(() => frames.push(name));
    B.overlay = true;
    space.initAdd(A);
    space.add(B);
    run(200);
    expect([frames.splice(0), requested()]).to.eql([['paint'], false]);
    space.setSize(500, 500);
    run(200);
    expect([frames, requested()]).to.eql([['paint'], false]);
  });

  it('pops a middle screen at once, and wakes the one below', () => {
    const { space, B, log, names } = world('ABC');
    space.pop(B);
    expect([names(), space.isTransiting(), log]).to.eql([
      'AC',
      false,
      ['B.sleep', 'B.dispose', 'A.wake'],
    ]);
  });

  it('pops to a screen without waking those between', () => {
    const { space, A, log } = world('ABCD');
    space.popTo(A);
    expect(log).to.eql([
      'A.wake',
      'D.lostFocus',
      'D.sleep',
      'D.dispose',
      'C.sleep',
      'C.dispose',
      'B.dispose',
      'A.gainedFocus',
    ]);
  });

  for (const hook of ['init', 'wake', 'gainedFocus']) {
    it(`puts a screen that is added inside ${hook} on top`, async () => {
      const { space, A, B, settle, names } = world();
      A.on[hook] = () => void space.add(B);
      space.add(A);
      await settle();
      expect([names(), space.focus(), B.calls]).to.eql(['AB', B, 'init wake gainedFocus ']);
      expect(A.calls).to.match(/^init wake (gainedFocus lostFocus )?$/);
    });
  }

  it('reports a hook that throws, and goes on', async () => {
    const { space, B, C, settle } = world('A');
    B.on.init = () => JSON.parse('{');
    expect(await reportedBy(() => void space.add(B))).to.have.length(1);
    space.add(C);
    await settle();
    expect(space.focus()).to.equal(C);
  });

  it('closes what was left for sleep, and builds a UI only while awake', () => {
    const { space, B, C } = world();
    const log = [];
    const screen = new (class extends UIScreen {
      createUI() {
        log.push('built');
        return { close: () => log.push('closed') };
      }
    })();
    space.add(screen);
    screen.closeOnSleep(() => log.push('extra'));
    for (const other of [B, C]) space.add(other, undefined, { animate: false });
    expect([screen.ui, screen.awake()]).to.eql([undefined, false]);
    space.popTo(screen);
    expect(log).to.eql(['built', 'extra', 'closed', 'built']);
  });

  it('gives frames only to screens that show and are under no overlay', async () => {
    const { space, A, B, C, run, settle, requested } = world('AB');
    const counts = [0, 0];
    [A, B].forEach((screen, i) => screen.update.connect(() => counts[i]++));
    run(500);
    C.overlay = true;
    space.add(C);
    await settle();
    expect([counts, requested(), B.layer.visible, B.layer.x]).to.eql([[0, 30], false, true, 0]);
    expect(space.showing()).to.eql([B, C]);
  });

  it('keeps every screen that shows through overlays awake', () => {
    const { space, A, B, C, D } = world('A');
    for (const screen of [B, C, D])
      space.add(Object.assign(screen, { overlay: true }), undefined, { animate: false });
    expect(A.awake()).to.be.true;
  });

  it('tells screens of its size', () => {
    const { space, A } = world('A');
    const seen = [];
    A.sizeValue().connectNotify(({ width }) => seen.push(width));
    space.setSize(400, 800);
    space.setSize(600, 800);
    expect([seen, A.size()]).to.eql([[400, 600], { width: 600, height: 800 }]);
  });

  it('names the cause of bad input, and leaves the stack as it was', () => {
    const { space, A, C, names } = world('AB');
    expect(() => space.initAdd(C)).to.throw('after the first add');
    expect(() => space.add(A)).to.throw(/already in the stack.*popTo.*multiple/);
    expect(() => space.popTo(C)).to.throw('Cannot popTo C: it is not in the stack (B, A)');
    expect(() => space.add('C')).to.throw('Expected a Screen');
    expect(() => space.add(C, 'up')).to.throw('Expected a Dir');
    expect(() => space.screen(2)).to.throw('2 screens');
    expect(() => space.setSize(NaN, 1)).to.throw('width');
    expect(() => world().space.replace(C)).to.throw('empty');
    expect(() => world().space.add(A)).to.throw('another space');
    expect(names()).to.equal('AB');
  });

  describe('guards', () => {
    it('asks once however many routes try, and pops once', async () => {
      for (const answer of [false, true]) {
        const { space, A, C, settle, names } = world('ABC');
        const question = deferred();
        let asked = 0;
        C.on.canLeave = () => (asked++, question.promise);
        const calls = [space.pop(), space.pop()];
        await settle();
        expect(names()).to.equal('ABC');
        question.resolve(answer);
        await settle();
        expect([asked, await Promise.all(calls), names(), A.awake()]).to.eql([
          1,
          [answer, answer],
          answer ? 'AB' : 'ABC',
          answer,
        ]);
      }
    });

    it('closes nothing if one of several refuses, throws or rejects', async () => {
      for (const [guard, reports] of [
        [() => false, 0],
        [() => JSON.parse('{'), 1],
        [() => Promise.reject(new Error('no')), 1],
      ]) {
        const { space, A, B, names } = world('ABC');
        B.on.canLeave = guard;
        expect(
          await reportedBy(async () => expect(await space.popTo(A)).to.be.false),
        ).to.have.length(reports);
        expect(names()).to.equal('ABC');
      }
    });

    it('lets a guard ask its question on another screen', async () => {
      const { space, B, C, D, settle, names } = world('AB');
      const question = deferred();
      B.on.canLeave = () => (space.add(C), question.promise);
      const replaced = space.replace(D);
      await settle();
      expect(space.focus()).to.equal(C);
      question.resolve(true);
      space.pop(C);
      await settle();
      expect([await replaced, names(), space.focus()]).to.eql([true, 'AD', D]);
    });
  });

  describe('loading', () => {
    function loading(screen) {
      const assets = deferred();
      screen.on.wake = () => assets.promise;
      return assets;
    }

    it('holds the transition, with the old screen in focus', async () => {
      const { space, A, B, settle } = world('A');
      const assets = loading(B);
      const added = space.add(B);
      await settle();
      expect([space.current(), space.focus(), space.isLoading(), B.layer.visible]).to.eql([
        B,
        A,
        true,
        false,
      ]);
      assets.resolve();
      await settle();
      expect([await added, space.focus()]).to.eql([true, B]);
    });

    for (const [call, stack] of [
      ['add', 'AB'],
      ['replace', 'AB'],
      ['popTo', 'DABC'],
    ]) {
      it(`undoes ${call} if the load fails`, async () => {
        const { space, D, settle, names } = world(stack);
        const top = space.current();
        const assets = loading(D);
        const failed = rejectionOf(space[call](D));
        assets.reject(new Error('no assets'));
        await settle();
        expect([await failed, names(), space.focus(), top.calls]).to.eql([
          'no assets',
          stack,
          top,
          'init wake gainedFocus ',
        ]);
      });
    }

    it('forgets a popTo that was undone, so that a screen which is popped later stays closed', async () => {
      const { space, A, B, E, settle, names } = world('ABCD');
      const assets = loading(A);
      const failed = rejectionOf(space.popTo(A));
      assets.reject(new Error('no assets'));
      await failed;
      delete A.on.wake;
      loading(E);
      const calls = [space.replace(E), space.pop(B), space.pop()];
      await settle();
      expect([await Promise.all(calls), names()]).to.eql([[false, true, true], 'ACD']);
    });

    for (const call of ['add', 'replace']) {
      it(`cancels the wait of ${call} on going back`, async () => {
        const { space, B, C, names } = world('AB');
        loading(C);
        const calls = [space[call](C), space.pop()];
        expect([await Promise.all(calls), names(), space.focus()]).to.eql([[false, true], 'AB', B]);
        expect(C.calls).to.equal('init wake sleep dispose ');
      });
    }
  });
});
