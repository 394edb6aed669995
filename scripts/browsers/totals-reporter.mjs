const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Ends the output with `N passed, N failed, N skipped`. A file that fails outside any test counts as one failure. */
export function totalsReporter() {
  return {
    stop({ sessions }) {
      const totals = { passed: 0, failed: 0, skipped: 0 };
      for (const session of sessions) {
        const failedBefore = totals.failed;
        for (const { passed, skipped } of testsOf(session.testResults)) {
          totals[skipped ? 'skipped' : passed ? 'passed' : 'failed']++;
        }
        if (!session.passed && totals.failed === failedBefore) totals.failed++;
      }
      // The runner redraws its progress report after its reporters have stopped.
      process.once('exit', () =>
        console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`),
      );
    },
  };
}
