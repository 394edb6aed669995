import { spawn, spawnSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import WebSocket from 'ws';
import { firstAnswer, freePort, HOST } from './local-port.mjs';

/** Debian's own, which alone sees the modules of Debian's packages. */
const PYTHON = process.env.QT_PYTHON_PATH ?? '/usr/bin/python3';
const HOST_SCRIPT = fileURLToPath(new URL('qt-host.py', import.meta.url));

const FLAGS = [
  '--disable-gpu',
  '--touch-events=enabled',
  '--disable-background-networking',
  '--disable-quic',
  // Else a new page drops all input until it has painted some content, or for half a second.
  '--allow-pre-commit-input',
];

/** Throws with what to install. */
export function checkQt(major) {
  const { status } = spawnSync(PYTHON, ['-c', `import PyQt${major}.QtWebEngineWidgets`]);
  if (status === 0) return;
  throw new Error(
    `Qt ${major}'s WebEngine was not found. Install it (on Debian 12: apt install python3-pyqt${major}.qtwebengine), or set QT_PYTHON_PATH.`,
  );
}

/** The DevTools protocol, as far as `send(method, params)`. `events` emits its events. */
async function connect(url, events) {
  const socket = new WebSocket(url, { perMessageDeflate: false });
  const waiting = new Map();
  let lastId = 0;
  socket.on('message', (text) => {
    const { id, method, ...answer } = JSON.parse(text);
    if (method) events.emit(method);
    waiting.get(id)?.(answer);
    waiting.delete(id);
  });
  socket.on('close', () => {
    for (const settle of waiting.values()) settle({ error: { message: 'it has closed' } });
  });
  await once(socket, 'open');
  return async (method, params = {}) => {
    lastId++;
    socket.send(JSON.stringify({ id: lastId, method, params }));
    const { result, error } = await new Promise((resolve) => waiting.set(lastId, resolve));
    if (error) throw new Error(`Qt WebEngine refused ${method}: ${error.message}`);
    return result;
  };
}

/**
 * Starts one view of Qt WebEngine. `send` is its DevTools protocol, and `order` goes to qt-host.py.
 */
export async function startQt(major) {
  const port = await freePort();
  const env = {
    ...process.env,
    QT_QPA_PLATFORM: 'offscreen',
    QT_QUICK_BACKEND: 'software',
    QTWEBENGINE_CHROMIUM_FLAGS: FLAGS.join(' '),
    QTWEBENGINE_REMOTE_DEBUGGING: `${HOST}:${port}`,
    ...(process.getuid?.() === 0 && { QTWEBENGINE_DISABLE_SANDBOX: '1' }),
  };
  // It ends when its input does, so it cannot outlive this process.
  const child = spawn(PYTHON, [HOST_SCRIPT, major], { env, stdio: ['pipe', 'pipe', 'ignore'] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const { webSocketDebuggerUrl } = await firstAnswer(child, 'Qt WebEngine', async () => {
    const targets = await (await fetch(`http://${HOST}:${port}/json/list`)).json();
    return targets.find(({ type }) => type === 'page');
  });
  const events = new EventEmitter();
  const send = await connect(webSocketDebuggerUrl, events);
  await send('Emulation.setFocusEmulationEnabled', { enabled: true });
  await send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 2 });
  return {
    send,
    events,
    async order(order) {
      child.stdin.write(`${JSON.stringify(order)}\n`);
      const { done } = await answers.next();
      if (done) throw new Error(`qt-host.py ended at ${JSON.stringify(order)}.`);
    },
    close: () => child.stdin.end(),
  };
}
