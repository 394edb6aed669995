import { expect, fixture, waitUntil } from '@open-wc/testing';
import { heldFile } from '../../src/messages/testing/files.js';
import { warnedBy } from '../../test/helpers/reports.js';
import { loggedBy, pageWith, shown, TITLE } from '../message-bundle/testing/page.js';

describe('<message-text>', () => {
  it('shows its own content until the bundle has loaded, and leaves that content in place', async () => {
    const file = heldFile();
    const { bundle, text } = await pageWith(TITLE, { 'shop.properties': file.read });
    await text.updateComplete;
    expect(shown(text)).to.equal('Loading');
    file.arrive('m.title=Shop');
    await bundle.ready;
    expect([shown(text), text.textContent]).to.eql(['Shop', 'Loading']);
  });

  it('shows its own content outside any bundle', async () => {
    expect(shown(await fixture(TITLE))).to.equal('Loading');
  });

  it('follows message and args, as attributes and as properties', async () => {
    const { bundle, text } = await pageWith(
      '<message-text message="m.gems" args="[1]"></message-text>',
    );
    await bundle.ready;
    const after = async (properties) => {
      await Object.assign(text, properties).updateComplete;
      return shown(text);
    };
    expect(shown(text)).to.equal('a gem');
    expect(await after({ args: [1200] })).to.equal('1,200 gems');
    expect(await after({ args: '[3]' })).to.equal('3 gems');
    expect(await after({ message: 'm.bought|~Ann', args: ['m.title'] })).to.equal(
      'Ann bought m.title',
    );
  });

  it('keeps properties that were set before its upgrade', async () => {
    const { bundle } = await pageWith('');
    const text = document.implementation.createHTMLDocument().createElement('message-text');
    bundle.append(Object.assign(text, { message: 'm.gems', args: [3] }));
    await bundle.ready;
    expect(shown(text)).to.equal('3 gems');
  });

  it('loads the bundle of a qualified key when it needs it', async () => {
    const { page, bundle, text, requests } = await pageWith(TITLE);
    await bundle.ready;
    expect(requests).not.to.include('arms.properties');
    text.message = 'm.bought|~Ann|%arms:m.sword';
    await waitUntil(() => shown(text) === 'Ann bought a sword');
    page.lang = 'de';
    await bundle.ready;
    expect(shown(text)).to.equal('Ann bought ein Schwert');
  });

  it('takes the language of the place that it moves to', async () => {
    const { bundle, text } = await pageWith(`${TITLE}<p lang="fr"></p>`);
    await bundle.ready;
    bundle.lastChild.append(text);
    await waitUntil(() => shown(text) === 'Boutique');
  });

  it("finds the bundle from inside another component's shadow root", async () => {
    const { bundle } = await pageWith('<div lang="de"></div>');
    const root = bundle.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = TITLE;
    await bundle.ready;
    expect(shown(root.firstChild)).to.equal('Laden');
  });

  it('makes no markup of a message or an argument', async () => {
    const { bundle, text } = await pageWith(
      `<message-text message="m.bold" args='["<img>"]'></message-text>`,
    );
    await bundle.ready;
    expect([shown(text), text.shadowRoot.childElementCount]).to.eql(['<b><img></b>', 0]);
  });

  it('shows a missing key, which is reported once', async () => {
    const logged = await loggedBy(async () => {
      const { bundle, texts } = await pageWith(
        '<message-text message="m.no" args="[1]"></message-text>'.repeat(2),
      );
      await bundle.ready;
      expect(texts()).to.eql(['m.no(1)', 'm.no(1)']);
    });
    expect(logged).to.eql(['The key "m.no" is missing from the bundle "shop" (en)']);
  });

  it('warns of args that are no JSON array, and goes without', async () => {
    const warnings = await warnedBy(async () => {
      const { bundle, text } = await pageWith(
        '<message-text message="m.title" args="3, 4"></message-text>',
      );
      await bundle.ready;
      expect([shown(text), text.args]).to.eql(['Shop', []]);
    });
    expect(warnings).to.eql([
      '<message-text>: args must be a JSON array such as [3, "Ann"], not 3, 4',
    ]);
  });

  it('gives a button its accessible name', async () => {
    const { page, bundle } = await pageWith(
      '<button><message-text message="m.title"></message-text></button>',
    );
    await bundle.ready;
    await expect(page).to.be.accessible();
  });
});
