// What the entries with every feature can do.
import { fireEvent } from '@testing-library/dom';
import { describe, expect, it, vi } from 'vitest';
import { namesIn } from './page.mjs';

const KEYS = '{ArrowDown}{ArrowRight}{ArrowUp}{ArrowLeft}{PageDown}{End}{Home}{Tab}';

const app = (attributes, more = '') => `<screen-space ${attributes}>
  <game-screen name="home">
    <button data-screen-add="shop" data-screen-params="id=7">Shop</button>
    <button data-screen-add="more" id="more">More</button>
  </game-screen>
  <game-screen name="shop" page-title="Shop">
    <b data-screen-param="id" data-screen-shared="id"></b><button data-screen-pop>Back</button>
  </game-screen>
  ${more}
</screen-space>`;

const TABS = `<screen-space history><game-screen name="main">
  <screen-tabs selected="home">
    <screen-space name="home">
      <game-screen name="feed"><button data-screen-add="post">Read</button></game-screen>
      <game-screen name="post"></game-screen>
    </screen-space>
    <screen-space name="search"><game-screen name="query"><input></game-screen></screen-space>
    <nav slot="bar">
      <button data-screen-tab="home">Home</button><button data-screen-tab="search">Search</button>
    </nav>
  </screen-tabs>
</game-screen></screen-space>`;

export function testFeatures(page) {
  const { show, button, find, document, window } = page;
  const eventually = (read) => expect.poll(read, { interval: 5 });

  it('an entry guard refuses and redirects', async () => {
    const space = await show(app('', '<game-screen name="more"></game-screen>'));
    space.addEventListener('screen-open', (event) => event.preventDefault(), { once: true });
    expect(await space.add('shop')).toBe(false);
    space.addEventListener('screen-open', (event) => event.redirect('more'), { once: true });
    await space.add('shop');
    expect(namesIn(space)).toEqual(['home', 'more']);
  });

  describe('history', () => {
    it('writes the URL and the title, and follows Back and Forward', async () => {
      const space = await show(app('history'));
      await page.user.click(button('Shop'));
      await space.settled();
      await eventually(() => window.location.hash).toBe('#/shop?id=7');
      expect([document.title, find('b').textContent]).toEqual(['Shop', '7']);
      window.history.back();
      await eventually(() => namesIn(space)).toEqual(['home']);
      window.history.forward();
      await eventually(() => namesIn(space)).toEqual(['home', 'shop']);
      await page.user.click(button('Back'));
      await eventually(() => window.location.hash).toBe('');
    });

    it('opens a deep link, and follows a change of the hash', async () => {
      window.history.replaceState(null, '', '#/shop?id=3');
      const space = await show(app('history', '<game-screen name="more"></game-screen>'));
      expect([namesIn(space), space.current.params.id]).toEqual([['home', 'shop'], '3']);
      // happy-dom fires no `popstate` for it.
      if (window.happyDOM) return;
      window.location.hash = '#/more';
      await eventually(() => namesIn(space)).toEqual(['home', 'more']);
    });

    it('writes paths', async () => {
      const space = await show(
        app('history base="/"', '<game-screen name="more" path="/p/:id"></game-screen>'),
      );
      await space.add('more', { params: { id: 4 } });
      await eventually(() => window.location.pathname).toBe('/p/4');
      window.history.back();
      await eventually(() => namesIn(space)).toEqual(['home']);
    });

    it('holds up no call under fake timers', async () => {
      vi.useFakeTimers();
      const space = await show(app('history'));
      await space.add('shop');
      await space.pop();
      await space.add('shop');
      expect(namesIn(space)).toEqual(['home', 'shop']);
      await vi.runAllTimersAsync();
    });
  });

  it('tabs keep a stack each, by clicks and by keys', async () => {
    const space = await show(TABS);
    await eventually(() => find('[name=home]').current?.name).toBe('feed');
    await page.user.click(button('Read'));
    await page.user.click(button('Search'));
    await space.settled();
    expect(find('[name=search]').current.name).toBe('query');
    expect(button('Search').getAttribute('aria-selected')).toBe('true');
    await page.user.keyboard('{ArrowLeft}');
    expect(find('screen-tabs').selected).toBe('home');
    expect(namesIn(find('[name=home]'))).toEqual(['feed', 'post']);
  });

  it.each(['sheet', 'sheet="0.4 1"', 'sheet direction="backward"', 'overlay closedby="any"'])(
    'a screen with %s opens and closes',
    async (attributes) => {
      const content = '<input autofocus><button data-screen-pop>Done</button>';
      const space = await show(
        app('', `<game-screen name="more" ${attributes}>${content}</game-screen>`),
      );
      await space.add('more');
      await page.user.keyboard(`a${KEYS}`);
      await page.user.click(button('Done'));
      expect(namesIn(space)).toEqual(['home']);
      await page.user.click(button('More'));
      await page.user.keyboard('{Escape}');
      expect(namesIn(space)).toEqual(['home']);
    },
  );

  it('a template keeps what was typed while it sleeps', async () => {
    const form = '<game-screen name="more"><template><input name="a"></template></game-screen>';
    const space = await show(app('', `${form}<game-screen name="last"></game-screen>`));
    await space.add('more');
    await page.user.type(find('input'), 'Ann');
    await space.add('shop');
    await space.add('last');
    expect(find('input')).toBe(null);
    await space.popTo('more');
    expect(find('input').value).toBe('Ann');
  });

  it('a screen that loads for long shows the spinner', async () => {
    const space = await show(app(''));
    const load = eventually(() => find('[aria-busy]'))
      .not.toBe(null)
      .then();
    find('[name=shop]').addEventListener('screen-wake', (event) => event.waitUntil(load));
    expect(await space.add('shop')).toBe(true);
  });

  it('a scroller takes dots, loop and refresh', async () => {
    const scrollers = `<flick-scroller axis="x" snap="page" dots loop><p>1</p><p>2</p></flick-scroller>
      <flick-scroller refresh><button>Row</button></flick-scroller>`;
    const space = await show(app('', `<game-screen name="more">${scrollers}</game-screen>`));
    await space.add('more');
    find('flick-scroller').index = 1;
    find('flick-scroller').append(document.createElement('p'));
    fireEvent.wheel(find('p'), { deltaX: 100 });
    await page.user.click(find('p'));
    await page.user.keyboard(KEYS);
    await page.user.click(button('Row'));
    await page.user.keyboard(KEYS);
    expect(await space.pop()).toBe(true);
  });

  it('controls take Enter and Back', async () => {
    const space = await show(app('controls focus-follows-pointer stage="1920x1080"'));
    await page.user.hover(button('More'));
    await page.user.keyboard(KEYS);
    button('Shop').focus();
    await page.user.keyboard('{Enter}');
    expect(space.current.name).toBe('shop');
    button('Back').focus();
    button('Back').remove();
    await page.user.keyboard(`${KEYS}{Escape}`);
    expect([space.current.name, document.activeElement]).toEqual(['home', button('Shop')]);
  });

  it('a game plays until Escape pauses it', async () => {
    const level =
      '<game-screen name="more" gameplay pause="paused"><canvas></canvas></game-screen>';
    const space = await show(app('', `${level}<game-screen name="paused" overlay></game-screen>`));
    await space.add('more');
    // A JSDOM is hidden unless it pretends to be visual.
    expect(find('[gameplay]').playing).toBe(!document.hidden);
    await page.user.click(find('canvas'));
    await page.user.keyboard('{ArrowUp}{Escape}');
    expect([space.current.name, find('[gameplay]').playing]).toEqual(['paused', false]);
  });

  it('an idle space starts over, and leaves no timer once it is removed', async () => {
    vi.useFakeTimers();
    const space = await show(
      app('idle-timeout="60s" history controls', '<game-screen name="more"><input></game-screen>'),
    );
    await space.add('more');
    fireEvent.input(find('input'), { target: { value: 'Ann' } });
    if (page.hasFakeTimers) {
      await vi.advanceTimersByTimeAsync(61_000);
      expect([namesIn(space), find('input').value]).toEqual([['home'], '']);
    }
    await page.clear();
    await vi.advanceTimersByTimeAsync(1000);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('the message tags translate', async () => {
    const fetch = window.fetch;
    window.fetch = async (url) =>
      /shop\.properties$/.test(url)
        ? new Response('gems = {0} gems\nfind = Find')
        : new Response('', { status: 404 });
    await show(`<message-bundle src="/shop" lang="en">
      <message-text message="gems" args="[3]"></message-text>
      <input data-message-placeholder="find">
    </message-bundle>`);
    await eventually(() => find('input').placeholder).toBe('Find');
    await eventually(() => find('message-text').shadowRoot.textContent).toBe('3 gems');
    window.fetch = fetch;
  });
}
