export { type AnimationValue, Flicker } from './flick/flicker.js';
export type { FlickerOptions } from './flick/settings.js';
export type { PointerSample } from './flick/velocity.js';
export {
  type Clock,
  FrameManager,
  type FrameParticipant,
  type ManagedRoot,
} from './frame/frame-manager.js';
export type {
  FlightOptions,
  MediaOverlay,
  OverlaySurface,
  Place,
  Sprite,
} from './frame/media-overlay.js';
export { ManualTimer, type MediaTimer } from './frame/timers.js';
export { TrailingAverage } from './frame/trailing-average.js';
export * from './math/index.js';
export type { AutoCloseable, Closeable } from './react/closeable.js';
export { Signal, type SignalView } from './react/signal.js';
export { Value, type ValueView } from './react/value.js';
export { Dir, type DirOptions, type Pose } from './screens/dir.js';
export {
  ScreenSpace,
  type ScreenSpaceOptions,
  type TransitionOptions,
} from './screens/screen-space.js';
export { type Layer, Screen, type Size, UIScreen } from './screens/screen.js';
export type { Swipe } from './screens/swipe.js';
