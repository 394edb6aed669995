// A smooth scroll changes the offset only some frames after it was asked for, and the glide's next
// step would cancel it before then. So the methods that can ask for one stop the glide.
import { isSmooth } from '../../dom/scrolling.js';
import { IS_SIMULATED } from '../../dom/workarounds/simulated-dom.js';
import type { ScrollMotion } from '../../flick-scroller/motion.js';
import type { ScrollerContext } from '../../flick-scroller/plugins.js';

const METHODS = ['scroll', 'scrollTo', 'scrollBy'] as const;

const motions = new WeakMap<Element, ScrollMotion>();
const extended = new WeakSet<Element>();

export function yieldToSmoothScrolls({ host, motion }: ScrollerContext): void {
  const scrollerClass: Element = Object.getPrototypeOf(host);
  motions.set(host, motion);
  if (IS_SIMULATED || extended.has(scrollerClass)) return;
  extended.add(scrollerClass);
  for (const name of METHODS) {
    const inherited = scrollerClass[name];
    scrollerClass[name] = function (this: Element, ...args: unknown[]) {
      const own = motions.get(this);
      const { behavior } = (args[0] ?? {}) as ScrollToOptions;
      if (own?.moving && !own.dragging && isSmooth(this, behavior)) own.stop();
      return Reflect.apply(inherited, this, args);
    };
  }
}
