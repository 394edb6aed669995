// The keys with which a browser scrolls.
import type { Axis } from './axes.js';
import { keyOf } from './key-names.js';

export interface ScrollStep {
  axis: Axis;
  way: number;
  by: 'line' | 'page' | 'all';
}

const STEPS: Record<string, ScrollStep | undefined> = {
  ArrowLeft: { axis: 'x', way: -1, by: 'line' },
  ArrowRight: { axis: 'x', way: 1, by: 'line' },
  ArrowUp: { axis: 'y', way: -1, by: 'line' },
  ArrowDown: { axis: 'y', way: 1, by: 'line' },
  PageUp: { axis: 'y', way: -1, by: 'page' },
  PageDown: { axis: 'y', way: 1, by: 'page' },
  Home: { axis: 'y', way: -1, by: 'all' },
  End: { axis: 'y', way: 1, by: 'all' },
};

/** How a key scrolls where no control has a use for it, if it does. */
export function scrollStepOf(event: KeyboardEvent): ScrollStep | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const key = keyOf(event);
  if (key === ' ') return STEPS[event.shiftKey ? 'PageUp' : 'PageDown'];
  return event.shiftKey ? undefined : STEPS[key];
}
