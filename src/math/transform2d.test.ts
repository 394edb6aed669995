import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Transform2D, Vector2 } from './index.js';
import { expectThreeForms } from './testing/forms.js';
import { between, expectNear, forAll } from './testing/properties.js';

const matrix = fc
  .array(between(-4, 4), { minLength: 6, maxLength: 6 })
  .map((values) => new DOMMatrix(values));
const invertible = matrix.filter(({ a, b, c, d }) => Math.abs(a * d - b * c) > 0.1);
const point = fc.record({ x: between(-9, 9), y: between(-9, 9) });
const { fromMatrix } = Transform2D;

describe('Transform2D', () => {
  it('starts as the identity', () => {
    expect(new Transform2D()).to.eql(fromMatrix(new DOMMatrix()));
  });

  it('maps points and vectors as a DOMMatrix does, also in place', () => {
    forAll(matrix, point, (m, { x, y }) => {
      const [p, v] = [new Vector2(x, y), new Vector2(x, y)];
      expectNear(m.transformPoint({ x, y }), fromMatrix(m).transformPoint(p, p));
      expectNear(m.transformPoint({ x, y, w: 0 }), fromMatrix(m).transformVector(v, v));
    });
  });

  it('multiplies as a DOMMatrix does, also into either operand', () => {
    forAll(matrix, matrix, (m, n) => {
      const other = fromMatrix(n);
      expectNear(m.multiply(n), fromMatrix(m).mult(other));
      expectNear(m.multiply(n), fromMatrix(m).multLocal(other));
      expectNear(m.multiply(n), fromMatrix(m).mult(other, other));
    });
  });

  it('translates, rotates and scales as a DOMMatrix does', () => {
    // Chromium rounds the arguments of `translate` and `scale` to float32.
    const amount = between(-9, 9).map(Math.fround);
    forAll(matrix, amount, amount, between(-7, 7), (m, x, y, angle) => {
      const transform = new Transform2D(m);
      expectNear(m.translate(x, y), transform.translate(x, y));
      expectNear(m.rotate((angle * 180) / Math.PI), transform.rotate(angle));
      expectNear(m.scale(x, y), transform.scale(x, y));
      expectNear(m.scale(x), transform.scale(x));
    });
  });

  it('applies the last step first', () => {
    const steps = new Transform2D()
      .translate(10, 20)
      .rotate(Math.PI / 2)
      .scale(2);
    expectNear(steps.transformPoint({ x: 1, y: 0 }), { x: 10, y: 22 });
  });

  it('takes a step alike in a new transform, in a result and in place', () => {
    forAll(matrix, point, (m, { x, y }) => {
      const transform = new Transform2D(m);
      expectThreeForms(transform, 'translate', x, y);
      expectThreeForms(transform, 'rotate', x);
      expectThreeForms(transform, 'scale', x, y);
      expectThreeForms(transform, 'scale', x);
      expectThreeForms(transform, 'scale', x, undefined);
    });
  });

  it('flattens an axis that is scaled by 0', () => {
    expect(new Transform2D().scale(2, 0)).to.eql(new Transform2D(2, 0, 0, 0));
  });

  it('inverts as a DOMMatrix does', () => {
    forAll(invertible, (m) => {
      expectNear(m.inverse(), fromMatrix(m).invert(), 1e-9);
      expectNear(m.inverse(), fromMatrix(m).invertLocal(), 1e-9);
    });
  });

  it('inverts a tiny scale, but refuses a flat one and stays unchanged', () => {
    expectNear(new Transform2D(1e-9, 0, 0, 1e-9).invert(), { a: 1e9, d: 1e9 }, 1e-6);
    const flat = new Transform2D(1, 2, 2, 4, 5, 6);
    expect(() => flat.invertLocal()).to.throw(RangeError, 'singular');
    expect(flat).to.eql(new Transform2D(1, 2, 2, 4, 5, 6));
  });
});
