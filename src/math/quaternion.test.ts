import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Quaternion, Vector3 } from './index.js';
import { between, expectNear, forAll } from './testing/properties.js';

const { PI } = Math;
const { UNIT_X, UNIT_Y, UNIT_Z } = Vector3;
const { IDENTITY } = Quaternion;

const turn = (angle, axis) => new Quaternion().fromAngleAxis(angle, axis);
const negated = (q) => new Quaternion(-q.x, -q.y, -q.z, -q.w);
const scaled = (v, by) => new Vector3(v.x * by, v.y * by, v.z * by);
const axesOf = (q) => [q.transformUnitX(), q.transformUnitY(), q.transformUnitZ()];

function expectSameRotation(actual, expected, tolerance?) {
  expectNear(expected.invert().mult(actual).w < 0 ? negated(actual) : actual, expected, tolerance);
}

// Whole numbers give the axes, the diagonals and the half turns.
const component = fc.oneof(between(-1, 1), fc.integer({ min: -1, max: 1 }));
const vector = fc.tuple(component, component, component).map((values) => new Vector3(...values));
const direction = vector.filter((v) => v.length() > 0.01).map((v) => v.normalize());
const rotation = fc
  .tuple(component, component, component, component)
  .map((q) => new Quaternion(q).normalize());
const angle = between(-PI, PI);
const tiny = fc.oneof(
  fc.constant(0),
  between(-17, -2).map((power) => 10 ** power),
);

describe('Quaternion', () => {
  it('is built from nothing, numbers, an array or a copy', () => {
    const q = new Quaternion(0, 2, 3, 4);
    const copies = [
      new Quaternion(q),
      new Quaternion([0, 2, 3, 4]),
      new Quaternion(Float32Array.of(0, 2, 3, 4, 5)),
    ];
    q.set(IDENTITY);
    for (const copy of copies) expect(copy.get([])).to.eql([0, 2, 3, 4]);
    expect(q)
      .to.eql(new Quaternion())
      .and.eql(new Quaternion(0, 0, 0, 1));
  });

  it('has an identity that can be neither changed nor replaced', () => {
    expect(() => IDENTITY.randomize()).to.throw(TypeError);
    expect(() => (Quaternion.IDENTITY = new Quaternion())).to.throw(TypeError);
  });

  it('turns by the right hand', () => {
    expectNear(turn(PI / 2, UNIT_Z).transform(UNIT_X), UNIT_Y);
    expectNear(new Quaternion().fromAngleAxis(PI / 2, 1, 0, 0).transform(UNIT_Y), UNIT_Z);
  });

  it('composes right to left, undoes itself and keeps lengths', () => {
    forAll(rotation, rotation, vector, (a, b, v) => {
      expectNear(a.mult(b).transform(v), a.transform(b.transform(v)));
      expectNear(a.mult(a.invert()), IDENTITY);
      expect(a.transform(v).length()).to.be.closeTo(v.length(), 1e-12);
    });
  });

  it('agrees with transform in its shortcuts, even when the result is an operand', () => {
    forAll(rotation, vector, vector, (q, v, add) => {
      const { x, y, z } = q.transform(v);
      const [sum, moved] = [scaled(add, 1), scaled(v, 1)];
      expectNear(q.transformLocal(scaled(v, 1)), { x, y, z });
      expectNear(q.transformAndAdd(v, sum, sum), { x: x + add.x, y: y + add.y, z: z + add.z });
      q.transformScaleAndAdd(moved, 3, add, moved);
      expectNear(moved, { x: 3 * x + add.x, y: 3 * y + add.y, z: 3 * z + add.z });
      expect(q.transformZ(v)).to.equal(z);
      expect(axesOf(q)).to.eql([UNIT_X, UNIT_Y, UNIT_Z].map((axis) => q.transform(axis)));
    });
  });

  it('gives the same answer in a new value, in place and in the other operand', () => {
    forAll(rotation, rotation, vector, (a, b, v) => {
      const calls = [
        ['mult', b],
        ['slerp', b, 0.3],
        ['integrate', v, 0.1],
        ['invert'],
        ['normalize'],
      ];
      for (const [name, ...args] of calls) {
        const [copy, other] = [new Quaternion(a), new Quaternion(b)];
        const expected = copy[name](...args);
        expect(copy).to.eql(a);
        expect(a[name](...args.map((arg) => (arg === b ? other : arg)), other))
          .to.equal(other)
          .and.eql(expected);
        expect(copy[`${name}Local`](...args))
          .to.equal(copy)
          .and.eql(expected);
      }
    });
  });

  it('normalizes, taking four zeros to the identity', () => {
    expect(new Quaternion(0, 3, 0, 4).normalize()).to.eql(new Quaternion(0, 0.6, 0, 0.8));
    expect(new Quaternion(0, 0, 0, 0).normalize()).to.eql(IDENTITY);
  });

  it('is rebuilt from its axes, half turns included', () => {
    const nearHalfTurn = fc.tuple(tiny, direction).map(([gap, axis]) => turn(PI - gap, axis));
    forAll(fc.oneof(rotation, nearHalfTurn), (q) =>
      expectSameRotation(new Quaternion().fromAxes(...axesOf(q)), q),
    );
  });

  it('takes one direction to another the short way, whatever their lengths', () => {
    forAll(direction, direction, (from, to) => {
      const q = new Quaternion().fromVectors(scaled(from, 5), scaled(to, 0.1));
      expectNear(q.transform(from), to, 1e-7);
      expect(2 * q.w * q.w - 1).to.be.closeTo(from.dot(to), 1e-12);
    });
  });

  it('takes a direction to one that is equal, opposite or nearly so', () => {
    forAll(direction, direction, tiny, fc.constantFrom(1, -1), (from, axis, gap, sign) => {
      const to = turn(gap, axis).transform(scaled(from, sign));
      expectNear(new Quaternion().fromVectors(from, to).transform(from), to, 1e-7);
      expectNear(new Quaternion().fromVectors(from, from), IDENTITY);
    });
    expect(new Quaternion().fromVectors(new Vector3(), UNIT_X)).to.eql(IDENTITY);
  });

  it('applies angles about x, then y, then z', () => {
    forAll(angle, angle, angle, (x, y, z) => {
      const [qx, qy, qz] = [turn(x, UNIT_X), turn(y, UNIT_Y), turn(z, UNIT_Z)];
      expectNear(new Quaternion().fromAngles(x, y, z), qz.mult(qy).mult(qx));
      expectNear(new Quaternion().fromAnglesXY(x, y), qy.mult(qx));
      expectNear(new Quaternion().fromAnglesXZ(x, z), qz.mult(qx));
    });
  });

  it('gives back the angles that made it', () => {
    forAll(between(-3.1, 3.1), between(-1.5, 1.5), between(-3.1, 3.1), (x, y, z) => {
      const q = new Quaternion().fromAngles({ x, y, z });
      expectNear(q.toAngles(), { x, y, z });
      expectNear(negated(q).toAngles(), { x, y, z });
      expect(q.getRotationZ()).to.be.closeTo(z, 1e-12);
    });
  });

  it('gives angles that rebuild it in and near gimbal lock', () => {
    forAll(angle, angle, tiny, fc.constantFrom(1, -1), (x, z, gap, sign) => {
      const q = new Quaternion().fromAngles(x, sign * (PI / 2 - gap), z);
      expectSameRotation(new Quaternion().fromAngles(q.toAngles()), q, 1e-7);
      if (gap === 0) expect(q.toAngles().x).to.equal(0);
    });
  });

  it('slerps the short way at a steady rate, between near and negated rotations too', () => {
    forAll(
      rotation,
      direction,
      fc.oneof(between(0, 3.1), tiny),
      between(-0.5, 1.5),
      (from, axis, span, t) => {
        const to = turn(span, axis).mult(from);
        const expected = turn(span * t, axis).mult(from);
        expectNear(from.slerp(to, t), expected);
        expectNear(from.slerp(negated(to), t), expected);
      },
    );
  });

  it('integrates small steps into a turn about the fixed axes', () => {
    const start = turn(1, UNIT_X);
    const q = new Quaternion(start);
    for (let step = 0; step < 1000; step++) q.integrateLocal({ x: 0, y: 0, z: 2 }, 0.001);
    expectNear(q, turn(2, UNIT_Z).mult(start), 1e-6);
    expectNear(IDENTITY.integrate(UNIT_Y, 3), turn(2 * Math.atan(3 / 2), UNIT_Y));
  });

  it('randomizes uniformly', () => {
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const draws = Array.from({ length: 20_000 }, () => new Quaternion().randomize(random));
    // Kolmogorov-Smirnov: a uniform sample strays further than this once in a thousand.
    const limit = 1.95 / Math.sqrt(draws.length);
    const expectUniform = (measure) => {
      const sorted = Float64Array.from(draws, measure).sort();
      expect(
        Math.max(...sorted.map((value, i) => Math.abs(value - i / sorted.length))),
      ).to.be.below(limit);
    };
    // Uniform rotations send any direction evenly over the sphere, where each coordinate is
    // uniform.
    for (const v of [UNIT_X, UNIT_Y, UNIT_Z, new Vector3(1, -2, 3).normalize()]) {
      for (const axis of 'xyz') expectUniform((q) => (q.transform(v)[axis] + 1) / 2);
    }
    // The share of them that turn by less than θ is (θ - sin θ) / π.
    expectUniform((q) => {
      const theta = 2 * Math.acos(Math.abs(q.w));
      return (theta - Math.sin(theta)) / PI;
    });
    expect(Math.hypot(...new Quaternion().randomize().get([]))).to.be.closeTo(1, 1e-12);
  });

  it('equals its negation and hashes alike, but differs from other rotations', () => {
    forAll(rotation, (q) => {
      // The two differ in the sign of their zeros.
      for (const same of [negated(q), new Quaternion(q.get([]).map((value) => 0 - value))]) {
        expect(q.equals(same)).to.be.true;
        expect(q.hashCode()).to.equal(same.hashCode() | 0);
      }
      expect(q.equals(q.mult(turn(1e-6, UNIT_X)))).to.be.false;
    });
    const [q, conjugate] = [
      new Quaternion(0.5, 0.5, 0.5, 0.5),
      new Quaternion(-0.5, -0.5, -0.5, 0.5),
    ];
    expect(q.equals(conjugate)).to.be.false;
    expect(q.hashCode()).not.to.equal(conjugate.hashCode());
    expect(q.equals(null)).to.be.false;
  });

  it('is a CSS transform that moves points as it does', () => {
    const slight = fc.tuple(tiny, direction).map(([by, axis]) => turn(by, axis));
    forAll(fc.oneof(rotation, slight, fc.constant(IDENTITY)), vector, (q, v) => {
      expect(CSS.supports('transform', q.toCSS())).to.be.true;
      expectNear(new DOMMatrix(q.toCSS()).transformPoint(v), q.transform(v), 1e-6);
    });
    expect(IDENTITY.toCSS()).to.equal('rotate3d(0, 0, 0, 0rad)');
  });
});
