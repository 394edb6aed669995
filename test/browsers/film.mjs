// Films what reaches the display, whether or not script is busy, and reads a ruler in each frame.

const MARK_PX = 100;
/** The blue of every mark. Its red and green give its number. */
const BLUE = 128;

/** For a scroller in the page's corner: boxes whose colours tell how far along they lie. */
export function ruler(marks, axis = 'y') {
  const size = axis === 'x' ? `width:${MARK_PX}px;height:100%` : `height:${MARK_PX}px`;
  const mark = (_, i) => `<div style="${size};background:rgb(${i % 256},${i >> 8},${BLUE})"></div>`;
  return Array.from({ length: marks }, mark).join('');
}

/** Runs in the page. Gives each picture's offset, or `null` where it shows no ruler. */
async function readRulers(pictures, axis, markPx, blue) {
  const length = 3 * markPx;
  const context = new OffscreenCanvas(length, length).getContext('2d', {
    willReadFrequently: true,
  });
  const offsets = [];
  for (const picture of pictures) {
    const png = Uint8Array.from(atob(picture), (byte) => byte.charCodeAt(0));
    context.drawImage(await createImageBitmap(new Blob([png])), 0, 0);
    const line = axis === 'x' ? [0, 20, length, 1] : [20, 0, 1, length];
    const { data } = context.getImageData(...line);
    const markAt = (px) =>
      data[4 * px + 2] === blue ? data[4 * px] + 256 * data[4 * px + 1] : null;
    // Two pixels on, a blurred edge is over.
    const isEdge = (px) =>
      markAt(px) !== markAt(px - 1) && markAt(px - 1) !== null && markAt(px + 2) !== null;
    const edge = Array.from({ length: length - 3 }, (_, i) => i + 1).find(isEdge);
    offsets.push(edge ? markAt(edge + 2) * markPx - edge : null);
  }
  return offsets;
}

/** The result stops filming, and gives each frame's `time`, as `Date.now()`, and `offset`. */
export async function film(page, session) {
  const frames = [];
  const onFrame = ({ data, metadata, sessionId }) => {
    frames.push({ data, time: metadata.timestamp * 1000 });
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => 'the film has stopped');
  };
  session.on('Page.screencastFrame', onFrame);
  await session.send('Page.startScreencast', { format: 'png' });
  return async (axis = 'y', takeLastPicture) => {
    await session.send('Page.stopScreencast');
    session.off('Page.screencastFrame', onFrame);
    // Pictures are packed side by side, and may overtake each other.
    frames.sort((one, other) => one.time - other.time);
    if (takeLastPicture) frames.push({ data: await takeLastPicture(), time: Date.now() });
    const pictures = frames.map(({ data }) => data);
    const offsets = await page.evaluate(readRulers, pictures, axis, MARK_PX, BLUE);
    return frames.map(({ time }, index) => ({ time, offset: offsets[index] }));
  };
}
