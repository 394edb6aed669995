// React's development build, which has its warnings and StrictMode. It comes only as CommonJS,
// which the runner cannot import.
import type * as ReactTypes from 'react';

const FILES = {
  scheduler: 'scheduler/cjs/scheduler',
  react: 'react/cjs/react',
  'react-dom': 'react-dom/cjs/react-dom',
  client: 'react-dom/cjs/react-dom-client',
  server: 'react-dom/cjs/react-dom-server-legacy.browser',
};

const modules: Record<string, object> = {};
for (const [name, file] of Object.entries(FILES)) {
  // Chromium 87 has no top-level await.
  const request = new XMLHttpRequest();
  request.open('GET', `/node_modules/${file}.development.js`, false);
  request.send();
  const run = new Function('module', 'exports', 'require', 'process', request.responseText);
  const exports = (modules[name] = {});
  run({ exports }, exports, (id: string) => modules[id], { env: { NODE_ENV: 'development' } });
}

interface Root {
  render(node: ReactTypes.ReactNode): void;
  unmount(): void;
}

export const React = modules.react as typeof ReactTypes;
export const { flushSync } = modules['react-dom'] as { flushSync(action: () => void): void };
export const { renderToString } = modules.server as {
  renderToString(node: ReactTypes.ReactNode): string;
};
export const { createRoot, hydrateRoot } = modules.client as {
  createRoot(container: Element): Root;
  hydrateRoot(container: Element, node: ReactTypes.ReactNode): Root;
};
