import { expect } from '@open-wc/testing';
import { report } from './errors.js';

describe('report, in a browser without reportError', () => {
  /** Gives the event that the window was sent. */
  function eventFor(error: unknown): ErrorEvent {
    const { reportError, dispatchEvent } = globalThis;
    let sent;
    // The test runner would take a real one for a failure.
    const intercept = (event) => {
      sent = event;
      return false;
    };
    Object.assign(globalThis, { reportError: undefined, dispatchEvent: intercept });
    try {
      report(error);
    } finally {
      Object.assign(globalThis, { reportError, dispatchEvent });
    }
    return sent;
  }

  it('sends the window an error event', () => {
    const error = new RangeError('too far');
    expect(eventFor(error)).to.include({ type: 'error', error, message: 'RangeError: too far' });
  });

  it('takes a value that has no string form', () => {
    const error = Object.create(null);
    expect(eventFor(error).error).to.equal(error);
  });
});
