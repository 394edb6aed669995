// The old Chromiums of Debian 12's Qt WebEngine.
import { FLOOR } from '../../scripts/floor.mjs';
import { applyImportMapOf } from './import-map.mjs';
import { QtDriver } from './qt-driver.mjs';
import { checkQt, startQt } from './qt-session.mjs';

/** Each is a process of its own, since the input of one would hold up another's. */
const VIEWS = 4;

const LACKS = {
  'history-swipe': 'Qt has no history swipe',
  'device-scale': 'Qt has one pixel ratio',
  hide: 'the driver cannot hide the view',
  print: 'the driver does not print',
  film: 'the driver cannot film the display',
  'modern-overflow': 'a plain flex or grid box does not scroll that far in old Chromium',
  'safe-area': 'the driver cannot give the window a notch',
};

/** The runner's script wants `structuredClone`. As a global, it would hide a use of ours. */
const runnerWithoutClone = {
  name: 'runner-without-clone',
  transform({ path, body }) {
    if (path !== '/__web-dev-server__web-socket.js') return undefined;
    return `const structuredClone = (value) => value; ${body}`;
  },
};

/** @param major Qt's version. */
export default function qt(major) {
  checkQt(major);
  const drivers = new Map();
  const launcher = {
    name: `Qt ${major} WebEngine`,
    type: 'qt',
    async startSession(sessionId, url) {
      // A new process has no history, storage or input left from another file.
      const driver = new QtDriver(await startQt(major));
      drivers.set(sessionId, driver);
      await driver.open(url);
    },
    async stopSession(sessionId) {
      drivers.get(sessionId)?.session.close();
      drivers.delete(sessionId);
      return {};
    },
    isActive: (sessionId) => drivers.has(sessionId),
    async getBrowserUrl(sessionId) {
      const { frameTree } = await drivers.get(sessionId).session.send('Page.getFrameTree');
      return frameTree.frame.url;
    },
    startDebugSession: () => Promise.reject(new Error('Qt has no debug session.')),
    async stop() {
      for (const { session } of drivers.values()) session.close();
    },
  };
  return {
    launcher,
    target: FLOOR,
    plugins: [runnerWithoutClone],
    middleware: major === 5 ? [applyImportMapOf('test/pages/modules.html')] : [],
    concurrency: VIEWS,
    lacks: LACKS,
    driver: (id) => drivers.get(id),
  };
}
