// A page that loads our script and a library, as its user would write it.
import { expect } from '@open-wc/testing';
import { MAIN, openPage } from '../pages/open-page.js';
import { resetInput } from '../input/index.js';

const PACKAGES = '/test/libraries/node_modules';

export const script = (path, attributes = '') =>
  `<script src="${PACKAGES}/${path}" ${attributes}></script>`;
export const stylesheet = (path) => `<link rel="stylesheet" href="${PACKAGES}/${path}">`;

/** Screen B, with that content, on top of A. */
export const onTop = (
  content,
  attributes = '',
) => `<screen-space initial="A B" style="--screen-duration:50ms">
  <game-screen name="A"></game-screen><game-screen name="B" ${attributes}>${content}</game-screen>
  <game-screen name="C"></game-screen><game-screen name="D"></game-screen></screen-space>`;

const DOCS = await (await fetch('/docs/libraries.md')).text();

/** The docs' own lines for a library, as tags. */
export function recipe(heading) {
  const section = DOCS.split('\n## ').find((text) => text.startsWith(heading));
  const tags = { css: 'style', js: 'script' };
  return [...section.matchAll(/```(css|js)\n([^]*?)```/g)]
    .map(([, language, code]) => `<${tags[language]}>${code}</${tags[language]}>`)
    .join('');
}

let view;

export async function openApp(markup) {
  view = await openPage(MAIN + markup);
  const $ = (selector) => view.document.querySelector(selector);
  const space = $('screen-space');
  await space.settled();
  return {
    view,
    space,
    $,
    stack: () =>
      space.screens
        .map(({ name }) => name)
        .reverse()
        .join(' '),
    async sleepAndWake() {
      for (const cover of 'CD') await space.add(cover);
      await space.popTo('B');
    },
  };
}

afterEach(async () => {
  await resetInput();
  expect(view.complaints).to.eql([]);
});
