import { expect } from '@open-wc/testing';
import { BaseFlicker } from './base-flicker.js';
import { aim } from './glide.js';
import { DEFAULT_PHYSICS } from './physics.js';

describe('a flicker that is shifted', () => {
  it('shifts a glide along with its target', () => {
    const flicker = new BaseFlicker(0, -Infinity, Infinity, DEFAULT_PHYSICS);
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
