import { expect } from '@open-wc/testing';
import { Rect } from '../math/rect.js';
import { manualFrames } from '../../test/helpers/frames.js';
import { reportedBy } from '../../test/helpers/reports.js';

const square = (x, y) => ({
  bounds: Rect.fromDOMRect({ x, y, width: 10, height: 10 }),
  paint() {},
});

function setUp() {
  const repaints = [];
  const surface = { open: 0, lost: false };
  const loop = manualFrames({
    createSurface: () => (
      surface.open++,
      {
        prepare: () => surface.lost,
        repaint: (region, sprites) => repaints.push([region.min.x, region.max.x, sprites.length]),
        close: () => surface.open--,
      }
    ),
  });
  const frame = () => (loop.timer.advance(16), repaints.splice(0));
  return { ...loop, overlay: loop.frames.getMediaOverlay(), surface, frame };
}

describe('MediaOverlay', () => {
  it('repaints only where something has changed', () => {
    const { overlay, frame, surface } = setUp();
    const [still, mover] = [square(0, 0), square(100, 0)];
    [still, mover].forEach((sprite) => overlay.addSprite(sprite));
    expect(frame()).to.eql([
      [0, 10, 1],
      [100, 110, 1],
    ]);
    expect(frame()).to.eql([]);
    mover.bounds.set(square(105, 0).bounds);
    expect(frame()).to.eql([[100, 115, 1]]);
    overlay.invalidate(still);
    overlay.removeSprite(mover);
    expect(frame()).to.eql([
      [0, 10, 1],
      [105, 115, 0],
    ]);
    surface.lost = true;
    expect(frame()).to.eql([[0, 10, 1]]);
  });

  it('has no surface and takes no frames while it is empty', async () => {
    const { overlay, run, requested, surface } = setUp();
    expect([requested(), surface.open]).to.eql([false, 0]);
    const steps = [];
    const done = overlay.animate(square(0, 0), 100, (progress) => steps.push(progress));
    expect([requested(), surface.open]).to.eql([true, 1]);
    run(200, 40);
    expect(await done).to.be.true;
    expect(steps).to.eql([0.25, 0.5, 0.75, 1]);
    expect([requested(), surface.open]).to.eql([false, 0]);
  });

  it('ends an animation whose step throws', async () => {
    const { overlay, run, requested } = setUp();
    const done = overlay.animate(square(0, 0), 100, () => JSON.parse('{'));
    expect(await reportedBy(() => run(100))).to.have.length(1);
    expect([await done, requested()]).to.eql([false, false]);
  });

  it('cannot be used once cleared, and is replaced by a new one', async () => {
    const { frames, overlay, requested } = setUp();
    expect(frames.getMediaOverlay()).to.equal(overlay);
    const done = overlay.animate(square(0, 0), 100, () => {});
    frames.clearMediaOverlay();
    expect([await done, requested()]).to.eql([false, false]);
    expect(() => overlay.addSprite(square(0, 0))).to.throw('was cleared');
    expect(frames.getMediaOverlay()).not.to.equal(overlay);
  });
});
