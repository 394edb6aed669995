// The random walks in a browser. run.mjs chooses their seeds.
import base from '../../web-test-runner.config.mjs';

const walks = {
  firstSeed: Number(process.env.SOAK_SEED ?? 1),
  count: Number(process.env.SOAK_WALKS ?? 1),
};

function serveSeeds(context, next) {
  if (context.path !== '/walks.json') return next();
  context.body = walks;
}

export default {
  ...base,
  files: ['test/soak/*.test.ts'],
  middleware: [...base.middleware, serveSeeds],
  testsFinishTimeout: base.testsFinishTimeout * walks.count,
};
