// Real input for tests: trusted events that the browser's driver sends, which obey `touch-action`,
// focus and hit testing. Every call resolves once the page has received its events.
import { browser, restoreBrowser } from './browser.js';
import { IosFinger } from './ios.js';
import { keys, releaseKeys } from './keys.js';
import { Finger, Mouse, Pen } from './pointers.js';

export { engine, needs, needsCss, skip } from './driver.js';
export { browser, keys };

export const finger = new Finger();
/** The one whose events are synthesized, since no iOS can be driven. */
export const iosFinger = new IosFinger();
export const mouse = new Mouse();
export const pen = new Pen();

/** Lifts every finger, button and key, and undoes all emulation. */
export async function resetInput(): Promise<void> {
  await restoreBrowser();
  await finger.reset();
  await iosFinger.reset();
  await mouse.reset();
  await pen.reset();
  await releaseKeys();
}
