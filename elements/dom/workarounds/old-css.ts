// Stand-ins for CSS that the oldest engines lack.
import { css } from 'lit';
import type { Vector2Like } from '../../../src/math/vector2.js';
import { closeAll } from '../../../src/signals/closeable.js';
import { overrideAttribute, overrideStyle } from '../overrides.js';
import { supports } from './simulated-dom.js';

const HAS_TRANSLATE = supports('translate', '0');
/** `CSS.supports` cannot test for `@layer`, but `revert-layer` came with it. */
const HAS_LAYERS = supports('color', 'revert-layer');

/** `dvh` came with Chromium 108. */
export const oldFillStyles = css`
  @supports not (height: 1dvh) {
    :host {
      height: var(--_fill, 100vh);
    }
  }
`;

/**
 * `overflow: clip` came with Chromium 90 and Safari 16. Containment clips too, and unlike
 * `overflow: hidden` it cannot be scrolled by `focus()` or an anchor.
 */
export const oldSpaceStyles = css`
  @supports not (overflow: clip) {
    @media screen {
      :host,
      #view {
        contain: layout paint !important;
      }
    }
  }
  ${oldFillStyles}
`;

/** A keyframe that moves an element by `x` and `y`, whatever transform the page has given it. */
export function translation({ x = 0, y = 0 }: Partial<Vector2Like>): Keyframe {
  if (HAS_TRANSLATE) return { translate: `${x}px ${y}px`, composite: 'add' };
  // `translate` came with Chromium 104. An accumulated matrix is not scaled by the page's own.
  return { transform: `matrix(1,0,0,1,${x},${y})`, composite: 'accumulate' };
}

/**
 * Takes away the body's margin and the page's overscroll, unless the page's styles give either.
 * Returns the way to undo that.
 */
export function dropPageDefaults(): () => void {
  if (!HAS_LAYERS || !document.adoptedStyleSheets) return dropPageDefaultsByAttributes();
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('@layer{body{margin:0}html{overscroll-behavior:none}}');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}

/** This serves before Chromium 99 and Safari 16.4. Any style outranks these attributes. */
function dropPageDefaultsByAttributes(): () => void {
  const { body, documentElement: root } = document;
  const margins = ['marginwidth', 'marginheight'].filter((name) => !body.hasAttribute(name));
  const overscrolls = getComputedStyle(root).overscrollBehavior === 'auto';
  const undoers = margins.map((name) => overrideAttribute(body, name, '0'));
  if (overscrolls) undoers.push(overrideStyle(root, 'overscroll-behavior', 'none'));
  return () => closeAll(undoers);
}
