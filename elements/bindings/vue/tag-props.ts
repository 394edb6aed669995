import {
  callWithAsyncErrorHandling,
  type Component,
  type ComponentInternalInstance,
  ErrorCodes,
  type FunctionalComponent,
  h,
  type HTMLAttributes,
} from 'vue';
import type { HandlersByProp } from '../listeners.js';
import { attributeFor, isOwnHandler, type Props } from '../props.js';
import type { Handlers, Settings } from '../types.js';

export type TagProps<Tag> = Omit<HTMLAttributes, keyof Settings<Tag>> & Settings<Tag> & Handlers;

/** The attributes for which `false` is a value. On any other, Vue would write it as one too. */
const TAKES_FALSE = /^(aria-|data-|draggable$|spellcheck$|contenteditable$)/;

/** A functional component has no instance, so a template ref to it gives the tag's element. */
export function withElementRef<P extends object>(
  name: string,
  component: Component,
): FunctionalComponent<P> {
  const outer: FunctionalComponent<P> = (props, { slots }) => h(component, props as Props, slots);
  return Object.assign(outer, { displayName: name, inheritAttrs: false });
}

/** Parts a component's handlers from the attributes that Vue writes to the tag. */
export function splitAttrs(
  attrs: Props,
  instance: ComponentInternalInstance,
): { written: Props; handlers: HandlersByProp } {
  const written: Props = {};
  const handlers: HandlersByProp = {};
  for (const [name, value] of Object.entries(attrs)) {
    const isOff = value === false && !TAKES_FALSE.test(name);
    if (!/^on[^a-z]/.test(name) && !isOwnHandler(name)) {
      written[attributeFor(name)] = isOff ? undefined : value;
    } else if (value) {
      handlers[name] = listenerFor([value].flat() as EventListener[], isOwnHandler(name), instance);
    }
  }
  return { written, handlers };
}

/** Vue catches a handler's error, so the tags would not learn that a guard has thrown. */
function listenerFor(
  handlers: EventListener[],
  refusesOnError: boolean,
  instance: ComponentInternalInstance,
): EventListener {
  const guarded = handlers.map((handler) => (event: Event) => {
    try {
      return handler(event);
    } catch (error) {
      if (refusesOnError) event.preventDefault();
      throw error;
    }
  });
  return (event) =>
    callWithAsyncErrorHandling(guarded, instance, ErrorCodes.NATIVE_EVENT_HANDLER, [event]);
}
