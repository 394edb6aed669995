import { expect } from '@open-wc/testing';
import { lastOf } from '../arrays.js';
import { Dir } from './public-dir.js';
import { ORIGIN, release, world } from './testing/world.js';

describe('a transition', () => {
  for (const [dir, x, y] of [
    [Dir.RIGHT, 400, 0],
    [Dir.LEFT, -400, 0],
    [Dir.UP, 0, -800],
    [Dir.DOWN, 0, 800],
  ]) {
    it(`slides both screens edge to edge, ${dir}`, () => {
      const { space, A, B, run } = world('A');
      space.add(B, dir);
      run(100);
      const left = 1 - space.transPct();
      expect(left).to.be.within(0.1, 0.9);
      const offs = [
        B.layer.x - x * left,
        B.layer.y - y * left,
        A.layer.x + x - B.layer.x,
        A.layer.y + y - B.layer.y,
      ];
      expect(Math.hypot(...offs)).to.be.below(1e-6);
      run(300);
      expect([B.layer.x, B.layer.y, B.layer.visible, A.layer.visible]).to.eql([0, 0, true, false]);
    });
  }

  it('scales and fades IN and OUT, and turns FLIP with one face showing', () => {
    const midway = (dir) => {
      const { space, A, B, run } = world('A');
      space.add(B, dir);
      run(100);
      return [A.layer, B.layer];
    };
    const [[, growing], [, shrinking], [back, front]] = [Dir.IN, Dir.OUT, Dir.FLIP].map(midway);
    expect([growing.scale < 1, growing.alpha < 1, shrinking.scale > 1, shrinking.alpha < 1]).to.eql(
      [true, true, true, true],
    );
    expect([back.visible, front.visible]).to.eql([false, true]);
    expect(front.rotation.transformUnitZ().z).to.be.within(0.1, 0.9);
    expect(back.rotation.transformUnitZ().dot(front.rotation.transformUnitZ())).to.be.closeTo(
      -1,
      1e-9,
    );
  });

  it('follows a custom Dir', () => {
    const { space, A, B, run } = world('A');
    space.add(B, new Dir({ y: 1, cover: (p) => ({ scale: 1 - p / 10 }) }));
    run(100);
    expect([A.layer.y, A.layer.scale < 1, B.layer.y > 0]).to.eql([0, true, true]);
  });

  it('takes the same path and time on 30, 60, 120 and 144 Hz clocks', () => {
    const places = [30, 60, 120, 144].map((hz) => {
      const { space, B, run, timer } = world('A');
      space.add(B);
      run(1000 / 6, hz);
      const { x } = B.layer;
      while (space.isTransiting()) timer.advance(1000 / hz);
      expect(timer.now()).to.be.within(350 - 1e-6, 350 + 1000 / hz);
      return x;
    });
    for (const x of places) expect(x).to.be.closeTo(places[0], 1e-6);
  });

  const calls = {
    add: [({ space, D }) => space.add(D, Dir.DOWN), 'ABCD'],
    pop: [({ space }) => space.pop(), 'AB'],
    replace: [({ space, D }) => space.replace(D), 'ABD'],
    'pop of the screen below': [({ space, B }) => space.pop(B), 'AC'],
    'pop and add again': [({ space, C }) => (space.pop(), space.add(C)), 'ABC'],
    'two pops': [({ space }) => (space.pop(), space.pop()), 'A'],
    'an animated popTo': [({ space, A }) => space.popTo(A, { animate: true }), 'A'],
  };
  for (const [name, [call, stack]] of Object.entries(calls)) {
    it(`never jumps at ${name} in mid-flight`, async () => {
      const setUp = world('AB');
      const { space, B, C, run, timer, names } = setUp;
      space.add(C);
      run(100);
      let before = [B, C].map(({ layer }) => ({ ...layer }));
      const done = call(setUp);
      for (let ms = 0; ms < 1000; ms++) {
        const now = [B, C].map(({ layer }) => ({ ...layer }));
        now.forEach(
          ({ x, y, visible }, i) =>
            visible &&
            before[i].visible &&
            expect(Math.hypot(x - before[i].x, y - before[i].y)).to.be.below(9),
        );
        before = now;
        timer.advance(1);
      }
      expect([await done, names(), space.focus()]).to.eql([true, stack, space.current()]);
    });
  }
});

describe('a swipe', () => {
  const releases = [
    ['stays after 20%', [80], 'AB'],
    ['goes back after 35%', [140], 'A'],
    ['goes back from a short, fast flick', [40, 60, 0], 'A'],
    ['stays after a short, slow one', [40, 100, 0], 'AB'],
  ];
  for (const [name, motion, stack] of releases) {
    it(name, async () => {
      const { space, B, settle, names } = world('AB');
      release(space.startSwipe(ORIGIN), ...motion);
      expect(B.layer.x).to.be.closeTo(motion[0], 1e-6);
      await settle();
      expect([names(), space.focus()]).to.eql([stack, space.current()]);
    });
  }

  it('stays if it is moving inward at release, however far out', async () => {
    const { space, A, settle, names } = world('AB');
    const swipe = space.startSwipe(ORIGIN);
    swipe.onDrag({ x: 300, y: 0, time: 500 });
    expect([space.target(), space.transPct(), space.current() === A]).to.eql([A, 0.75, false]);
    swipe.onEnd({ x: 280, y: 0, time: 550 });
    await settle();
    expect(names()).to.equal('AB');
  });

  it("leaves at the finger's speed", () => {
    const { space, B, timer } = world('AB');
    release(space.startSwipe(ORIGIN), 100, 50, 0);
    timer.advance(1);
    expect(B.layer.x).to.be.closeTo(102, 0.05);
  });

  it('does not start at the bottom, the wrong way, on a turning screen, or on a scrolled layer', () => {
    expect(world('A').space.startSwipe(ORIGIN)).to.be.null;
    const { space, B, C } = world('AB');
    expect(space.startSwipe(ORIGIN, { x: 5, y: 6 })).to.be.null;
    B.layer.y = -50;
    expect(space.swipeDir()).to.equal(Dir.RIGHT);
    B.layer.x = -50;
    expect(space.swipeDir()).to.be.null;
    space.add(C, Dir.FLIP, { animate: false });
    expect(space.swipeDir()).to.be.null;
  });

  const catches = [
    ['add', ({ space, D }) => space.add(D), { in: 'ABCD', out: 'ABC' }],
    ['replace', ({ space, D }) => space.replace(D), { in: 'ABD', out: 'ABC' }],
    ['pop', ({ space }) => space.pop(), { in: 'ABC', out: 'AB' }],
    ['popTo', ({ space, A }) => space.popTo(A, { animate: true }), { in: 'ABC', out: 'A' }],
  ];
  for (const [name, call, stacks] of catches) {
    for (const way of ['in', 'out']) {
      it(`catches ${name} and takes it ${way}`, async () => {
        const setUp = world('ABC');
        const { space, run, settle, names } = setUp;
        const done = call(setUp);
        run(67);
        const { layer } = lastOf(space.showing());
        const { x } = layer;
        const swipe = space.catchTransition(ORIGIN);
        run(500);
        expect(layer.x).to.equal(x);
        release(swipe, way === 'in' ? 20 - x : 20);
        await settle();
        expect([names(), await done, space.focus()]).to.eql([
          stacks[way],
          stacks[way] !== 'ABC',
          space.current(),
        ]);
      });
    }
  }

  it('counts while the last is still settling', async () => {
    const { space, run, settle, names } = world('ABC');
    release(space.startSwipe(ORIGIN), 150);
    run(50);
    release(space.startSwipe(ORIGIN), 150);
    await settle();
    expect(names()).to.equal('A');
  });

  it('gives way to a call', async () => {
    const { space, C, settle, names } = world('AB');
    const swipe = space.startSwipe(ORIGIN);
    swipe.onDrag({ x: 300, y: 0, time: 100 });
    space.add(C);
    release(swipe, 390);
    await settle();
    expect([names(), space.focus()]).to.eql(['ABC', C]);
  });
});
