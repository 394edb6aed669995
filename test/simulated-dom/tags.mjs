// What every entry can do, the lean one included.
import { fireEvent } from '@testing-library/dom';
import { describe, expect, it, vi } from 'vitest';
import { namesIn } from './page.mjs';

const SHOP = `<screen-space>
  <game-screen name="home">
    <button data-screen-add="shop">Shop</button>
    <a href="#/shop" data-screen-add="shop">Link</a>
  </game-screen>
  <game-screen name="shop">
    <button data-screen-pop>Back</button>
    <form><input name="code" required autofocus><button data-screen-replace="paid">Pay</button></form>
  </game-screen>
  <game-screen name="paid"><template><p>Thanks</p></template></game-screen>
  <game-screen name="item" multiple><button data-screen-add="item">More</button></game-screen>
  <game-screen name="sure" overlay><button data-screen-answer="yes">Yes</button></game-screen>
</screen-space>`;

export function testTags(page) {
  const { show, button, find, document, window } = page;

  describe('a button', () => {
    it.each([
      ['click()', (element) => element.click()],
      ['fireEvent', (element) => fireEvent.click(element)],
      ['userEvent', (element) => page.user.click(element)],
    ])('opens and closes a screen at once, by %s', async (_, click) => {
      const space = await show(SHOP);
      const clicked = click(button('Shop'));
      if (clicked?.then) await clicked;
      expect([namesIn(space), space.transiting]).toEqual([['home', 'shop'], false]);
      await click(button('Back'));
      expect(namesIn(space)).toEqual(['home']);
    });

    it('may be a link, which is not followed', async () => {
      const space = await show(SHOP);
      await page.user.click(button('Link'));
      expect([space.current.name, window.location.hash]).toEqual(['shop', '']);
    });

    it('does nothing if the page prevents its click, or if its screen is covered', async () => {
      const space = await show(SHOP);
      document.addEventListener('click', (event) => event.preventDefault(), { once: true });
      button('Shop').click();
      await space.add('sure');
      button('Shop').click();
      expect(namesIn(space)).toEqual(['home', 'sure']);
    });

    it('takes a finger and the keyboard, and gets the focus back', async () => {
      const space = await show(SHOP);
      await page.user.pointer({ keys: '[TouchA]', target: button('Shop') });
      expect(document.activeElement).toBe(find('input'));
      await space.pop();
      expect(document.activeElement).toBe(button('Shop'));
      await page.user.keyboard('{Enter}');
      expect(space.current.name).toBe('shop');
    });

    it('submits its form only once that is valid', async () => {
      const space = await show(SHOP);
      await space.add('shop');
      await page.user.click(button('Pay'));
      expect(space.current.name).toBe('shop');
      await page.user.type(find('input'), '1234');
      await page.user.click(button('Pay'));
      expect(namesIn(space)).toEqual(['home', 'paid']);
    });
  });

  describe('a space', () => {
    it('adds, replaces and pops under fake timers', async () => {
      vi.useFakeTimers();
      const space = await show(SHOP);
      expect(await space.add('shop')).toBe(true);
      expect(await space.replace('paid', { direction: 'flip' })).toBe(true);
      expect(namesIn(space)).toEqual(['home', 'paid']);
      expect(await space.pop()).toBe(true);
    });

    it('can be built by script, as a framework does', async () => {
      const space = document.createElement('screen-space');
      for (const name of ['home', 'shop']) {
        const screen = space.appendChild(document.createElement('game-screen'));
        screen.setAttribute('name', name);
      }
      document.body.append(space);
      await space.add('shop');
      expect(namesIn(space)).toEqual(['home', 'shop']);
    });

    it("runs a screen's whole life", async () => {
      const space = await show(SHOP);
      const steps = ['init', 'wake', 'focus', 'blur', 'sleep', 'dispose'];
      const heard = [];
      for (const step of steps) {
        find('[name=shop]').addEventListener(`screen-${step}`, () => heard.push(step));
      }
      await space.add('shop');
      await space.pop();
      expect(heard).toEqual(steps);
    });

    it('gets an answer from a button, and none from Escape', async () => {
      const space = await show(SHOP);
      const answer = space.ask('sure');
      button('Yes').click();
      expect(await answer).toBe('yes');
      const noAnswer = space.ask('sure');
      await page.user.keyboard('{Escape}');
      expect(await noAnswer).toBe(undefined);
    });

    it('keeps a screen that refuses to leave, and waits for one that loads', async () => {
      const space = await show(SHOP);
      const shop = find('[name=shop]');
      shop.addEventListener('screen-wake', (event) => event.waitUntil(Promise.resolve()));
      shop.addEventListener('screen-leave', (event) => event.preventDefault());
      await space.add('shop');
      expect([await space.pop(), space.current]).toEqual([false, shop]);
    });

    it('stamps a template while its screen is open', async () => {
      const space = await show(SHOP);
      await space.add('paid');
      expect(find('[name=paid] > p').textContent).toBe('Thanks');
      await space.pop();
      expect(find('[name=paid] > p')).toBe(null);
    });

    it('copies a multiple screen', async () => {
      const space = await show(SHOP);
      await space.add('item', { params: { id: 7 } });
      space.current.querySelector('button').click();
      expect(namesIn(space)).toEqual(['home', 'item', 'item']);
      await space.pop();
      expect({ ...space.current.params }).toEqual({ id: '7' });
    });

    it('gives frames to a screen, and leaves no timer once it is removed', async () => {
      const space = await show(SHOP);
      await new Promise((resolve) => space.current.onPaint(resolve));
      await page.clear();
      vi.useFakeTimers();
      await (await show(SHOP)).add('shop');
      find('[name=shop]').onUpdate(() => {});
      await page.clear();
      await vi.runAllTimersAsync();
      expect(vi.getTimerCount()).toBe(0);
    });
  });

  it('a flick-scroller keeps its index, and lets clicks and drags pass', async () => {
    const space = await show(`<screen-space>
      <game-screen name="list">
        <flick-scroller snap="page" axis="x"><p>One</p><button data-screen-add="row">Two</button></flick-scroller>
      </game-screen>
      <game-screen name="row"></game-screen>
    </screen-space>`);
    const scroller = find('flick-scroller');
    scroller.goTo(1);
    expect([scroller.index, scroller.moving]).toEqual([1, false]);
    const target = button('One');
    await page.user.pointer([
      { keys: '[MouseLeft>]', target, coords: { x: 200, y: 0 } },
      { target, coords: { x: 0, y: 0 } },
      '[/MouseLeft]',
    ]);
    fireEvent.wheel(target, { deltaX: 100 });
    fireEvent.scroll(scroller);
    await page.user.click(button('Two'));
    expect(space.current.name).toBe('row');
    await space.pop();
    document.body.append(scroller);
  });
}
