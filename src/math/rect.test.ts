import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Ray2D, Rect, Transform2D, Vector2 } from './index.js';
import { between, expectNear, forAll } from './testing/properties.js';

const at = (x, y) => new Vector2(x, y);
const box = (left, top, right, bottom) => new Rect(at(left, top), at(right, bottom));
const ray = (x, y, dx, dy) => new Ray2D(at(x, y), at(dx, dy));

// On a small grid, touching, flat and inside-out rects are common, and a rect's points can be
// listed.
const coordinate = fc.integer({ min: -3, max: 3 });
const anyRect = fc
  .tuple(coordinate, coordinate, coordinate, coordinate)
  .map((edges) => box(...edges));
const solid = anyRect.map(({ min, max }) => new Rect().fromPoints(min, max));
const rect = fc.oneof(solid, solid, anyRect, fc.constant(Rect.EMPTY));
const transform = fc
  .array(between(-3, 3), { minLength: 6, maxLength: 6 })
  .map((values) => new Transform2D(...values));
const GRID = Array.from({ length: 49 }, (_, i) => at((i % 7) - 3, Math.floor(i / 7) - 3));
const pointsOf = ({ min, max }) =>
  GRID.filter(({ x, y }) => x >= min.x && x <= max.x && y >= min.y && y <= max.y);

function firstHit(target, by) {
  const point = at(99, 99);
  const hit = target.getIntersection(by, point);
  expect(target.intersects(by)).to.equal(hit);
  if (!hit) expect(point).to.eql(at(99, 99));
  return hit ? [point.x, point.y] : null;
}

describe('Rect', () => {
  it('copies what it is given, and hands out its own extents', () => {
    const corner = at(1, 2);
    const original = new Rect(corner, corner);
    const copies = [new Rect(original), new Rect().set(original)];
    corner.set(0, 0);
    original.getMaximumExtent().set(5, 5);
    expect(original).to.eql(box(1, 2, 5, 5));
    expect(original.getMinimumExtent()).to.equal(original.min);
    expect(copies).to.eql([box(1, 2, 1, 2), box(1, 2, 1, 2)]);
  });

  it('can be set from its own extents', () => {
    const [swapped, grown] = [box(1, 2, 3, 4), box(1, 2, 3, 4)];
    expect(swapped.set(swapped.max, swapped.min)).to.eql(box(3, 4, 1, 2));
    expect(grown.fromPoints(at(9, 0), grown.min, grown.max)).to.eql(box(1, 0, 9, 4));
  });

  it('takes its points in an array too, however long', () => {
    forAll(fc.array(fc.record({ x: coordinate, y: coordinate })), (points) => {
      expect(box(7, 7, 8, 8).fromPoints(points)).to.eql(new Rect().fromPoints(...points));
    });
    expect(new Rect().fromPoints([at(3, 2), at(1, 4)])).to.eql(box(1, 2, 3, 4));
    const many = Array.from({ length: 200_000 }, (_, i) => at(i, 1));
    expect(new Rect().fromPoints(many)).to.eql(box(0, 1, 199_999, 1));
  });

  it('refuses anything that is no point, and stays unchanged', () => {
    const target = box(1, 2, 3, 4);
    const message = 'Rect.fromPoints expects { x, y } points';
    for (const wrong of [5, '1, 2', null, undefined, { x: 1 }, [1, 2], [at(0, 0)], Rect.ZERO]) {
      expect(() => target.fromPoints(at(9, 9), wrong)).to.throw(TypeError, message);
      expect(() => target.fromPoints([at(9, 9), wrong])).to.throw(TypeError, message);
    }
    expect(() => target.fromPoints([at(0, 0)], at(9, 9))).to.throw(TypeError, message);
    expect(target).to.eql(box(1, 2, 3, 4));
  });

  it('has constants that can be copied, but neither changed nor replaced', () => {
    for (const name of ['ZERO', 'EMPTY', 'MAX_VALUE']) {
      expect(() => Rect[name].setToEmpty()).to.throw(TypeError);
      expect(() => (Rect[name].max.x = 1)).to.throw(TypeError);
      expect(() => (Rect[name].min = at(1, 1))).to.throw(TypeError);
      expect(() => (Rect[name] = new Rect())).to.throw(TypeError);
      expect(new Rect(Rect[name]).setToEmpty()).to.eql(Rect.EMPTY);
    }
    expect(Rect.ZERO).to.eql(box(0, 0, 0, 0));
    expect(Rect.MAX_VALUE.contains(-1e308, 1e308)).to.be.true;
    expect(Rect.MAX_VALUE.getCenter()).to.eql(at(0, 0));
  });

  it('measures itself and lists its corners', () => {
    const r = box(1, 2, 4, 8);
    expect([r.getWidth(), r.getHeight(), r.getShortestEdge(), r.getLongestEdge()]).to.eql([
      3, 6, 3, 6,
    ]);
    expect(r.getCenter()).to.eql(at(2.5, 5));
    expect([0, 1, 2, 3].map((code) => r.getVertex(code))).to.eql([
      at(1, 2),
      at(1, 8),
      at(4, 2),
      at(4, 8),
    ]);
    expect(r.getPerimeterPath()).to.eql([at(1, 2), at(4, 2), at(4, 8), at(1, 8), at(1, 2)]);
  });

  it('answers as its set of points would', () => {
    forAll(rect, rect, (a, b) => {
      const shared = pointsOf(a).filter((point) => pointsOf(b).includes(point));
      expect(a.isEmpty()).to.equal(pointsOf(a).length === 0);
      expect(GRID.filter((point) => a.contains(point))).to.eql(pointsOf(a));
      expect(GRID.filter(({ x, y }) => a.contains(x, y))).to.eql(pointsOf(a));
      expect(a.intersects(b)).to.equal(shared.length > 0);
      expect(a.contains(b)).to.equal(shared.length === pointsOf(b).length);
      expect(a.intersect(b)).to.eql(new Rect().fromPoints(...shared));
      expect(pointsOf(a.add(b))).to.eql(
        pointsOf(new Rect().fromPoints(...pointsOf(a), ...pointsOf(b))),
      );
    });
  });

  it('contains no point that is not a number', () => {
    expect(Rect.MAX_VALUE.contains(NaN, 0)).to.be.false;
  });

  it('gives the same answer in a new rect, in place and in the other operand', () => {
    forAll(rect, rect, transform, (a, b, m) => {
      const calls = [
        ['add', b],
        ['add', b.min],
        ['intersect', b],
        ['expand', 1, -1],
        ['transform', m],
      ];
      for (const [name, ...args] of calls) {
        const [copy, result] = [new Rect(a), new Rect()];
        expect(copy[name](...args, result))
          .to.equal(result)
          .and.eql(a[name](...args));
        expect(copy).to.eql(a);
        expect(copy[`${name}Local`](...args))
          .to.equal(copy)
          .and.eql(result);
      }
      for (const name of ['add', 'intersect']) {
        const other = new Rect(b);
        expect(a[name](other, other)).to.eql(a[name](b));
      }
    });
  });

  it('transforms to the bounds of its corners', () => {
    forAll(solid, transform, (r, m) => {
      const corners = r.getPerimeterPath().map((corner) => m.transformPoint(corner));
      expectNear(r.transform(m).toDOMRect(), new Rect().fromPoints(...corners).toDOMRect());
    });
  });

  it('stays boundless when the largest rect is scaled again and again', () => {
    const twice = new Transform2D(2, 0, 0, -2);
    expect(Rect.MAX_VALUE.transform(twice).transform(twice).contains(Rect.MAX_VALUE)).to.be.true;
  });

  it('expands, shrinks to a line, and then vanishes', () => {
    expect(Rect.ZERO.expand(1, 2)).to.eql(box(-1, -2, 1, 2));
    expect(box(0, 0, 4, 2).expand(-1, -1)).to.eql(box(1, 1, 3, 1));
    expect(box(0, 0, 4, 2).expand(0, -2)).to.eql(Rect.EMPTY);
  });

  for (const [kind, empty] of Object.entries({
    new: new Rect(),
    'inside out on one axis': box(1, 0, 0, 5),
  })) {
    it(`is nothing at all when ${kind}`, () => {
      expect(empty.expand(9, 9)).to.eql(Rect.EMPTY);
      expect(empty.transform(new Transform2D(-1, 1, 1, 0))).to.eql(Rect.EMPTY);
      expect(empty.add(at(7, 7))).to.eql(box(7, 7, 7, 7));
      expect([empty.getWidth(), empty.getHeight(), empty.getLongestEdge()]).to.eql([0, 0, 0]);
      expect(empty.toDOMRect()).to.eql(new DOMRect().toJSON());
      expect(empty.intersects(Rect.MAX_VALUE)).to.be.false;
      expect(firstHit(empty, ray(-1e20, 1, 1, 0))).to.be.null;
    });
  }

  it('equals and hashes by its extents', () => {
    forAll(rect, rect, (a, b) => {
      expect(a.equals(b)).to.equal(`${a}` === `${b}`);
      expect(a.hashCode()).to.equal(new Rect(a).hashCode() | 0);
    });
    expect(box(-0, 0, 0, -0).equals(Rect.ZERO)).to.be.true;
    expect(box(-0, 0, 0, -0).hashCode()).to.equal(Rect.ZERO.hashCode());
    expect(box(0, 1, 2, 3).hashCode()).not.to.equal(box(1, 0, 3, 2).hashCode());
    expect(Rect.ZERO.equals(null)).to.be.false;
    expect(`${box(1, 2, 3, 4.5)}`).to.equal('[min=[1, 2], max=[3, 4.5]]');
  });

  it('has the edges of the DOMRect that it came from, whatever the sign of its size', () => {
    forAll(coordinate, coordinate, coordinate, coordinate, (...values) => {
      const source = new DOMRect(...values);
      const { left, top, right, bottom } = source;
      const upright = new DOMRect(left, top, right - left, bottom - top);
      expect(Rect.fromDOMRect(source).toDOMRect()).to.eql(upright.toJSON());
    });
  });
});

describe('A ray', () => {
  const square = box(0, 0, 2, 2);

  it('hits the near edge, or its own origin from inside', () => {
    expect(firstHit(square, ray(5, 1, -3, 0))).to.eql([2, 1]);
    expect(firstHit(square, ray(1, 1.5, 1, 0))).to.eql([1, 1.5]);
    expect(firstHit(square, ray(2, 1, 1, 0))).to.eql([2, 1]);
  });

  it('misses what is behind or beside it', () => {
    expect(firstHit(square, ray(5, 1, 1, 0))).to.be.null;
    expect(firstHit(square, ray(-1, 3, 1, 0))).to.be.null;
    expect(firstHit(square, ray(-1, 1.5, 1, 1))).to.be.null;
  });

  it('hits along an edge, at a corner, and on a rect that is a line or a point', () => {
    expect(firstHit(square, ray(-1, 2, 1, 0))).to.eql([0, 2]);
    expect(firstHit(square, ray(-1, 1, 1, 1))).to.eql([0, 2]);
    expect(firstHit(box(1, 0, 1, 4), ray(1, 9, 0, -1))).to.eql([1, 4]);
    expect(firstHit(box(1, 1, 1, 1), ray(0, 0, 1, 1))).to.eql([1, 1]);
  });

  it('is just its origin when it has no direction', () => {
    expect(firstHit(square, ray(1, 1, 0, 0))).to.eql([1, 1]);
    expect(firstHit(square, ray(3, 1, 0, 0))).to.be.null;
  });

  it('aimed into a rect, meets it at a point of the rect, with nothing of the rect before it', () => {
    forAll(solid, between(-9, 9), between(-9, 9), (r, x, y) => {
      const target = r.expand(0.3, 0.3);
      const aim = target.getCenter().subtract({ x, y });
      const [hitX, hitY] = firstHit(target, ray(x, y, aim.x, aim.y));
      expect(target.contains(hitX, hitY)).to.be.true;
      expect((hitX - x) * aim.y - (hitY - y) * aim.x).to.be.closeTo(0, 1e-9);
      expect(target.contains(hitX - (hitX - x) * 1e-4, hitY - (hitY - y) * 1e-4)).to.equal(
        target.contains(x, y),
      );
    });
  });
});
