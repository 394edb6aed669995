/** The test runner plugin that carries the calls of `elements/testing/input.ts` to the engine's driver. */
export function driverPlugin({ name, lacks, driver }) {
  return {
    name: 'driver',
    async executeCommand({ command, payload, session }) {
      if (command === 'engine') return { engine: name, lacks };
      if (command !== 'driver') return undefined;
      const target = await driver(session.id);
      if (!target[payload.method])
        throw new Error(`The ${name} driver has no ${payload.method}(). Call needs() first.`);
      // The runner takes a bare `undefined` for an unknown command.
      return { value: await target[payload.method](...payload.args) };
    },
  };
}
