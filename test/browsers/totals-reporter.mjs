import { relative } from 'node:path';

function testsOf(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : [];
}

function totalsOf(sessions) {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const session of sessions) {
    const failedBefore = totals.failed;
    for (const { passed, skipped } of testsOf(session.testResults)) {
      if (skipped) totals.skipped++;
      else if (passed) totals.passed++;
      else totals.failed++;
    }
    // A file that fails outside any test counts as one failure.
    if (!session.passed && totals.failed === failedBefore) totals.failed++;
  }
  return totals;
}

function failuresOf({ testFile, testResults, errors }) {
  const file = relative('.', testFile);
  const tests = testsOf(testResults).filter(({ passed, skipped }) => !passed && !skipped);
  const failures = [...tests, ...errors.map((error) => ({ name: 'outside its tests', error }))];
  return failures.map(({ name, error = {} }) => {
    const values = ['expected', 'actual'].filter((key) => error[key] !== undefined);
    const lines = [error.message, ...values.map((key) => `${key}: ${error[key]}`)];
    const indented = lines.map((line) => `      ${`${line}`.replace(/\s+/g, ' ')}`);
    return [`FAIL  ${file}: ${name}`, ...indented].join('\n');
  });
}

/**
 * Ends the output with what failed, why tests were skipped, and `N passed, N failed, N skipped`.
 * @param skips The number of skipped tests for each reason.
 */
export function totalsReporter(skips) {
  return {
    stop({ sessions }) {
      const { passed, failed, skipped } = totalsOf(sessions);
      const failures = [...sessions].flatMap(failuresOf);
      // The runner redraws its report after its reporters have stopped.
      process.once('exit', () => {
        for (const failure of failures) console.log(failure);
        for (const [reason, count] of skips) console.log(`Skipped ${count}: ${reason}.`);
        console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
      });
    },
  };
}
