import { page, rows } from '../../../test/helpers/page.js';

const BUTTONS = `<button id="toOne" data-screen-tab="one">One</button>
  <button id="toTwo" data-screen-tab="two">Two</button>
  <button id="toThree" data-screen-tab="three">Three</button>`;

/** A 400 by 400 space whose screen M has three tabs. */
export function threeTabs({
  space = '',
  tabs = '',
  bar = `<nav slot="bar">${BUTTONS}</nav>`,
} = {}) {
  return page(`<screen-space ${space} style="width:400px;height:400px;--screen-duration:30ms">
    <game-screen name="M">
      <header style="height:40px">Header</header>
      <screen-tabs id="tabs" ${tabs}>
        <screen-space id="one" name="one">
          <game-screen name="A">
            <button id="on" data-screen-add="B">On</button>
            <a id="elsewhere" href="/nowhere" data-screen-tab="three">Elsewhere</a>
            <flick-scroller id="list" tabindex="0">${rows(40)}</flick-scroller>
          </game-screen>
          <game-screen name="B"><dialog id="dialog">Hello</dialog></game-screen>
        </screen-space>
        <screen-space id="two" name="two">
          <game-screen name="C"><button id="inTwo" autofocus>In two</button></game-screen>
        </screen-space>
        <screen-space id="three" name="three"><game-screen name="D"></game-screen></screen-space>
        ${bar}
      </screen-tabs>
    </game-screen>
    <game-screen name="S"></game-screen>
  </screen-space>`);
}
