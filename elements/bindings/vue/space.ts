import {
  defineComponent,
  type FunctionalComponent,
  getCurrentInstance,
  h,
  onBeforeMount,
  onMounted,
  provide,
  shallowRef,
  type VNode,
} from 'vue';
import { Listeners } from '../listeners.js';
import { SpaceLink } from '../space-link.js';
import type { ScreenSpaceElement } from '../types.js';
import { SPACE } from './keys.js';
import { splitAttrs, type TagProps, withElementRef } from './tag-props.js';
import { useStore } from './use-store.js';

export type SpaceProps = TagProps<ScreenSpaceElement>;

const SpaceTag = defineComponent({
  inheritAttrs: false,
  setup(_, { attrs, slots }) {
    const instance = getCurrentInstance()!;
    const link = new SpaceLink();
    const listeners = new Listeners();
    const isDefined = useStore(link.isDefined);
    provide(SPACE, link);

    // A space starts as soon as it has a screen. If a server sent any, that could be before
    // hydration, and so before the guards are listening.
    const isPastHydration = shallowRef(false);
    onBeforeMount(() => {
      isPastHydration.value = !instance.vnode.el;
    });
    onMounted(() => {
      isPastHydration.value = true;
    });

    // This runs before the element is in the page. Under `<Suspense>`, `onMounted` would come after
    // the space has started.
    const onVnodeBeforeMount = ({ el }: VNode) => {
      link.attach(el as ScreenSpaceElement);
      listeners.add(el as Element);
    };
    return () => {
      const { written, handlers } = splitAttrs(attrs, instance);
      const isLive = isPastHydration.value && isDefined.value;
      listeners.update(handlers);
      return h('screen-space', { ...written, onVnodeBeforeMount }, isLive ? slots.default?.() : []);
    };
  },
});

/** A `<screen-space>`, which takes that tag's attributes and handlers for its events. */
export const Space: FunctionalComponent<SpaceProps> = withElementRef('Space', SpaceTag);
