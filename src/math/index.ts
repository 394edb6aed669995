export { Quaternion } from './quaternion.js';
export { Ray2D } from './ray2d.js';
export { Rect, type DOMRectShape } from './rect.js';
export { Transform2D, type DOMMatrixShape } from './transform2d.js';
export { Vector2, type Vector2Like } from './vector2.js';
export { Vector3, type Vector3Like } from './vector3.js';
