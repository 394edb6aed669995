/** Still a transition of a few frames, for tests in which its length is not the subject. */
export const QUICK_DURATION = '50ms';

/** Every space in a document inherits the pace, unless it is given another. */
export function quicken({ documentElement }: Document): void {
  documentElement.style.setProperty('--screen-duration', QUICK_DURATION);
}

/** For all tests of the surrounding suite or file. */
export function quickTransitions(): void {
  beforeEach(() => quicken(document));
  afterEach(() => {
    document.documentElement.style.removeProperty('--screen-duration');
  });
}
