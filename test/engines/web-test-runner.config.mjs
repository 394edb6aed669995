// Plays the pages of demo/engines, with the engines from npm: `npm run test:engines`.
process.env.TEST_WEBGL = '1';

const { default: base } = await import('../../web-test-runner.config.mjs');

export default { ...base, files: ['test/engines/*.test.ts'] };
