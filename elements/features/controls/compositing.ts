// Without this hint Chromium, at a pixel ratio of 1, scrolls a box with no opaque background on the
// main thread. That doubles the cost of a press.

/** Weak, so that it keeps no removed screen alive. */
let hinted: WeakRef<HTMLElement>[] = [];

/** A box keeps the hint while it is around the focus, since each change repaints it. */
export function hintScrolling(gliding: Element[], aroundFocus: Element[]): void {
  const known = hinted.flatMap((box) => box.deref() ?? []);
  const kept = known.filter((box) => aroundFocus.includes(box) || gliding.includes(box));
  const added = (gliding as HTMLElement[]).filter(
    (box) => box !== document.scrollingElement && getComputedStyle(box).willChange === 'auto',
  );
  for (const box of known) {
    if (!kept.includes(box)) box.style.willChange = '';
  }
  for (const box of added) box.style.willChange = 'scroll-position';
  hinted = [...kept, ...added].map((box) => new WeakRef(box));
}
