import { animate, fadeIn, fadeOut } from '@lit-labs/motion';
import { html, nothing } from 'lit';
import { closeAll } from '../../../src/signals/closeable.js';
import { overrideAttribute } from '../../dom/overrides.js';
import { IS_SIMULATED } from '../../dom/workarounds/simulated-dom.js';
import type { SpaceContext, SpacePlugin } from '../../screen-space/plugins.js';

/** A shorter wait is not noticed, and an indicator for it would only flicker. */
const DELAY_MS = 200;
const FADE_MS = 150;

/** Shows once the loading, or the wait for `screen-open`, has gone on for a moment. */
export function busyIndicator({ host, navigator }: SpaceContext): SpacePlugin {
  const { stack } = navigator;
  /** This is set from the start of a wait to its end. */
  let timeout: number | undefined;
  /** This is set while the indicator shows. */
  let restoreAria: (() => void) | undefined;

  const show = () => {
    restoreAria = overrideAttribute(host, 'aria-busy', 'true');
    host.requestUpdate();
  };
  const stop = () => {
    clearTimeout(timeout);
    timeout = undefined;
    if (!restoreAria) return;
    restoreAria();
    restoreAria = undefined;
    host.requestUpdate();
  };
  const follow = () => {
    if (stack.isLoading() || navigator.gate?.waiting()) timeout ??= setTimeout(show, DELAY_MS);
    else stop();
  };
  const render = () => {
    if (!restoreAria) return;
    const options = { in: fadeIn, out: fadeOut, keyframeOptions: { duration: FADE_MS } };
    const fade = IS_SIMULATED ? nothing : animate(options);
    return html`<div id="busy" part="busy" ${fade}><slot name="busy"><i part="spinner"></i></slot></div>`;
  };
  const cleanups = [stop, stack.changed.connect(follow), navigator.waitsChanged.connect(follow)];
  follow();
  return { render, close: () => closeAll(cleanups) };
}
