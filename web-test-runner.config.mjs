import { defaultReporter } from '@web/test-runner';
import { bundlePlugin } from './test/browsers/bundle-plugin.mjs';
import { crashReporter } from './test/browsers/crashes.mjs';
import { driverPlugin } from './test/browsers/driver-plugin.mjs';
import { loadEngine } from './test/browsers/engines.mjs';
import { serveAsIs } from './test/browsers/serve-as-is.mjs';
import { totalsReporter } from './test/browsers/totals-reporter.mjs';

const engine = await loadEngine(process.env.TEST_ENGINE || 'chromium');

const skips = new Map();

export default {
  // The longest first, so that no window is left working alone at the end.
  files: [
    'test/{demo,frameworks,pages,input}/*.test.ts',
    'elements/**/*.test.ts',
    'src/**/*.test.ts',
  ],
  // Given `localhost` or 127.0.0.1 the runner listens on every interface. Linux routes all of 127/8
  // to loopback.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  concurrency: engine.concurrency ?? 1,
  concurrentBrowsers: 1,
  browsers: [engine.launcher],
  middleware: [...(engine.middleware ?? []), serveAsIs(['dist', 'demo'])],
  plugins: [bundlePlugin(engine.target), driverPlugin(engine, skips), ...(engine.plugins ?? [])],
  reporters: [
    defaultReporter({ reportTestProgress: !!process.stdout.isTTY }),
    totalsReporter(skips),
    crashReporter(process.env.TEST_CRASH_LIST),
  ],
  testFramework: { config: { timeout: 20_000 } },
  // Gestures take real time, so a file of them can outlast the default two minutes on a busy
  // machine.
  testsFinishTimeout: 300_000,
};
