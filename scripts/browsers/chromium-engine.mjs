import { chromeLauncher } from '@web/test-runner-chrome';
import { ChromiumDriver } from './chromium-driver.mjs';
import { chromiumOptions } from './chromium.mjs';

export default async function chromium() {
  const drivers = new WeakMap();
  const options = await chromiumOptions();
  // With that cache, any page that follows a two-finger touch in the same tab gets none of the driver's touch events.
  const args = [...options.args, '--disable-back-forward-cache'];
  const launcher = chromeLauncher({
    launchOptions: {
      ...options,
      args,
      defaultViewport: { width: 800, height: 600, hasTouch: true },
    },
    async createPage({ context }) {
      const page = await context.newPage();
      const session = await page.createCDPSession();
      // The runner sets the viewport before each file, which would turn touch off.
      const setViewport = page.setViewport.bind(page);
      page.setViewport = async (viewport) => {
        await setViewport({ ...viewport, hasTouch: true });
        // All files share this tab. Once they had filled its history, Chromium would drop the next file's own entries.
        await session.send('Page.resetNavigationHistory');
      };
      drivers.set(page, new ChromiumDriver(page, session));
      return page;
    },
  });
  const lacks =
    options.headless === 'shell'
      ? { 'history-swipe': 'the headless shell has no history swipe; a full Chromium has' }
      : {};
  return { launcher, lacks, driver: (sessionId) => drivers.get(launcher.getPage(sessionId)) };
}
