import { stackOf } from '../../../../test/helpers/page.js';
import { open } from './tab.js';

afterEach(() => delete window.onOpen);

/** The page with tabs. `onOpen` hears each `screen-open`, from the first. */
export async function openTabs(suffix = '', onOpen = undefined) {
  window.onOpen = onOpen;
  return withTabs(await open(suffix, 'tabs.html'));
}

export function withTabs(tab) {
  const inner = (name) => tab.$(`screen-space[name=${name}]`);
  return Object.assign(tab, {
    inner,
    select: (name) => (tab.$('screen-tabs').selected = name),
    /** The outer stack, each tab's with the selected one in brackets, and the fragment. */
    async all() {
      await tab.space.settled();
      const { selected } = tab.$('screen-tabs');
      const stacks = ['home', 'find'].map((name) =>
        name === selected ? `[${stackOf(inner(name))}]` : stackOf(inner(name)) || '-',
      );
      return [stackOf(tab.space), ...stacks, tab.view.location.hash].join(' ').trim();
    },
    async type(fragment) {
      const arrived = new Promise((resolve) =>
        tab.view.addEventListener('popstate', resolve, { once: true }),
      );
      tab.view.location.hash = fragment;
      await arrived;
    },
  });
}
