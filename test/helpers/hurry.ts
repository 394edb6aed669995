// For tests of a user who does not wait.
import { CRAWL, page } from './page.js';

/**
 * A 400 by 400 space whose transitions take minutes, so that all that follows one comes early.
 * `screens` has each screen's content, under its name and attributes.
 */
export function crawling(screens: Record<string, string>, attributes = '') {
  const markup = Object.entries(screens).map(([tag, content]) => {
    const [name, ...more] = tag.split(' ');
    return `<game-screen name="${name}" ${more.join(' ')}>${content}</game-screen>`;
  });
  return page(
    `<screen-space ${attributes} style="width:400px;height:400px;${CRAWL}">${markup.join('')}</screen-space>`,
  );
}

/** Collects the ids of what is clicked. A tap that falls through to the space presses nothing. */
export function clicksIn(root: Element) {
  const ids = [];
  const note = ({ target }) => target.localName === 'screen-space' || ids.push(target.id);
  root.addEventListener('click', note, true);
  return ids;
}

export const focusedId = () =>
  document.activeElement.id || document.activeElement.getAttribute('name');
