// What the bindings' tests need of a framework, so that each test is written once for both.
import { fixtureSync, html } from '@open-wc/testing';
import { quickTransitions } from '../../helpers/pace.js';
import { resetInput } from '../../input/index.js';
import { forbidComplaints } from '../complaints.js';

const PAGE_URL = location.href;

export interface App {
  /** Renders the app's root again, and resolves once that is in the page. */
  update(): Promise<void>;
  unmount(): void;
}

export interface Binding {
  Space: unknown;
  Screen: unknown;
  /** As the binding's own, with any refs unwrapped. */
  useSpace();
  useScreen();
  useMessages(from?: unknown);
  /** Gives `{ value }`, a piece of the component's state. */
  useValue(initial: unknown);
  /** Gives a `ref` for an element. */
  useElement();
  /** Runs once the component is in the page. What it returns is called when the component goes. */
  useMounted(effect: () => unknown): void;
  /** Gives the value that the app provides at its root, which is "from the app". */
  useProvided();
  h(type: unknown, props?: object | null, ...children: unknown[]): unknown;
  /** `use` calls the hooks, and `render` gets what it returned. */
  component(use: () => unknown, render: (used) => unknown): unknown;
  /** A lazy component that calls `load` again after a failure, as the docs have it. */
  lazy(load: () => Promise<unknown>): unknown;
  /** A component that waits for data, by `use` or an async `setup`. */
  awaiting(data: Promise<unknown>, render: (data) => unknown): unknown;
  /** @param onError Stands for the app's error boundary or `errorHandler`. */
  mount(container: Element, render: () => unknown, onError: (error: Error) => void): App;
  hydrate(container: Element, render: () => unknown): App;
  renderOnServer(render: () => unknown): Promise<string>;
}

/** Call it in a suite. Each test can then start one app, which is taken down after it. */
export function useApps(binding: Binding) {
  let app: App | undefined;
  const errors: string[] = [];
  const container = () => fixtureSync(html`<div></div>`);
  const found = (root: Element) => {
    const unmount = () => {
      app?.unmount();
      app = undefined;
    };
    return { space: root.querySelector('screen-space')!, update: app!.update, unmount, errors };
  };

  afterEach(async () => {
    await resetInput();
    app?.unmount();
    app = undefined;
    history.replaceState(null, '', PAGE_URL);
    const unexpected = errors.splice(0);
    if (unexpected.length) throw new Error(`The app got: ${unexpected.join('\n')}`);
  });
  quickTransitions();
  forbidComplaints();

  return {
    mount(render: () => unknown) {
      const root = container();
      app = binding.mount(root, render, ({ message }) => errors.push(message));
      return found(root);
    },
    /** @param beforeHydration Is given the space, while the page is only the server's HTML. */
    async hydrate(render: () => unknown, beforeHydration?: (space) => unknown) {
      const root = container();
      root.innerHTML = await binding.renderOnServer(render);
      await beforeHydration?.(root.querySelector('screen-space'));
      app = binding.hydrate(root, render);
      return found(root);
    },
  };
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Lets every microtask run, and nothing else: no frame, no timer and no input. */
export async function microtasks(): Promise<void> {
  for (let turn = 0; turn < 200; turn++) await undefined;
}
