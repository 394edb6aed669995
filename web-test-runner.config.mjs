import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { driverPlugin } from './scripts/browsers/driver-plugin.mjs';
import { loadEngine } from './scripts/browsers/engines.mjs';
import { serveAsIs } from './scripts/browsers/serve-as-is.mjs';
import { totalsReporter } from './scripts/browsers/totals-reporter.mjs';

const engine = await loadEngine(process.env.TEST_ENGINE || 'chromium');

export default {
  files: ['src/**/*.test.ts', 'elements/**/*.test.ts'],
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Given `localhost` or 127.0.0.1 the runner listens on every interface. Linux routes all of 127/8 to loopback.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  // Real input goes to one page at a time.
  concurrency: 1,
  concurrentBrowsers: 1,
  browsers: [engine.launcher],
  middleware: [serveAsIs(['dist', 'demo'])],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    driverPlugin(engine),
  ],
  reporters: [defaultReporter(), totalsReporter()],
  testFramework: { config: { timeout: 20_000 } },
  // Gestures take real time, so a file of them can outlast the default two minutes on a busy machine.
  testsFinishTimeout: 300_000,
};
