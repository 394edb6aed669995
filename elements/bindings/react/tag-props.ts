import type { CSSProperties, HTMLAttributes, Ref } from 'react';
import type { HandlersByProp } from '../listeners.js';
import { attributeFor, isOwnHandler, type Props } from '../props.js';
import type { Handlers, Settings } from '../types.js';

export type TagProps<Tag> = Omit<HTMLAttributes<Tag>, keyof Settings<Tag> | 'style'> &
  Settings<Tag> &
  Handlers & {
    ref?: Ref<Tag> | undefined;
    class?: string | undefined;
    style?: (CSSProperties & { [name: `--${string}`]: unknown }) | CSSProperties | undefined;
  };

/** Parts the handlers for our own events from the props that React writes to the tag. */
export function splitProps(props: object): { written: Props; handlers: HandlersByProp } {
  const written: Props = {};
  const handlers: HandlersByProp = {};
  for (const [prop, value] of Object.entries(props)) {
    if (!isOwnHandler(prop)) written[attributeFor(prop)] = value;
    else if (value) handlers[prop] = value;
  }
  return { written, handlers };
}
