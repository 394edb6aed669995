import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Quaternion, Ray2D, Rect, Transform2D, Vector2, Vector3 } from './index.js';
import { forAll } from './testing/properties.js';

const point = { x: 1, y: 2 };

describe('A constructor', () => {
  it('copies a vector, and leaves no object in x', () => {
    const original = new Vector3(1, 2, 3);
    const copy = new Vector3(original);
    original.set(0, 0, 0);
    expect({ ...copy }).to.eql({ x: 1, y: 2, z: 3 });
    expect({ ...new Vector2(copy) }).to.eql(point);
  });

  it('copies objects whose fields are getters', () => {
    const source = new DOMPoint(1, 2, 3, 4);
    const values = [1, 2, 3, 4, 5, 6];
    expect(new Vector2(source)).to.eql(new Vector2(1, 2));
    expect(new Vector3(source)).to.eql(new Vector3(1, 2, 3));
    expect(new Quaternion(source)).to.eql(new Quaternion(1, 2, 3, 4));
    expect(new Transform2D(new DOMMatrix(values))).to.eql(new Transform2D(...values));
  });

  it('takes any number, NaN and Infinity included', () => {
    const number = fc.oneof(fc.double(), fc.constantFrom(NaN, Infinity, -Infinity, -0));
    forAll(fc.array(number, { minLength: 6, maxLength: 6 }), (values) => {
      for (const [Type, count] of [
        [Vector2, 2],
        [Vector3, 3],
        [Quaternion, 4],
        [Transform2D, 6],
      ]) {
        const given = values.slice(0, count);
        expect(Object.values(new Type(...given))).to.eql(given);
        expect(Object.values(new Type(new Type(...given)))).to.eql(given);
      }
    });
  });

  it('fills in what is left out or undefined', () => {
    expect(new Vector2(3)).to.eql(new Vector2(3, 0));
    expect(new Vector3(undefined, 2)).to.eql(new Vector3(0, 2, 0));
    expect(new Transform2D(undefined, 2)).to.eql(new Transform2D(1, 2, 0, 1, 0, 0));
    expect(new Quaternion(undefined)).to.eql(Quaternion.IDENTITY);
    expect(new Rect(undefined)).to.eql(Rect.EMPTY);
    expect(new Rect(point)).to.eql(new Rect(point, point));
  });

  const circular = {};
  circular.self = circular;
  const neverValid = [
    '1',
    '',
    null,
    true,
    1n,
    Symbol(),
    () => 1,
    {},
    Object.create(null),
    circular,
  ];
  const wrongCalls = new Map([
    [Vector2, [[[1, 2]], [{ x: 1 }], [{ x: 1, y: '2' }], [point, 0], [1, point]]],
    [Vector3, [[[1, 2, 3]], [point], [Vector3.UNIT_X, undefined, 0], [1, 2, '3']]],
    [Transform2D, [[[1, 0, 0, 1, 0, 0]], [{ a: 1 }], [new DOMMatrix(), 0], [1, 0, 0, 1, 0, null]]],
    [
      Quaternion,
      [[1, 2, 3], [Vector3.UNIT_X], [{ w: 1 }], [[0, 0, 0, '1']], [Quaternion.IDENTITY, 0]],
    ],
    [
      Rect,
      [
        [0, 0, 8, 4],
        [[point, point]],
        [point, 5],
        [undefined, point],
        [{ min: point }],
        [Rect.ZERO, 1],
      ],
    ],
    [Ray2D, [[], [point], [0, 0, 1, 0], [point, { x: 1 }], [point, [1, 0]]]],
  ]);
  for (const [Type, calls] of wrongCalls) {
    it(`of ${Type.name} refuses a wrong kind of argument`, () => {
      const alone = neverValid.map((value) => [value]);
      const second = neverValid.map((value) => [1, value]);
      for (const args of [...calls, ...alone, ...second]) {
        expect(() => new Type(...args)).to.throw(TypeError, /^\w+ expects .+, not \(.+\)$/);
      }
    });
  }

  it('names its class, what it expects and what it got', () => {
    expect(() => new Vector2('3', 4)).to.throw(
      'Vector2 expects numbers or one { x, y }, not ("3", 4)',
    );
    expect(() => new Vector3(point)).to.throw(
      'Vector3 expects numbers or one { x, y, z }, not (Object {x: 1, y: 2})',
    );
  });

  it('of Rect points to Rect.fromDOMRect when given a position and a size', () => {
    expect(() => new Rect(10, 10, 80, 40)).to.throw(
      TypeError,
      /^Rect expects .*Rect\.fromDOMRect.*, not \(10, 10, 80, 40\)$/,
    );
    expect(() => new Rect(new DOMRect(10, 10, 80, 40))).to.throw(TypeError, 'Rect.fromDOMRect');
  });

  it('of Quaternion throws a RangeError for a short array', () => {
    expect(() => new Quaternion([1, 2, 3])).to.throw(RangeError, 'Expected 4 numbers, not 3');
  });
});
