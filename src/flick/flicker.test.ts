import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { between, forAll } from '../math/testing/properties.js';
import { manualFrames } from '../../test/helpers/frames.js';
import { lastOf } from '../arrays.js';
import { Flicker } from './flicker.js';
import { chooseStop } from './snap.js';

function setUp(min = -5000, max = 5000, options?, Kind = Flicker) {
  const loop = manualFrames();
  const flicker = new Kind(0, min, max, options);
  flicker.connect(loop.frames.paint);
  return { ...loop, flicker };
}

/** Drags at a steady speed, rests, and lifts. Returns the position at release. */
function stroke(flicker, { x = 0, y = 0, ms = 100, rest = 0 }) {
  flicker.onStart({ x: 0, y: 0, time: 0 });
  for (let i = 1; i <= 10; i++)
    flicker.onDrag({ x: (x * i) / 10, y: (y * i) / 10, time: (ms * i) / 10 });
  flicker.onEnd({ x, y, time: ms + rest });
  return flicker.position;
}

/** Each frame's position until it rests. */
function pathOf({ flicker, timer }, hz = 60) {
  const path = [];
  while (flicker.moving.get()) {
    timer.advance(1000 / hz);
    if (path.push(flicker.position) > 5000) throw new Error('it never rests');
  }
  return path;
}

const freeGlide = (velocity, friction = 0.0015) => velocity ** 2 / (2 * friction);

describe('Flicker', () => {
  it('follows the pointer, and stays put when that rests before lifting', () => {
    const { flicker, requested } = setUp();
    const seen = [];
    flicker.changed.connect((source) => seen.push(source.position));
    stroke(flicker, { y: -200, rest: 300 });
    expect(seen).to.eql([1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((i) => -20 * i));
    expect([flicker.moving.get(), requested()]).to.eql([false, false]);
  });

  it('glides v²/2f, at the transferred speed and no faster than the limit', () => {
    for (const [y, velocity] of [
      [100, 0.9],
      [900, 1.4],
    ]) {
      const world = setUp();
      stroke(world.flicker, { y });
      expect(lastOf(pathOf(world))).to.be.closeTo(y + freeGlide(velocity), 1e-6);
      expect(world.requested()).to.be.false;
    }
  });

  it('takes its speed from the end of the drag, and not from a lift that comes a moment late', () => {
    const world = setUp();
    world.flicker.onStart({ x: 0, y: 0, time: 0 });
    for (let time = 10; time <= 400; time += 10)
      world.flicker.onDrag({ x: 0, y: time < 200 ? -time : time - 400, time });
    world.flicker.onEnd({ x: 0, y: 0, time: 415 });
    expect(lastOf(pathOf(world))).to.be.closeTo(freeGlide(0.9), 1e-6);
  });

  it('takes the same path and time on 30, 60, 120 and 144 Hz clocks', () => {
    for (const max of [5000, 300]) {
      const runs = [30, 60, 120, 144].map((hz) => {
        const world = setUp(0, max);
        stroke(world.flicker, { y: 150 });
        const path = pathOf(world, hz);
        return { halfSecond: path[hz / 2 - 1], end: lastOf(path), ms: (path.length * 1000) / hz };
      });
      for (const run of runs) {
        expect(run.halfSecond).to.be.closeTo(runs[0].halfSecond, 1e-6);
        expect(run.end).to.equal(runs[0].end);
        expect(run.ms).to.be.closeTo(runs[0].ms, 1000 / 30);
      }
    }
  });

  it('clicks for a press that wobbles, but not for one that strayed or stopped a glide', () => {
    const { flicker, run } = setUp();
    const clicks = [];
    flicker.clicked.connect((event) => clicks.push(event.y));
    stroke(flicker, { y: 3, ms: 5 });
    expect(flicker.moving.get()).to.be.false;
    stroke(flicker, { x: 30 });
    stroke(flicker, { y: 100 });
    run(100);
    stroke(flicker, {});
    expect(clicks).to.eql([3]);
    expect(flicker.moving.get()).to.be.false;
  });

  it('resists beyond a bound, can be caught there with no jump, and eases back', () => {
    const world = setUp(-100, 0);
    const { flicker } = world;
    expect(stroke(flicker, { y: 80 })).to.equal(40);
    world.run(250);
    expect(flicker.position).to.be.closeTo(20, 1e-6);
    expect(stroke(flicker, { y: 10, rest: 300 })).to.be.closeTo(25, 1e-6);
    const path = pathOf(world, 50);
    expect([path.length, lastOf(path)]).to.eql([25, 0]);
  });

  it('overshoots a bound under stronger friction, or stops dead without rebound', () => {
    for (const [allowRebound, beyond] of [
      [true, (freeGlide(0.9) - 100) / 5],
      [false, 0],
    ]) {
      const world = setUp(0, 200, { allowRebound });
      stroke(world.flicker, { y: 100 });
      const path = pathOf(world, 1000);
      expect(Math.max(...path)).to.be.closeTo(200 + beyond, 0.01);
      expect(lastOf(path)).to.equal(200);
    }
  });

  it('clamps on stop, stays on freeze, and eases back on cancel', () => {
    for (const [method, position] of [
      ['stop', 0],
      ['freeze', 40],
      ['onCancel', 0],
    ]) {
      const { flicker, run } = setUp(-100, 0);
      flicker.onStart({ x: 0, y: 0, time: 0 });
      flicker.onDrag({ x: 0, y: 80, time: 50 });
      flicker[method]();
      run(1000);
      expect([flicker.position, flicker.moving.get()], method).to.eql([position, false]);
    }
  });

  it('lets a drag finish when it is disabled, and takes no new one', () => {
    const { flicker } = setUp();
    flicker.onStart({ x: 0, y: 0, time: 0 });
    flicker.enabled.update(false);
    flicker.onEnd({ x: 0, y: 50, time: 5000 });
    flicker.stop();
    expect(stroke(flicker, { y: 100 })).to.equal(50);
  });

  it('builds speed when it is flicked again the same way, and not the other way', () => {
    for (const [y, velocity] of [
      [50, 0.45 + 0.3],
      [-50, 0.45],
    ]) {
      const world = setUp();
      stroke(world.flicker, { y: 50 });
      world.run(100);
      const from = stroke(world.flicker, { y });
      expect(Math.abs(lastOf(pathOf(world)) - from)).to.be.closeTo(freeGlide(velocity), 0.01);
    }
  });

  it('adapts a glide to bounds and a position that change under it', () => {
    const world = setUp(0, 150);
    stroke(world.flicker, { y: 100 });
    world.run(17);
    world.flicker.max = 5000;
    const value = world.flicker.posValue();
    value.set(value.initial() + 1000);
    expect(lastOf(pathOf(world))).to.be.closeTo(1100 + freeGlide(0.9), 0.01);
  });

  it('takes settings from overriding methods as from options', () => {
    class Icy extends Flicker {
      friction() {
        return 0.0005;
      }
    }
    for (const world of [
      setUp(0, 5000, { axis: 'x' }, Icy),
      setUp(0, 5000, { axis: 'x', friction: 0.0005 }),
    ]) {
      stroke(world.flicker, { x: 100 });
      expect(lastOf(pathOf(world))).to.be.closeTo(100 + freeGlide(0.9, 0.0005), 1e-6);
    }
  });

  it('glides diagonally in a straight line', () => {
    const [across, down] = ['x', 'y'].map((axis) => setUp(-5000, 5000, { axis, diagonal: true }));
    for (const { flicker } of [across, down]) stroke(flicker, { x: 300, y: 400 });
    const [xs, ys] = [pathOf(across), pathOf(down)];
    xs.forEach((x, i) => expect(x / ys[i]).to.be.closeTo(0.75, 1e-9));
    expect(Math.hypot(lastOf(xs), lastOf(ys))).to.be.closeTo(500 + freeGlide(1.4), 1e-6);
  });

  it('reaches a stop in one movement', () => {
    const stops = [0, 300, 600, 900];
    forAll(between(10, 280), between(30, 350), (y, ms) => {
      const world = setUp(0, 900, {
        snapTarget: (rest, velocity) => chooseStop(stops, y, rest, velocity),
      });
      const path = [stroke(world.flicker, { y, ms }), ...pathOf(world)];
      expect(stops).to.include(lastOf(path));
      if (y / ms > 0.3) expect(path).to.eql([...path].sort((a, b) => a - b));
    });
  });

  it('always comes to rest within its bounds', () => {
    const strokes = fc.array(
      fc.tuple(between(-900, 900), between(1, 400), between(0, 300), between(0, 500)),
      { maxLength: 5 },
    );
    forAll(strokes, fc.boolean(), (list, allowRebound) => {
      const world = setUp(-100, 200, { allowRebound });
      for (const [y, ms, wait, max] of list) {
        stroke(world.flicker, { y, ms });
        world.run(wait);
        if (world.flicker.moving.get()) world.flicker.max = max;
      }
      pathOf(world);
      expect(world.flicker.position).to.be.within(-100, world.flicker.max);
    });
  });

  it('names the cause of bad input, and stays as it was', () => {
    expect(() => new Flicker(0, 10, 0)).to.throw('min <= max, not 10 and 0');
    expect(() => new Flicker(NaN, 0, 1)).to.throw('position must be a finite number');
    expect(() => new Flicker(0, 0, 1, { friction: 0 })).to.throw(
      'friction must be a number above 0',
    );
    const flicker = new Flicker(5, 0, 10);
    expect(() => (flicker.max = NaN)).to.throw('not 0 and NaN');
    expect(() => flicker.onStart({ x: 0, y: 0 })).to.throw('time must be');
    expect([flicker.position, flicker.max, flicker.moving.get()]).to.eql([5, 10, false]);
  });
});
