import {
  defineComponent,
  type FunctionalComponent,
  getCurrentInstance,
  h,
  inject,
  onUnmounted,
  Teleport,
  type VNode,
} from 'vue';
import { inside } from '../inside.js';
import { type Content, ScreenLink } from '../screen-link.js';
import type { GameScreenElement } from '../types.js';
import { SPACE } from './keys.js';
import { StayContent } from './stay-content.js';
import { splitAttrs, type TagProps, withElementRef } from './tag-props.js';
import { useStore } from './use-store.js';

export type ScreenProps = TagProps<GameScreenElement>;

const ScreenTag = defineComponent({
  inheritAttrs: false,
  setup(_, { attrs, slots }) {
    const instance = getCurrentInstance()!;
    const link = new ScreenLink(inside('Space', '<Screen>', inject(SPACE, null)));
    const contents = useStore(link.contents);
    onUnmounted(() => link.close());

    const render = ({ stay, rendering, isInCopy }: Content) => {
      const { key } = rendering;
      const content = h(StayContent, { key, stay, rendering }, { default: slots.default });
      return isInCopy ? h(Teleport, { key, to: stay.element }, [content]) : content;
    };
    return () => {
      const { written, handlers } = splitAttrs(attrs, instance);
      const update = ({ el }: VNode) =>
        link.update(el as GameScreenElement, Object.keys(written), handlers);
      const hooks = { onVnodeBeforeMount: update, onVnodeUpdated: update };
      return h('game-screen', { ...written, ...hooks }, contents.value.map(render));
    };
  },
});

/** A `<game-screen>`, whose slot is rendered once for each of its stays in the stack. */
export const Screen: FunctionalComponent<ScreenProps> = withElementRef('Screen', ScreenTag);
