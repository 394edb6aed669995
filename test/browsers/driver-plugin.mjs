/**
 * The test runner plugin that carries the calls of `test/input/index.ts` to the engine's driver. It
 * counts the `skips` for each reason.
 */
export function driverPlugin({ name, lacks, driver }, skips) {
  return {
    name: 'driver',
    serve({ path }) {
      if (path !== '/engine.js') return undefined;
      return `export default ${JSON.stringify({ engine: name, lacks })};`;
    },
    async executeCommand({ command, payload, session }) {
      if (command === 'skip') {
        skips.set(payload, (skips.get(payload) ?? 0) + 1);
        return true;
      }
      if (command !== 'driver') return undefined;
      const target = await driver(session.id);
      if (!target[payload.method]) {
        throw new Error(`The ${name} driver has no ${payload.method}(). Call needs() first.`);
      }
      // The runner takes a bare `undefined` for an unknown command.
      return { value: await target[payload.method](...payload.args) };
    },
  };
}
