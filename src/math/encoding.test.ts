import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Quaternion } from './index.js';
import { forAll } from './testing/properties.js';

const four = (number) => fc.tuple(number, number, number, number);
const FINITE = { noNaN: true, noDefaultInfinity: true };

describe('A stored Quaternion', () => {
  it('comes back exactly from a string', () => {
    forAll(four(fc.oneof(fc.double(FINITE), fc.constant(-0))), (values) => {
      expect(
        new Quaternion().decodeFromString(new Quaternion(values).encodeToString()).get([]),
      ).to.eql(values);
    });
    expect(new Quaternion(0.5, -1, 0, 2).encodeToString()).to.equal('0.5, -1, 0, 2');
    expect(`${Quaternion.IDENTITY}`).to.equal('[0, 0, 0, 1]');
  });

  it('is read as Java writes it, with any spacing', () => {
    expect(new Quaternion().decodeFromString(' 1.0E-5,-0.0 ,\t+.5,  1.0E10\n').get([])).to.eql([
      1e-5, -0, 0.5, 1e10,
    ]);
  });

  const badParts = [
    '',
    ' ',
    '0x0',
    '0b1',
    'NaN',
    'Infinity',
    '1e999',
    '1 2',
    '1px',
    '1e',
    '.',
    '--1',
  ];
  for (const text of [
    '',
    '1, 2, 3',
    '1, 2, 3, 4, 5',
    '1, 2, 3, 4,',
    ...badParts.map((part) => `1, 2,${part}, 4`),
  ]) {
    it(`is not read from "${text}"`, () => {
      const q = new Quaternion();
      expect(() => q.decodeFromString(text)).to.throw(
        RangeError,
        `Expected 4 numbers as "x, y, z, w", not "${text}"`,
      );
      expect(q).to.eql(Quaternion.IDENTITY);
    });
  }

  it('is four big-endian float32s at the offset, and touches no other byte', () => {
    const bytes = new Uint8Array(19).fill(7);
    new Quaternion(1, -2, 0.5, 0).encodeToStream(new DataView(bytes.buffer, 1), 1);
    expect([...bytes]).to.eql([
      7, 7, 0x3f, 0x80, 0, 0, 0xc0, 0, 0, 0, 0x3f, 0, 0, 0, 0, 0, 0, 0, 7,
    ]);
  });

  it('comes back from a stream, rounded to float32', () => {
    const view = new DataView(new ArrayBuffer(19));
    forAll(four(fc.double({ min: -1, max: 1, noNaN: true })), (values) => {
      new Quaternion(values).encodeToStream(view, 3);
      expect(new Quaternion().decodeFromStream(view, 3).get([])).to.eql(values.map(Math.fround));
    });
  });

  it('changes neither itself nor a buffer that lacks the room', () => {
    for (const [length, offset] of [
      [15, undefined],
      [20, 5],
      [20, -1],
      [20, NaN],
    ]) {
      const bytes = new Uint8Array(length).fill(7);
      const q = new Quaternion();
      expect(() => q.encodeToStream(new DataView(bytes.buffer), offset)).to.throw(
        RangeError,
        'Expected 16 bytes',
      );
      expect(() => q.decodeFromStream(new DataView(bytes.buffer), offset)).to.throw(
        RangeError,
        'Expected 16 bytes',
      );
      expect(q).to.eql(Quaternion.IDENTITY);
      expect(bytes).to.eql(new Uint8Array(length).fill(7));
    }
  });

  it('refuses a short array, unless it can grow to be written', () => {
    const [q, short] = [new Quaternion(1, 2, 3, 4), new Float32Array(3)];
    expect(() => q.set([5, 6, 7])).to.throw(RangeError, 'Expected 4 numbers, not 3');
    expect(() => q.get(short)).to.throw(RangeError, 'Expected 4 numbers, not 3');
    expect([...short]).to.eql([0, 0, 0]);
    expect(q.get([])).to.eql([1, 2, 3, 4]);
    expect([...q.get(new Float32Array(5))]).to.eql([1, 2, 3, 4, 0]);
  });
});
