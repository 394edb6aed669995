/**
 * How long a URL waits for a screen that lacks what the URL names, and that a framework may still
 * be rendering.
 */
export const SLOW_RENDER_MS = 2000;
