// Renders a screen's content for one stay, and tells when that is committed or has failed.
import {
  type Component,
  defineComponent,
  Fragment,
  h,
  onErrorCaptured,
  provide,
  type SetupContext,
  type Slots,
  Suspense,
} from 'vue';
import type { Rendering, Stay } from '../stay.js';
import { STAY } from './keys.js';

/** The slot is called in a component of its own, whose errors its parent can capture. */
const SlotContent = (_: object, { slots }: { slots: Slots }) =>
  h(Fragment, slots.default?.() ?? []);

export const StayContent: Component = defineComponent(
  ({ stay, rendering }: { stay: Stay; rendering: Rendering }, { slots }: SetupContext) => {
    provide(STAY, stay);
    // An error from before the content's first commit is the space's. A later one is the app's.
    onErrorCaptured((error) => {
      rendering.fail(error);
      return rendering.status === 'committed';
    });
    const onResolve = () => rendering.commit();
    return () =>
      h(
        Suspense,
        { onResolve },
        { default: () => h(SlotContent, null, { default: slots.default }) },
      );
  },
  { props: ['stay', 'rendering'] },
);
