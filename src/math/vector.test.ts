import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Ray2D, Vector2, Vector3 } from './index.js';
import { expectThreeForms } from './testing/forms.js';
import { between, expectNear, forAll } from './testing/properties.js';

const { PI } = Math;
const number = between(-9, 9);
const anyFinite = fc.double({ noNaN: true, noDefaultInfinity: true });
const vectorOf = (Vector, part) =>
  fc.tuple(part, part, part).map((values) => new Vector(...values));

for (const Vector of [Vector2, Vector3]) {
  describe(`${Vector.name} arithmetic`, () => {
    const vector = vectorOf(Vector, number);

    it('adds, subtracts, multiplies, negates and blends each component', () => {
      forAll(vector, vector, number, (a, b, t) => {
        for (const key of Object.keys(a)) {
          expect(a.add(b)[key]).to.equal(a[key] + b[key]);
          expect(a.subtract(b)[key]).to.equal(a[key] - b[key]);
          expect(a.mult(t)[key]).to.equal(a[key] * t);
          expect(a.negate()[key]).to.equal(-a[key]);
          expect(a.lerp(b, t)[key]).to.be.closeTo(a[key] + (b[key] - a[key]) * t, 1e-12);
        }
      });
    });

    it('blends exactly at both ends, and holds still between equal ones', () => {
      const extreme = vectorOf(Vector, fc.oneof(number, anyFinite));
      forAll(extreme, extreme, number, (a, b, t) => {
        expect(a.lerp(b, 0).equals(a)).to.be.true;
        expect(a.lerp(b, 1).equals(b)).to.be.true;
        expect(a.lerp(a, t)).to.eql(a);
      });
    });

    it('measures lengths and distances', () => {
      forAll(vector, vector, (a, b) => {
        expect(a.lengthSquared()).to.be.closeTo(Math.hypot(...Object.values(a)) ** 2, 1e-12);
        expect(a.distance(b)).to.equal(b.subtract(a).length());
      });
    });

    it('keeps its direction when normalized, and zero stays zero', () => {
      forAll(vector, (a) => expectNear(a.normalize().mult(a.length()), a));
      expect(new Vector().normalize()).to.eql(new Vector());
    });

    it('gives the same answer in a new vector, in a result and in place', () => {
      forAll(vector, vector, number, (a, b, t) => {
        expectThreeForms(a, 'add', b);
        expectThreeForms(a, 'subtract', b);
        expectThreeForms(a, 'mult', t);
        expectThreeForms(a, 'negate');
        expectThreeForms(a, 'lerp', b, t);
        expectThreeForms(a, 'normalize');
      });
    });

    it('is set from another vector', () => {
      const target = new Vector();
      expect(target.set(new DOMPoint(1, 2, 3)))
        .to.equal(target)
        .and.eql(new Vector(1, 2, 3));
    });
  });
}

describe('Vector2', () => {
  it('measures, projects and subtracts', () => {
    const vector = new Vector2(3, 4);
    expect(vector.length()).to.equal(5);
    expect(vector.dot({ x: 2, y: -1 })).to.equal(2);
    expect(vector.subtract({ x: 1, y: 1 })).to.eql(new Vector2(2, 3));
    expect(vector).to.eql(new Vector2(3, 4));
    expect(vector.subtractLocal(vector)).to.equal(vector).and.eql(new Vector2());
  });

  const vector = vectorOf(Vector2, number).filter((v) => v.length() > 0.01);

  it('rotates from x toward y, keeping its length', () => {
    expectNear(new Vector2(2, 0).rotate(PI / 2), { x: 0, y: 2 });
    forAll(vector, number, (v, angle) => {
      expectNear(new DOMMatrix().rotate((angle * 180) / PI).transformPoint(v), v.rotate(angle));
      expectThreeForms(v, 'rotate', angle);
    });
  });

  it('tells its direction', () => {
    expect(new Vector2(0, -3).angle()).to.equal(-PI / 2);
    forAll(vector, (v) => expectNear(new Vector2(v.length()).rotate(v.angle()), v));
  });

  it('tells the angle to another vector, whichever way it turns', () => {
    forAll(vector, between(-PI, PI), (v, angle) => {
      expect(v.angle(v.rotate(angle).mult(3))).to.be.closeTo(Math.abs(angle), 1e-12);
    });
  });

  it('tells the angle between vectors that are nearly parallel or opposite', () => {
    expect(new Vector2(1, 0).angle({ x: 1, y: 1e-12 })).to.be.closeTo(1e-12, 1e-24);
    expect(new Vector2(1, 0).angle({ x: -1, y: 1e-12 })).to.be.closeTo(PI - 1e-12, 1e-15);
  });

  it('gives the angle 0 for a zero vector, whatever the signs of its zeros', () => {
    for (const zero of [new Vector2(), new Vector2(-0, 0), new Vector2(-0, -0)]) {
      expect(zero.angle()).to.equal(0);
      forAll(vector, (v) => {
        expect(zero.angle(v)).to.equal(0);
        expect(v.angle(zero)).to.equal(0);
      });
    }
  });
});

describe('Vector3', () => {
  it('equals and prints by its components', () => {
    const vector = new Vector3(1, 2, 3.5);
    expect(vector.equals(new Vector3(1, 2, 3.5))).to.be.true;
    for (const other of [new Vector3(1, 2, 3), new Vector2(1, 2), { ...vector }, null]) {
      expect(vector.equals(other)).to.be.false;
    }
    expect(`${vector}`).to.equal('[1, 2, 3.5]');
  });

  it('crosses by the right hand, also into an operand', () => {
    expect(Vector3.UNIT_X.cross(Vector3.UNIT_Y)).to.eql(Vector3.UNIT_Z);
    const other = new Vector3(4, 5, 6);
    expect(new Vector3(1, 2, 3).cross(other, other)).to.eql(new Vector3(-3, 6, -3));
    expect(new Vector3(1, 2, 3).crossLocal(new Vector3(4, 5, 6))).to.eql(other);
  });

  it('normalizes, and leaves zero at zero', () => {
    expect(new Vector3(0, 3, 4).normalize()).to.eql(new Vector3(0, 0.6, 0.8));
    expect(new Vector3().normalizeLocal()).to.eql(new Vector3());
  });

  it('has constants that can be neither changed nor replaced', () => {
    for (const name of ['UNIT_X', 'UNIT_Y', 'UNIT_Z']) {
      expect(() => Vector3[name].set(2, 2, 2)).to.throw(TypeError);
      expect(() => (Vector3[name] = new Vector3())).to.throw(TypeError);
    }
  });
});

describe('Ray2D', () => {
  it('copies its vectors', () => {
    const vector = new Vector2(1, 2);
    const ray = new Ray2D(vector, vector);
    vector.set(0, 0);
    expect([ray.origin, ray.direction]).to.eql([new Vector2(1, 2), new Vector2(1, 2)]);
  });
});
