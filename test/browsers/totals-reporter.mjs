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

/**
 * Ends the output with why tests were skipped, and with `N passed, N failed, N skipped`.
 * @param skips The number of skipped tests for each reason.
 */
export function totalsReporter(skips) {
  return {
    stop({ sessions }) {
      const { passed, failed, skipped } = totalsOf(sessions);
      // The runner redraws its report after its reporters have stopped.
      process.once('exit', () => {
        for (const [reason, count] of skips) console.log(`Skipped ${count}: ${reason}.`);
        console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
      });
    },
  };
}
