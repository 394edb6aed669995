import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { clamp } from '../math/clamp.js';
import { forAll } from '../math/testing/properties.js';
import { Dir } from './dir.js';
import { HandOver } from './hand-over.js';
import { HeldSheet } from './held-sheet.js';
import { Sheet } from './sheet.js';
import { ORIGIN, world } from './testing/world.js';

const HEIGHT = 800;
const LIST_ROOM = 500;

/** A sheet over a screen, with a list in it, under a finger. */
function pressed(stops: number[], offset = 0) {
  const { space, B, timer, run, names } = world('A');
  const sheet = new Sheet(timer, () => 300);
  B.overlay = true;
  space.add(B, Dir.DOWN, { animate: false });
  sheet.stops = stops;
  sheet.jumpTo(0);
  const list = {
    pulled: offset,
    offset: () => clamp(list.pulled, 0, LIST_ROOM),
    endings: [],
    room: (way) => (way > 0 ? LIST_ROOM - list.offset() : list.offset()),
    moveBy: (distance) => (list.pulled += distance),
    release: () => list.endings.push('released'),
    cancel: () => list.endings.push('cancelled'),
  };
  const press = { stack: space, start: ORIGIN, caught: null };
  const held = new HeldSheet(sheet, sheet.share * HEIGHT, press);
  const drag = new HandOver(ORIGIN, { x: 0, y: -1 }, held, list);
  let at = ORIGIN;
  return {
    ...{ space, B, sheet, list, names },
    covered: () => sheet.share * HEIGHT * (1 - space.transPct()),
    moveUp(distance: number, ms = 16) {
      at = { x: 0, y: at.y - distance, time: at.time + ms };
      drag.onDrag(at);
    },
    lift(restMs = 0) {
      drag.onEnd({ ...at, time: at.time + restMs });
      run(1000);
    },
  };
}

describe('a sheet under a finger', () => {
  it('grows before its list scrolls, and shrinks only after that is back at its start', () => {
    const { covered, list, moveUp } = pressed([0.5, 0.75], 100);
    const after = (distance) => {
      moveUp(distance);
      return [Math.round(covered()), list.offset()];
    };
    expect([150, 100, -100, -350, 100].map(after)).to.eql([
      [550, 100],
      [600, 150],
      [600, 50],
      [300, 0],
      [400, 0],
    ]);
  });

  it('waits for a finger that has pulled its list beyond the end', () => {
    const { covered, list, moveUp } = pressed([1]);
    moveUp(LIST_ROOM + 80);
    expect(list.pulled).to.equal(LIST_ROOM + 80);
    moveUp(-LIST_ROOM - 80);
    expect([covered(), list.pulled]).to.eql([HEIGHT, 0]);
  });

  it('closes when less than half of its smallest stop is left', () => {
    for (const [distance, stack] of [
      [-590, 'AB'],
      [-610, 'A'],
    ]) {
      const { moveUp, lift, names } = pressed([1, 0.5]);
      moveUp(distance);
      lift(200);
      expect(names()).to.equal(stack);
    }
  });

  it('always ends closed or on a stop, and lets go of its list once', () => {
    const stops = fc.uniqueArray(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 4 });
    const moves = fc.array(fc.integer({ min: -400, max: 400 }), { maxLength: 12 });
    forAll(stops, moves, fc.boolean(), fc.nat(160), (twentieths, distances, mayLeave, restMs) => {
      const shares = twentieths.map((count) => count / 20);
      const { space, B, sheet, list, moveUp, lift, names } = pressed(shares);
      B.on.canLeave = () => mayLeave;
      for (const distance of distances) moveUp(distance);
      lift(restMs);
      expect([space.isTransiting(), sheet.motion, list.endings.length]).to.eql([false, 'still', 1]);
      if (mayLeave && names() === 'A') return;
      expect([space.focus(), sheet.share]).to.eql([B, shares[sheet.index]]);
    });
  });
});
