import { within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { afterEach, beforeEach, expect, vi } from 'vitest';

/** Gives each test an empty page, and fails the test if anything is thrown or logged. */
export function pageIn(window) {
  const { document } = window;
  const noise = [];
  window.addEventListener('error', ({ error }) => noise.push(error?.stack));

  beforeEach(() => {
    for (const method of ['error', 'warn', 'info', 'log']) {
      vi.spyOn(console, method).mockImplementation((first) => noise.push(first?.stack ?? first));
    }
  });

  afterEach(async () => {
    vi.useRealTimers();
    await page.clear();
    window.history.replaceState(null, '', '/');
    vi.restoreAllMocks();
    expect(noise.splice(0)).toEqual([]);
  });

  const page = {
    window,
    document,
    /** Fake timers reach only the window that Vitest has made. */
    hasFakeTimers: window === globalThis,
    get user() {
      return userEvent.setup({ document });
    },
    find: (selector) => document.querySelector(selector),
    button: (text) => within(document.body).getByText(text),

    /** Resolves to the outermost space, once that has started. */
    async show(html) {
      document.body.innerHTML = html;
      const space = document.querySelector('screen-space');
      await space?.settled();
      return space;
    },

    async clear() {
      document.body.innerHTML = '';
      // A space waits for a microtask, in case it is only being moved.
      await Promise.resolve();
    },
  };
  return page;
}

export function namesIn(space) {
  return [...space.screens].map(({ name }) => name).reverse();
}
