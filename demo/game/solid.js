// Convex solids, given by their corners alone.
const { Vector3 } = globalThis.screenSpace;

const FLAT = 1e-6;

/**
 * Corners in a circle round the y axis. `shift` turns it by that share of the step between two
 * corners.
 */
export function ring(count, radius, y, shift = 0) {
  return Array.from({ length: count }, (_, index) => {
    const angle = ((index + shift) / count) * 2 * Math.PI;
    return new Vector3(radius * Math.cos(angle), y, radius * Math.sin(angle));
  });
}

export const tip = (y) => new Vector3(0, y, 0);

const edge = (from, to) => new Vector3(to.x - from.x, to.y - from.y, to.z - from.z);

/**
 * The faces that wrap the corners, which must surround the origin. A face is a plane with no corner
 * beyond it.
 */
export function facesOf(corners) {
  const faces = [];
  for (const [a, b, c] of triples(corners)) {
    const normal = edge(a, b).crossLocal(edge(a, c)).normalizeLocal();
    if (normal.dot(a) < 0) normal.set(-normal.x, -normal.y, -normal.z);
    const height = (corner) => normal.dot(corner) - normal.dot(a);
    const isKnown = faces.some((face) => face.normal.dot(normal) > 1 - FLAT);
    if (!normal.length() || isKnown || corners.some((corner) => height(corner) > FLAT)) continue;
    // Seen from one corner, the others come in the order of their angles.
    const others = corners.filter((corner) => corner !== a && height(corner) > -FLAT);
    others.sort((p, q) => edge(a, q).crossLocal(edge(a, p)).dot(normal));
    faces.push({ normal, corners: [a, ...others] });
  }
  return faces;
}

function* triples(items) {
  for (let i = 0; i < items.length; i++) {
    for (let j = 0; j < i; j++) for (let k = 0; k < j; k++) yield [items[i], items[j], items[k]];
  }
}
