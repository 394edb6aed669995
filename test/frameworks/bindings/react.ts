import * as ours from '../../../elements/bindings/react/index.js';
import { createRoot, flushSync, hydrateRoot, React, renderToString } from '../react.js';
import type { Binding } from './binding.js';

const { Component, createContext, createElement: h, StrictMode, use, useEffect, useState } = React;

const Provided = createContext('');

class Boundary extends Component {
  state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  componentDidCatch(error) {
    this.props.onError(error);
  }
  render() {
    return this.state.hasFailed ? null : this.props.children;
  }
}

const Root = ({ render }) => render();

function tree(render, onError?) {
  const app = h(Provided, { value: 'from the app' }, h(Root, { render }));
  return h(StrictMode, null, h(Boundary, { onError }, app));
}

function appOf(root, render, onError?) {
  return {
    update: async () => flushSync(() => root.render(tree(render, onError))),
    unmount: () => root.unmount(),
  };
}

export const react: Binding = {
  ...ours,
  h,
  useValue(initial) {
    const [value, set] = useState(initial);
    return Object.defineProperty({}, 'value', { get: () => value, set });
  },
  useElement: () => React.useRef(null),
  useMounted: (effect) => useEffect(effect, []),
  useProvided: () => use(Provided),
  component: (useAll, render) => () => render(useAll()),
  lazy(load) {
    // React's `lazy` keeps its first failure for good, so each stay makes another after one.
    let hasFailed = false;
    const make = () =>
      React.lazy(() =>
        load().then(
          (component) => ({ default: component }),
          (error) => {
            hasFailed = true;
            throw error;
          },
        ),
      );
    let Lazy = make();
    const renew = () => {
      if (hasFailed) Lazy = make();
      hasFailed = false;
    };
    document.addEventListener('screen-error', renew, true);
    return () => h(Lazy);
  },
  awaiting: (data, render) => () => render(use(data)),
  mount(container, render, onError) {
    const app = appOf(createRoot(container, { onCaughtError() {} }), render, onError);
    app.update();
    return app;
  },
  hydrate: (container, render) => appOf(hydrateRoot(container, tree(render)), render),
  renderOnServer: async (render) => renderToString(tree(render)),
};
