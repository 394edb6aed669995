import { expect } from '@open-wc/testing';
import { page, record, stackOf, until } from '../../../test/helpers/page.js';
import { rejectionOf } from '../../../test/helpers/reports.js';
import { clearOfRateLimit } from '../history/testing/tab.js';
import { openShop, SHOP } from '../paths/testing/shop.js';

const { fetch: realFetch } = window;
let fetched;
let isOffline;
let count = 0;

beforeEach(() => {
  fetched = [];
  isOffline = false;
  window.fetch = (url, options) => {
    fetched.push(`${url}`.replace(/.*\/parts\//, ''));
    return isOffline ? Promise.reject(new Error('offline')) : realFetch(url, options);
  };
});
afterEach(() => (window.fetch = realFetch));

/** Each test has a folder of its own, since a file is fetched only once. */
const app = (file, attributes = '') =>
  page(`<screen-space style="height:400px;--screen-duration:30ms">
    <game-screen name="A"><button data-screen-add="B" id="open">B</button></game-screen>
    <game-screen name="B" ${attributes} src="${file.includes('//') ? file : `/${++count}/parts/${file}`}"></game-screen>
    <game-screen name="C"></game-screen><game-screen name="D"></game-screen>
  </screen-space>`);
const holding = (html) => `file?body=${encodeURIComponent(html)}`;

describe('src', () => {
  it('is fetched when the screen is first added, once, and stamped before each wake', async () => {
    const { space, B } = await app(holding('<input><b data-screen-param="n"></b>'));
    const atWake = [];
    B.addEventListener('screen-wake', () => atWake.push(B.querySelector('b').textContent));
    expect(fetched).to.eql([]);
    const added = space.add('B', { params: { n: 1 } });
    expect([space.transiting, space.focused.name]).to.eql([false, 'A']);
    await added;
    B.querySelector('input').value = 'Ann';
    await space.add('C');
    await space.add('D');
    expect(B.querySelector('input')).to.be.null;
    await space.popTo('B');
    expect(B.querySelector('input').value).to.equal('Ann');
    await space.pop();
    space.add('B', { params: { n: 2 } });
    expect([space.transiting, atWake, fetched.length]).to.eql([true, ['1', '1', '2'], 1]);
  });

  it('is filled from the params of each copy', async () => {
    const { space } = await app('item-:id.html?lang=:lang', 'multiple');
    await Promise.all(
      [1, 1, 'é?#%2e'].map((id) => space.add('B', { params: { id, lang: 'a&b' } })),
    );
    const last = 'item-%C3%A9%3F%23%252e.html';
    expect(fetched).to.eql(['item-1.html?lang=a%26b', `${last}?lang=a%26b`]);
    expect(space.screens.slice(0, 2).map(({ textContent }) => textContent)).to.eql([
      last,
      'item-1.html',
    ]);
  });

  it('fetches nothing for a param that is missing or is no one segment', async () => {
    const { space } = await app(':id/item.html');
    for (const id of ['..', '.', '', 'a/b', '..\\a', '//example.invalid']) {
      expect(await rejectionOf(space.add('B', { params: { id } }))).to.match(
        /"B".*"id" must be one segment/,
      );
    }
    expect(await rejectionOf(space.add('B'))).to.contain('it needs the param "id"');
    expect([fetched, stackOf(space)]).to.eql([[], 'A']);
  });

  for (const [file, cause] of [
    ['file?status=404', 'the server answered 404'],
    ['file?type=application/json', 'with application/json, and not text/html'],
    ['file?size=1000001', 'larger than 1000000 bytes'],
    [holding('<screen-space history></screen-space>'), "the app's own page"],
    ['https://example.invalid/file.html', "not on the page's own origin"],
  ]) {
    it(`rejects, naming the screen, if ${cause}`, async () => {
      const { space } = await app(file);
      expect(await rejectionOf(space.add('B')))
        .to.contain('Cannot load "B"')
        .and.contain(cause);
      expect(stackOf(space)).to.equal('A');
    });
  }

  it('reads the charset that the server names, and runs no script', async () => {
    const html = 'é<script>window.hasRun = true</script>';
    const { space, B } = await app(`${holding(html)}&latin1=1&type=text/html;charset=latin1`);
    await space.add('B');
    await space.add('C');
    expect([B.textContent[0], window.hasRun]).to.eql(['é', undefined]);
  });

  it('is tried again after a failure, which a button tells of', async () => {
    const { space, open, B } = await app('file');
    const errors = record(space, 'screen-error');
    space.addEventListener('screen-error', (event) => event.preventDefault());
    isOffline = true;
    open.click();
    await until(() => errors.length);
    expect([errors[0].name, stackOf(space)]).to.eql(['B', 'A']);
    isOffline = false;
    open.click();
    await until(() => space.focused === B);
    expect(B.textContent).to.equal('file');
  });

  it('is tried again for a covered screen only when that is to show', async () => {
    const { space, B } = await app('file');
    space.addEventListener('screen-error', (event) => event.preventDefault());
    isOffline = true;
    await space.setStack(['A', 'B', 'C']);
    await space.settled();
    await until(() => B.awake);
    expect([await rejectionOf(space.pop()), stackOf(space), fetched.length]).to.eql([
      `Cannot load "B" from ${B.src}: offline`,
      'ABC',
      2,
    ]);
    isOffline = false;
    await space.pop();
    expect([space.focused, B.textContent]).to.eql([B, 'file']);
  });
});

describe('src, in a page of its own,', () => {
  beforeEach(clearOfRateLimit);
  const withSrc = (src) => SHOP.replace('path="/account"', `path="/account" src="${src}"`);

  it('is relative to the base, whatever the path', async () => {
    const { $, view } = await openShop('/shop/account/orders/1', {
      markup: withSrc('parts/account.html'),
    });
    await until(() => $('[name=account] p'));
    const names = view.performance.getEntriesByType('resource').map(({ name }) => name);
    expect(names).to.include(`${location.origin}/shop/parts/account.html`);
  });

  it('works under Trusted Types, by its named policy', async () => {
    const policy = "require-trusted-types-for 'script'; trusted-types lit-html screen-space";
    const prepare = (view) =>
      view.addEventListener('DOMContentLoaded', () => {
        const meta = view.document.createElement('meta');
        view.document.head.append(
          Object.assign(meta, { httpEquiv: 'Content-Security-Policy', content: policy }),
        );
      });
    const { space, view } = await openShop('/shop/', {
      markup: withSrc('parts/account.html'),
      prepare,
    });
    if (view.trustedTypes)
      expect(() => (view.document.createElement('p').innerHTML = 'x')).to.throw();
    await space.add('account');
    expect(space.current.querySelector('p').textContent).to.equal('account.html');
  });

  it('gets the features that it uses from the autoloader', async () => {
    const markup = withSrc(
      `parts/${holding('<flick-scroller loop dots snap="page" axis="x"><p>1</p><p>2</p></flick-scroller>')}`,
    );
    const { space } = await openShop('/shop/account', { markup, entry: 'auto' });
    await until(() =>
      space.current.querySelector('flick-scroller').shadowRoot.querySelector('[part~=dot]'),
    );
  });
});
