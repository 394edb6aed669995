import { fixture } from '@open-wc/testing';
import { serve } from '../../../src/messages/testing/server.js';
import '../../message-text/define.js';

/** The translations are machine-made. */
export const FILES = {
  'shop.properties':
    'm.title=Shop\nm.gems.1=a gem\nm.gems.n={0} gems\nm.bought={0} bought {1}\nm.bold=<b>{0}</b>',
  'shop_de.properties': 'm.title=Laden\nm.gems.n={0} Edelsteine',
  'shop_fr.properties': 'm.title=Boutique',
  'arms.properties': 'm.sword=a sword\nm.title=Arms',
  'arms_de.properties': 'm.sword=ein Schwert',
};

export const TITLE = '<message-text message="m.title">Loading</message-text>';

/** What a person reads in a <message-text>. */
export const shown = (text) =>
  (text.shadowRoot.querySelector('slot') ? text : text.shadowRoot).textContent;

/**
 * An English page with the content inside the bundle `shop`. The test may change `files` while it
 * runs.
 */
export async function pageWith(content, changedFiles = {}, attributes = '') {
  const files = { ...FILES, ...changedFiles };
  const { folder, requests } = serve(files);
  const page = await fixture(
    `<div lang="en"><message-bundle src="${folder}shop" ${attributes}>${content}</message-bundle></div>`,
  );
  const texts = () => [...page.querySelectorAll('message-text')].map(shown);
  return {
    page,
    bundle: page.firstElementChild,
    text: page.querySelector('message-text'),
    texts,
    files,
    folder,
    requests,
  };
}

/** The messages written to `console.error` while `action` runs. */
export async function loggedBy(action) {
  const original = console.error;
  const messages = [];
  console.error = (error) => messages.push(error.message);
  try {
    await action();
  } finally {
    console.error = original;
  }
  return messages;
}
