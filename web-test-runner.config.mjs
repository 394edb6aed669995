import { defaultReporter } from '@web/test-runner';
import { chunkServer } from './test/auto/chunk-server.mjs';
import { appServer } from './test/browsers/app-server.mjs';
import { testBundler } from './test/browsers/bundle-plugin.mjs';
import { cacheModules } from './test/browsers/cache-modules.mjs';
import { crashReporter } from './test/browsers/crashes.mjs';
import { driverPlugin } from './test/browsers/driver-plugin.mjs';
import { loadEngine } from './test/browsers/engines.mjs';
import { serveAsIs } from './test/browsers/serve-as-is.mjs';
import { filesOf } from './test/browsers/suites.mjs';
import { totalsReporter } from './test/browsers/totals-reporter.mjs';

const { TEST_ENGINE, TEST_SUITES } = process.env;
const engine = await loadEngine(TEST_ENGINE || 'chromium');
// `npm test` names no engine. It leaves the whole pages, which are slow, to `test:browsers`.
const defaultSuites = TEST_ENGINE ? undefined : 'elements,core';

const bundler = testBundler(engine.target);
const skips = new Map();

export default {
  files: filesOf(engine.name, TEST_SUITES || defaultSuites),
  // Given `localhost` or 127.0.0.1 the runner listens on every interface. Linux routes all of 127/8
  // to loopback.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  concurrency: engine.concurrency,
  concurrentBrowsers: 1,
  browsers: [engine.launcher],
  middleware: [
    cacheModules,
    chunkServer,
    appServer,
    ...(engine.middleware ?? []),
    serveAsIs(['dist', 'demo']),
  ],
  plugins: [bundler.plugin, driverPlugin(engine, skips), ...(engine.plugins ?? [])],
  reporters: [
    bundler.reporter,
    ...(engine.reporters ?? []),
    defaultReporter({ reportTestProgress: !!process.stdout.isTTY }),
    totalsReporter(skips),
    crashReporter(process.env.TEST_CRASH_LIST),
  ],
  // Several browsers start at once, while the files are being bundled.
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testFramework: { config: { timeout: 20_000 } },
  // Gestures take real time, so a file of them can outlast the default two minutes on a busy
  // machine.
  testsFinishTimeout: 300_000,
};
