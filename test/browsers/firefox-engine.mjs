import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { FirefoxDriver } from './firefox-driver.mjs';
import { findProgram } from './programs.mjs';

const PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'app.update.disabledForTesting': true,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  // A machine without a touch screen would have no touch events.
  'dom.w3c_touch_events.enabled': 1,
};

const LACKS = {
  'exact-timing': 'Firefox stamps input when it arrives, not when the driver says',
  'history-swipe': 'desktop Firefox has no history swipe for fingers',
  'outside-window': 'WebDriver refuses points outside the viewport',
  counters: 'Firefox does not count nodes and listeners',
  pen: 'the driver has no pen',
  print: 'the driver does not print',
  film: 'the driver cannot film the display',
  'safe-area': 'the driver cannot give the window a notch',
};

/** Puppeteer's launch options. */
export function firefoxOptions() {
  return {
    browser: 'firefox',
    executablePath: findProgram('firefox'),
    extraPrefsFirefox: PREFERENCES,
  };
}

export default function firefox() {
  const drivers = new WeakMap();
  const launcher = chromeLauncher({
    puppeteer,
    launchOptions: {
      ...firefoxOptions(),
      // Native touches, preferences and the accessibility tree are reached from the browser's own
      // window.
      args: ['--remote-allow-system-access'],
    },
    async createPage({ context }) {
      const page = await context.newPage();
      drivers.set(page, new FirefoxDriver(page));
      return page;
    },
  });
  return {
    launcher,
    lacks: LACKS,
    driver: (sessionId) => drivers.get(launcher.getPage(sessionId)),
  };
}
