import { expect } from '@open-wc/testing';
import { manualFrames } from '../../test/helpers/frames.js';
import { reportedBy } from '../../test/helpers/reports.js';
import { FrameManager } from './frame-manager.js';
import { ManualTimer } from './timers.js';

describe('FrameManager', () => {
  it('ticks everyone, updates, then paints those that ask', () => {
    const { frames, timer } = manualFrames();
    const log = [];
    for (const [name, needed] of [
      ['a', true],
      ['b', false],
    ]) {
      frames.registerFrameParticipant({
        tick: (stamp) => log.push(`tick ${name} ${stamp}`),
        needsPaint: () => needed,
        paint: () => log.push(`paint ${name}`),
      });
    }
    frames.paint.connect(({ dt }) => log.push(`paint ${dt}`));
    frames.update.connect(() => log.push('update'));
    timer.advance(20);
    expect(log).to.eql(['tick a 20', 'tick b 20', 'update', 'paint a', 'paint 20']);
  });

  it('requests frames only while it is started and someone wants them', () => {
    const { frames, timer, requested } = manualFrames();
    expect(requested()).to.be.false;
    const participant = { tick() {} };
    frames.registerFrameParticipant(participant);
    expect([requested(), frames.isRegisteredFrameParticipant(participant)]).to.eql([true, true]);
    frames.stop();
    expect([requested(), frames.isRunning()]).to.eql([false, false]);
    frames.start();
    const listening = frames.paint.connect(() => listening.close());
    frames.removeFrameParticipant(participant);
    expect(requested()).to.be.true;
    timer.advance(16);
    expect(requested()).to.be.false;
  });

  it('goes on when one of three listeners throws and another adds a fourth', async () => {
    const { frames, timer } = manualFrames();
    const log = [];
    const [fourth, removed] = [
      { tick: () => log.push('fourth') },
      { tick: () => log.push('removed') },
    ];
    frames.registerFrameParticipant({ tick: () => JSON.parse('{') });
    frames.registerFrameParticipant({
      tick: () => (frames.registerFrameParticipant(fourth), frames.removeFrameParticipant(removed)),
    });
    frames.registerFrameParticipant(removed);
    frames.paint.connect(({ dt }) => log.push(dt));
    expect(await reportedBy(() => [16, 16].forEach((ms) => timer.advance(ms)))).to.have.length(2);
    expect(log).to.eql([16, 'fourth', 16]);
  });

  for (const hz of [30, 60, 75, 120, 144]) {
    it(`updates 60 times a second at ${hz} Hz`, () => {
      const { frames, run } = manualFrames();
      const [steps, alphas] = [[], []];
      frames.update.connect(({ dt }) => steps.push(dt));
      frames.paint.connect(({ alpha }) => alphas.push(alpha));
      run(2000, hz);
      expect(steps).to.eql(Array(120).fill(1000 / 60));
      expect(alphas.filter((alpha) => !(alpha >= 0 && alpha < 1))).to.eql([]);
    });

    it(`holds a target of 25 frames a second at ${hz} Hz`, () => {
      const { frames, run } = manualFrames();
      let count = 0;
      frames.setTargetFrameRate(25);
      frames.paint.connect(() => count++);
      run(4000, hz);
      expect(count).to.be.closeTo(100, 1);
      expect(frames.getPerfTicks()).to.be.closeTo(25, 1);
      expect(frames.getPerfTries()).to.equal(hz);
    });
  }

  it('gives the share of a step that is left over as alpha', () => {
    const { frames, timer } = manualFrames();
    let last;
    frames.setUpdateRate(10);
    frames.paint.connect((clock) => (last = clock));
    [80, 45].forEach((ms) => timer.advance(ms));
    expect(last).to.eql({ tick: 125, dt: 45, alpha: 0.25 });
  });

  it('replays neither a gap nor the time that it was idle', () => {
    const { frames, timer } = manualFrames();
    const dts = [];
    let updates = 0;
    timer.advance(5000);
    frames.paint.connect(({ dt }) => dts.push(dt));
    frames.update.connect(() => updates++);
    [16, 60_000, 16].forEach((ms) => timer.advance(ms));
    expect(dts).to.eql([16, 100, 16]);
    expect(updates).to.equal(7);
  });

  it('averages the time spent waiting, ticking and painting', () => {
    let [now, frame] = [0, undefined];
    const frames = FrameManager.newInstance(undefined, {
      now: () => now,
      requestFrame: (callback) => ((frame = callback), () => {}),
    });
    frames.start();
    frames.registerFrameParticipant({ tick: () => (now += 2), paint: () => (now += 4) });
    for (let i = 0; i < 4; i++) frame((now += 10));
    expect(frames.getPerfMetrics().map((average) => average.value())).to.eql([10, 2, 4]);
    now += 2000;
    expect(frames.getPerfTicks()).to.equal(0);
  });

  it('remembers the worst drift from the wall clock until that is cleared', () => {
    const { frames, timer } = manualFrames();
    const realNow = Date.now;
    let wall = 0;
    Date.now = () => wall;
    try {
      frames.paint.connect(() => {});
      for (const ms of [100, 1500, 1000]) {
        wall += 1000;
        timer.advance(ms);
      }
    } finally {
      Date.now = realNow;
    }
    expect(frames.getMaxTimerDriftRatio()).to.equal(1.5);
    frames.clearMaxTimerDriftRatio();
    expect(frames.getMaxTimerDriftRatio()).to.equal(1);
  });

  it("runs on the display's frames by default", async () => {
    const root = {};
    const frames = FrameManager.newInstance(root, FrameManager.createTimer());
    const before = frames.getTimeStamp();
    frames.start();
    const { tick } = await new Promise((resolve) => frames.paint.connect(resolve));
    frames.stop();
    expect(tick).to.be.within(before, frames.getTimeStamp() + 20);
    expect(frames.getManagedRoot()).to.equal(root);
  });

  it('names the cause of bad input', () => {
    const { frames } = manualFrames();
    expect(() => frames.setTargetFrameRate(0)).to.throw('fps must be a number above 0, not 0');
    expect(() => frames.setUpdateRate(NaN)).to.throw('not NaN');
    expect(() => frames.registerFrameParticipant({})).to.throw('tick method');
    expect(() => frames.getMediaOverlay()).to.throw('createSurface');
    expect(() => new ManualTimer().advance(-1)).to.throw('from 0');
  });
});
