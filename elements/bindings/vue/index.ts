// `screen-space/vue`. It defines no tag: the app also imports an entry that does.
export {
  type MessageRefs,
  type ScreenRefs,
  useMessages,
  useScreen,
  useSpace,
} from './composables.js';
export { Screen, type ScreenProps } from './screen.js';
export { Space, type SpaceProps } from './space.js';
