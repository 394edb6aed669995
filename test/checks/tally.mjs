const totals = { passed: 0, failed: 0 };

process.once('exit', () => console.log(`${totals.passed} passed, ${totals.failed} failed`));

/**
 * Runs one check and prints how it went. Resolves to whether it passed; a failure also fails the
 * process.
 */
export async function check(name, action) {
  try {
    await action();
    totals.passed++;
    console.log(`ok    ${name}`);
    return true;
  } catch (error) {
    totals.failed++;
    process.exitCode = 1;
    console.log(`FAIL  ${name}\n${error.message.replace(/^/gm, '      ')}`);
    return false;
  }
}
