import { DemoFrame, until } from './demo-frame.js';

const namesOf = (space) => space.screens.map(({ name }) => name).reverse();

/** demo/app.html, as large as a small phone. */
export class AppFrame extends DemoFrame {
  $ = (selector) => this.document.querySelector(selector);

  get hash() {
    return this.window.location.hash;
  }

  /** The selected tab's space. */
  get tab() {
    return this.$(`screen-space[name=${this.$('screen-tabs').selected}]`);
  }

  /** The outer stack, and the selected tab with its own, as in `main,menu home:feed`. */
  get view() {
    return `${namesOf(this.space)} ${this.tab.name}:${namesOf(this.tab)}`;
  }

  async start() {
    // In an entry that an earlier test's frame has used, WebKit confuses the two frames.
    history.pushState(null, '');
    await this.open('app.html');
    await this.resize(390, 580);
  }

  /** Waits until no space, sheet or list moves, and the feed is not held down. */
  async rest() {
    const lists = [...this.document.querySelectorAll('flick-scroller')];
    await until(() => lists.every((list) => !list.moving), 'the lists rest');
    await until(() => !this.$('#feed').matches('[aria-busy]'), 'the feed has refreshed');
    await this.space.settled();
  }

  async shows(view) {
    await until(() => this.view === view, `it shows ${view}`).catch((error) => {
      throw new Error(`${error.message}: it shows ${this.view}`);
    });
    await this.rest();
  }
}
