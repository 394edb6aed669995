export const ENGINES = ['chromium', 'firefox', 'webkit'];

/**
 * An engine is `{ name, launcher, lacks, driver(sessionId) }`: the test runner's launcher, the
 * reason for each ability that it lacks, and the object whose methods `test/input/index.ts` calls.
 */
export async function loadEngine(name) {
  if (!ENGINES.includes(name)) {
    throw new Error(`Unknown engine "${name}". Use one of ${ENGINES.join(', ')}.`);
  }
  const { default: create } = await import(`./${name}-engine.mjs`);
  return { name, ...(await create()) };
}
