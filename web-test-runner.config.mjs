import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { chromiumOptions } from './scripts/browsers/chromium.mjs';

export default {
  files: ['src/**/*.test.ts', 'elements/**/*.test.ts'],
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Given `localhost` or 127.0.0.1 the runner listens on every interface. Linux routes all of 127/8 to loopback.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  // Real input goes to one page at a time.
  concurrency: 1,
  concurrentBrowsers: 1,
  browsers: [chromeLauncher({ launchOptions: await chromiumOptions() })],
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' })],
  testFramework: { config: { timeout: 20_000 } },
};
