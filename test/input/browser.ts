import { call, wholeFrame } from './driver.js';
import { type Place, pointOf } from './pointers.js';

interface Media {
  reducedMotion?: boolean | 'reduce' | 'no-preference';
  colorScheme?: 'light' | 'dark';
  forcedColors?: boolean | 'active' | 'none';
}

const DEFAULT_VIEWPORT = { width: 800, height: 600, deviceScaleFactor: 1 };
/**
 * How often to look whether a change has reached the page. A hidden page has no frames to go by.
 */
const POLL_MS = 10;
const COUNTER_READINGS = 6;

const wait = setTimeout.bind(window);
let features: Record<string, string> = {};
let resized = false;
let isNotched = false;

async function until(condition: () => boolean): Promise<void> {
  while (!condition()) await new Promise((resolve) => wait(resolve, POLL_MS));
  await wholeFrame();
}

async function setFeatures(next: Record<string, string>): Promise<void> {
  await call('emulate', next);
  features = next;
  await until(() =>
    Object.entries(next).every(([name, value]) => matchMedia(`(${name}: ${value})`).matches),
  );
}

async function setHidden(hidden: boolean): Promise<void> {
  await call('setHidden', hidden);
  await until(() => document.hidden === hidden);
}

export const browser = {
  /** Features that are left out stay as they are. */
  emulate({ reducedMotion, colorScheme, forcedColors }: Media): Promise<void> {
    const next = { ...features };
    const set = (name: string, value: boolean | string | undefined, on = '', off = '') => {
      if (value !== undefined) next[name] = typeof value === 'string' ? value : value ? on : off;
    };
    set('prefers-reduced-motion', reducedMotion, 'reduce', 'no-preference');
    set('prefers-color-scheme', colorScheme);
    set('forced-colors', forcedColors, 'active', 'none');
    return setFeatures(next);
  },

  async viewport({
    width,
    height,
    deviceScaleFactor = 1,
  }: {
    width: number;
    height: number;
    deviceScaleFactor?: number;
  }): Promise<void> {
    resized = true;
    await call('viewport', { width, height, deviceScaleFactor });
    await until(
      () =>
        innerWidth === width &&
        innerHeight === height &&
        Math.abs(devicePixelRatio - deviceScaleFactor) < 1e-3,
    );
  },

  /** Gives the device notches, in CSS pixels. */
  async safeArea(
    insets: Partial<Record<'top' | 'right' | 'bottom' | 'left', number>>,
  ): Promise<void> {
    isNotched = Object.keys(insets).length > 0;
    await call('safeArea', insets);
    await wholeFrame();
  },

  /** The names in the browser's own accessibility tree, frames included. */
  async accessibleNames(): Promise<string[]> {
    await wholeFrame();
    return call('accessibleNames');
  },

  /** Live DOM nodes and event listeners, after garbage collection. */
  async counters(): Promise<{ nodes: number; listeners: number }> {
    // Removed nodes are held until the next layout.
    await wholeFrame();
    // On a busy machine, one reading in eight counts a listener that is gone from the next.
    const readings = [await call<{ nodes: number; listeners: number }>('counters')];
    while (readings.length < COUNTER_READINGS) readings.push(await call('counters', 1));
    return {
      nodes: Math.min(...readings.map(({ nodes }) => nodes)),
      listeners: Math.min(...readings.map(({ listeners }) => listeners)),
    };
  },

  /** Red, green and blue, from a screenshot. */
  async pixel(place: Place): Promise<[number, number, number]> {
    await wholeFrame();
    const { x, y } = pointOf(place);
    const png = Uint8Array.from(atob(await call<string>('screenshot')), (byte) =>
      byte.charCodeAt(0),
    );
    const picture = await createImageBitmap(new Blob([png]));
    const context = new OffscreenCanvas(1, 1).getContext('2d')!;
    context.drawImage(
      picture,
      -Math.floor(x * devicePixelRatio),
      -Math.floor(y * devicePixelRatio),
    );
    const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
    return [red, green, blue];
  },

  /**
   * Films the display during `action`. Gives the offset that a scroller of `ruler()` shows in each
   * frame, with its time as `Date.now()`.
   */
  async film(action: () => Promise<unknown>, axis = 'y') {
    await call('startFilm');
    await action();
    return call<{ time: number; offset: number | null }[]>('stopFilm', axis);
  },

  /** Prints the page, and gives the number of sheets. */
  print: () => call<number>('print'),

  /** Really hides the tab: `document.hidden` turns true and frames stop. */
  hide: () => setHidden(true),
  show: () => setHidden(false),

  /** Undoes a pinch. */
  async resetZoom(): Promise<void> {
    if (visualViewport!.scale === 1) return;
    await call('resetZoom');
    await until(() => visualViewport!.scale === 1);
  },
};

export async function restoreBrowser(): Promise<void> {
  if (document.hidden) await browser.show();
  if (Object.keys(features).length) await setFeatures({});
  if (resized) await browser.viewport(DEFAULT_VIEWPORT);
  resized = false;
  if (isNotched) await browser.safeArea({});
  await browser.resetZoom();
}
