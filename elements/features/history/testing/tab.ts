import { frame, page, stackOf } from '../../../../test/helpers/page.js';
import { engine } from '../../../../test/input/index.js';

const loaded = (iframe) =>
  new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));

/**
 * A browser refuses more writes to the history than this. WebKit counts a page and its frames
 * together.
 */
const RATE_LIMIT = { writes: engine === 'webkit' ? 100 : 200, ms: 10_000 };
/** More than one test, or one burst of the random walk, makes. */
const WRITES_NEEDED = 40;
/** Their times, to which each frame adds its own. */
const writes = (window.historyWrites = []);

export async function clearOfRateLimit() {
  const oldest = () => writes[writes.length + WRITES_NEEDED - RATE_LIMIT.writes];
  while (Date.now() - oldest() <= RATE_LIMIT.ms) await frame();
}

/** Earlier files may have filled the tab's history, whose length then says nothing. */
export async function makeRoom(entries) {
  const push = () => {
    history.pushState(null, '');
    writes.push(Date.now());
  };
  for (let count = 0; count <= entries; count++) push();
  await new Promise((resolve) => {
    addEventListener('popstate', resolve, { once: true });
    history.go(-entries - 1);
  });
  push();
}

/** The page in a frame of its own, so that its history is real and a reload is too. */
export async function open(suffix = '', file = 'history.html', prepare = undefined) {
  const iframe = Object.assign(document.createElement('iframe'), {
    src: (file.startsWith('/') ? '' : '/elements/features/history/testing/') + file + suffix,
  });
  iframe.style.cssText = 'width:400px;height:400px;border:0';
  const { root } = await page('');
  // In an entry that an earlier test's frame has used, WebKit confuses the two frames.
  history.pushState(null, '');
  writes.push(Date.now());
  root.append(iframe);
  await loaded(iframe);
  const view = iframe.contentWindow;
  await prepare?.(view);
  const tab = {
    view,
    get space() {
      return view.document.querySelector('screen-space');
    },
    $: (selector) => view.document.querySelector(selector),
    state: async () => (
      await tab.space.settled(),
      `${stackOf(tab.space)} ${view.location.hash}`.trim()
    ),
    /** Traverses as the user does, and waits for the browser to get there. */
    async go(delta) {
      const arrived = new Promise((resolve) =>
        view.addEventListener('popstate', resolve, { once: true }),
      );
      view.history.go(delta);
      await arrived;
    },
    /** Loads another page, in a new entry. */
    async visit(address) {
      view.location.assign(new URL(address, view.location.href));
      await loaded(iframe);
      await tab.space.settled();
      await frame();
    },
    reload: async () => (view.location.reload(), loaded(iframe)),
  };
  await tab.space.settled();
  // Firefox does not count a frame's history from inside its load event.
  await frame();
  return tab;
}
