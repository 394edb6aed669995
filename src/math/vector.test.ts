import { expect } from '@open-wc/testing';
import { Ray2D, Vector2, Vector3 } from './index.js';

describe('Vector2', () => {
  it('measures, projects and subtracts', () => {
    const vector = new Vector2(3, 4);
    expect(vector.length()).to.equal(5);
    expect(vector.dot({ x: 2, y: -1 })).to.equal(2);
    expect(vector.subtract({ x: 1, y: 1 })).to.eql(new Vector2(2, 3));
    expect(vector).to.eql(new Vector2(3, 4));
    expect(vector.subtractLocal(vector)).to.equal(vector).and.eql(new Vector2());
  });
});

describe('Vector3', () => {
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
