import { Rect } from '../../src/math/rect.js';
import { Transform2D } from '../../src/math/transform2d.js';
import { isInTopLayer, lineOf } from './tree.js';

export function boundsOf(element: Element): Rect {
  return Rect.fromDOMRect(element.getBoundingClientRect());
}

/** Maps an element's own pixels, from the corner of its border box, to the viewport's, under any 2D transform or zoom. */
export function toViewport(element: Element): Transform2D {
  const map = new Transform2D();
  let inTopLayer = false;
  for (const each of lineOf(element)) {
    const { transform, rotate, scale, zoom } = getComputedStyle(each);
    const turn = /^\S+deg$/.test(rotate) ? `rotate(${rotate})` : '';
    const stretch = /\d/.test(scale) ? `scale(${scale.split(' ', 2)})` : '';
    const own = turn + stretch + (transform === 'none' ? '' : transform);
    // The top layer escapes its ancestors' transforms, though not their zoom.
    if (own && !inTopLayer) Transform2D.fromMatrix(new DOMMatrix(own)).mult(map, map);
    inTopLayer ||= isInTopLayer(each);
    const factor = Number(zoom) || 1;
    new Transform2D(factor, 0, 0, factor).mult(map, map);
  }
  // That gave the stretch and the turn. The center of a box is the center of its bounds, which gives the place.
  const bounds = boundsOf(element);
  const { offsetWidth = bounds.getWidth(), offsetHeight = bounds.getHeight() } =
    element as HTMLElement;
  const { x, y } = bounds
    .getCenter()
    .subtractLocal(map.transformVector({ x: offsetWidth / 2, y: offsetHeight / 2 }));
  return map.set(map.a, map.b, map.c, map.d, x, y);
}

/** The inverse of `toViewport`. For an element that is flattened, and so cannot be pointed at, the identity. */
export function fromViewport(element: Element): Transform2D {
  const map = toViewport(element);
  return map.a * map.d - map.b * map.c ? map.invertLocal() : new Transform2D();
}
