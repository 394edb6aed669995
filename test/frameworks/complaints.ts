/** Fails any test of the surrounding suite during which the framework or an element complains. */
export function forbidComplaints(): void {
  const { warn, error } = console;
  const complaints: string[] = [];
  beforeEach(
    () => void (console.warn = console.error = (...parts) => complaints.push(parts.join(' '))),
  );
  afterEach(function () {
    Object.assign(console, { warn, error });
    if (complaints.length)
      this.test.error(new Error(`The console got: ${complaints.splice(0).join('\n')}`));
  });
}
