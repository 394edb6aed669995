import { expect } from '@open-wc/testing';
import { BaseFlicker } from './base-flicker.js';
import { aim } from './glide.js';
import { stepsBetween } from './laps.js';
import { Pull } from './pull.js';
import { WheelSteps } from './wheel.js';

describe('laps', () => {
  it('takes the shorter way round, and of two equal ways the one that the index points', () => {
    expect([5, 0, 3, 1, 11].map((to) => stepsBetween(4, to, 5))).to.eql([1, 1, -1, 2, 2]);
    expect([2, 0].map((to) => stepsBetween(1, to, 2))).to.eql([1, -1]);
  });

  it('shifts a glide along with its target', () => {
    const flicker = new BaseFlicker(0, -Infinity, Infinity);
    flicker.glideTo(400);
    flicker.advance(150);
    flicker.shift(-1000);
    expect(flicker.position).to.equal(-800);
    flicker.advance(150);
    expect([flicker.position, flicker.moving.get()]).to.eql([-600, false]);
  });
});

describe('an aimed glide', () => {
  it('takes no less time for a harder throw', () => {
    expect([aim(0, 2, 1300).duration, aim(0, 4, 5300).duration]).to.eql([900, 900]);
  });
});

describe('wheel steps', () => {
  const SWIPE = [2, 8, 30, 60, 60, 90, 80, 70, 70, 55, 40, 30, 20, 12, 8, 5, 3];
  const stepsOf = (deltas: number[], everyMs: number, stride?: number) => {
    const steps = new WheelSteps();
    return deltas.filter((delta, i) => steps.add(delta, i * everyMs, stride)).length;
  };

  it('makes one for each notch, and one for each swipe with its momentum', () => {
    expect(stepsOf([120, 120, 120, -120], 40)).to.equal(4);
    expect(stepsOf(SWIPE, 16)).to.equal(1);
    expect(stepsOf([...SWIPE, ...SWIPE], 16)).to.equal(2);
    expect(stepsOf([1, 2, 1], 16)).to.equal(0);
  });

  it('makes another for each stride of a long swipe', () => {
    expect(stepsOf(SWIPE, 16, 200)).to.equal(3);
  });
});

describe('a pull', () => {
  const at = (y: number, time: number) => ({ x: 0, y, time });

  it('counts only the travel past the start', () => {
    const pull = new Pull(at(0, 0), 'y', 1, 100);
    pull.move(at(60, 100), 40);
    pull.move(at(200, 200), 0);
    expect([pull.distance, pull.isCompleteAt(500)]).to.eql([100, false]);
    pull.move(at(220, 600), 0);
    expect(pull.isCompleteAt(900)).to.equal(true);
  });

  it('is taken back by a pointer that lifts on its way back', () => {
    const pull = new Pull(at(0, 0), 'y', 1, 0);
    pull.move(at(300, 400), 0);
    pull.move(at(250, 450), 0);
    expect([pull.isCompleteAt(450), pull.isCompleteAt(700)]).to.eql([false, true]);
  });
});
