// The pictures that are drawn on canvases.
const { Quaternion, Vector3 } = globalThis.screenSpace;

const LIGHT = new Vector3(-0.5, -0.65, 0.6).normalizeLocal();

/** A three-quarter view, in which every cut shows its top and its sides. */
export const RESTING = new Quaternion()
  .fromAngleAxis(0.2, Vector3.UNIT_Z)
  .multLocal(new Quaternion().fromAngleAxis(-0.3, Vector3.UNIT_X))
  .multLocal(new Quaternion().fromAngleAxis(0.45, Vector3.UNIT_Y));

export function polygon(context, points, fill) {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  context.closePath();
  context.fillStyle = fill;
  context.fill();
}

export function drawGem(context, { faces, hue }, rotation, x, y, radius) {
  context.lineJoin = 'round';
  context.lineWidth = radius / 70;
  context.strokeStyle = '#fff7';
  // The far faces come first, and glimmer through the near ones.
  for (const isNear of [false, true]) {
    for (const face of faces) {
      const normal = rotation.transform(face.normal);
      if (normal.z > 0 !== isNear) continue;
      const lit = (1 + normal.dot(LIGHT)) / 2;
      const corners = face.corners.map((corner) => rotation.transform(corner));
      const fill = `hsl(${hue + 22 * (lit - 0.6)} 88% ${26 + 36 * lit + 24 * lit ** 8}% / ${isNear ? 0.86 : 1})`;
      polygon(
        context,
        corners.map((corner) => [x + corner.x * radius, y + corner.y * radius]),
        fill,
      );
      context.stroke();
    }
  }
}

/** Fills a square canvas with a gem. */
export function showGem(canvas, gem, rotation = RESTING) {
  const context = canvas.getContext('2d');
  const half = canvas.width / 2;
  context.clearRect(0, 0, canvas.width, canvas.height);
  drawGem(context, gem, rotation, half, half, half * 0.96);
}

/** The same coin as the page's `#coin`. */
export function drawCoin(context, { x, y, width }) {
  const radius = width / 2;
  const cx = x + radius;
  const cy = y + radius;
  for (const [share, fill] of [
    [1, '#e8960c'],
    [0.8, '#ffd04d'],
  ]) {
    context.beginPath();
    context.arc(cx, cy, radius * share, 0, 2 * Math.PI);
    context.fillStyle = fill;
    context.fill();
  }
  polygon(
    context,
    [
      [cx, cy - radius / 2],
      [cx + radius / 3, cy],
      [cx, cy + radius / 2],
      [cx - radius / 3, cy],
    ],
    '#e8960c',
  );
}

export function drawBrick(context, { bounds, hue, hits, isSpark }) {
  const { left, top, right, bottom } = bounds.expand(-1.5, -1.5).toDOMRect();
  const x = (left + right) / 2;
  const y = (top + bottom) / 2;
  const shade = (lightness) =>
    isSpark
      ? `hsl(46 100% ${lightness + 14}%)`
      : `hsl(${hue} ${hits > 1 ? 14 : 86}% ${lightness}%)`;
  polygon(
    context,
    [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ],
    shade(47),
  );
  polygon(
    context,
    [
      [left, top],
      [right, top],
      [right - 9, y],
      [left + 9, y],
      [left, bottom],
    ],
    shade(76),
  );
  polygon(
    context,
    [
      [left + 4, top + 4],
      [right - 4, top + 4],
      [right - 4, bottom - 4],
      [left + 4, bottom - 4],
    ],
    shade(63),
  );
  const star = [
    [0, -8],
    [2, -2],
    [9, 0],
    [2, 2],
    [0, 8],
    [-2, 2],
    [-9, 0],
    [-2, -2],
  ];
  if (isSpark) {
    polygon(
      context,
      star.map(([dx, dy]) => [x + dx, y + dy]),
      '#d9480f',
    );
  }
}
