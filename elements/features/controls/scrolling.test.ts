import { expect } from '@open-wc/testing';
import {
  frame,
  many,
  NOW,
  placeOf,
  record,
  rest,
  steady,
  until,
} from '../../../test/helpers/page.js';
import { browser, keys, mouse, needs } from '../../../test/input/index.js';
import {
  button,
  buttons,
  comesTo,
  focused,
  row,
  scrolledFrom,
  sendKeyCode,
  shareInSight,
  tv,
  walk,
  walkFrom,
} from './testing/tv.js';

/** 400 px high, with rows of 100 px. */
const list = (tag, style = '', attributes = '', rows = buttons('a', 40, 'margin:0')) =>
  `<${tag} id="list" class="list" ${attributes} style="height:400px;flex:none;${style}">${rows}</${tag}>`;

describe('the control that an arrow moves to', () => {
  for (const tag of ['div', 'flick-scroller']) {
    it(`glides into view in a ${tag}, clear of scroll-padding and scroll-margin`, async () => {
      const { list: box, a4 } = await tv(list(tag, 'scroll-padding:15% 0'));
      const offsets = [];
      a4.style.scrollMargin = '20px';
      await walkFrom('a2', 'Down');
      await comesTo(() => box.scrollTop, 60);
      box.onscroll = () => offsets.push(box.scrollTop);
      await walk('Down');
      await comesTo(() => box.scrollTop, 180);
      expect(offsets.some((offset) => offset > 60 && offset < 179)).to.equal(true);
    });
  }

  it('is there at once under reduced motion', async function () {
    needs(this, 'emulate');
    await browser.emulate({ reducedMotion: true });
    const { list: box, a4 } = await tv(list('div', 'scroll-behavior:smooth'));
    const offset = new Promise((resolve) => (a4.onfocus = () => resolve(box.scrollTop)));
    await walkFrom('a3', 'Down');
    expect(await offset).to.equal(100);
  });

  it('is scrolled to in every box around it', async () => {
    const wide = `<div id="wide" class="row" style="overflow:auto hidden;width:400px">${buttons('b', 9, 'margin:0')}</div>`;
    const rows = `${button('top', '', 'data-focus-down="b5"')}<div style="height:600px"></div>${wide}`;
    const found = await tv(list('div', '', '', rows));
    await walkFrom('top', 'Down');
    await comesTo(() => found.wide.scrollLeft, 800);
    await comesTo(() => placeOf(found.b5).bottom, 400);
  });

  it('still comes into view if another arrow is pressed on the way', async () => {
    const rows = `${button('top', '', 'data-focus-down="b0"')}<div style="height:3000px"></div>${row(buttons('b', 2, 'margin:0'))}`;
    const { list: box, b1 } = await tv(list('div', '', '', rows));
    await walkFrom('top', 'Down');
    await until(() => box.scrollTop > 1500);
    sendKeyCode(39);
    expect(focused()).to.equal('b1');
    await comesTo(() => placeOf(b1).bottom, 400);
  });

  const SNAPPING = {
    'a scroller': list('flick-scroller', 'scroll-padding:0 0 20px', 'snap="start"'),
    'a plain box': list(
      'div',
      'scroll-padding:0 0 20px;scroll-snap-type:y mandatory',
      '',
      buttons('a', 40, 'margin:0;scroll-snap-align:start'),
    ),
  };
  for (const [name, markup] of Object.entries(SNAPPING)) {
    it(`is shown by a stop of ${name} that snaps`, async () => {
      const { list: box } = await tv(markup);
      await walkFrom('a2', 'Down');
      await comesTo(() => box.scrollTop, 100);
      expect(await walk('Down Down Down')).to.equal('a4 a5 a6');
      await until(() => box.scrollTop === 400);
      await rest();
      expect(await steady(() => box.scrollTop)).to.equal(400);
      expect(getComputedStyle(box).scrollSnapType).to.contain('mandatory');
    });
  }

  for (const [name, markup] of Object.entries({ 'a list': list('div'), ...SNAPPING })) {
    it(`stays in sight in ${name} while the arrow is held`, async function () {
      needs(this, 'key-repeat');
      const { list: box } = await tv(markup);
      await walkFrom('a0', 'Down');
      for (let index = 2; index < 12; index++) {
        await keys.down('ArrowDown');
        expect(focused()).to.equal(`a${index}`);
        expect(shareInSight(box)).to.be.above(0.6);
      }
      await keys.up('ArrowDown');
      await until(() => shareInSight(box) > 0.99);
    });
  }

  it('turns slides as large as the view one a press, and tells of each', async () => {
    const slides = buttons('a', 3, 'margin:0 0 20px;height:400px');
    const { list: box } = await tv(list('flick-scroller', '', 'snap="start"', slides));
    const changes = record(box, 'snap-change');
    expect(await walkFrom('a0', 'Down')).to.equal('a1');
    await until(() => changes.length);
    expect([box.scrollTop, changes[0].index]).to.eql([420, 1]);
  });

  it('is found in a virtual list, which renders only the rows near the view', async () => {
    const { list: box, rows } = await tv(
      list('div', '', '', '<div id="rows" style="height:100000px;position:relative"></div>') +
        button('foot'),
    );
    const render = () => {
      const first = Math.floor(box.scrollTop / 100);
      for (const old of [...rows.children]) if (old.offsetTop < first * 100 - 100) old.remove();
      rows.insertAdjacentHTML(
        'beforeend',
        many(7, (i) => {
          const id = `v${first + i}`;
          const style = `position:absolute;margin:0;top:${(first + i) * 100}px`;
          return document.getElementById(id) ? '' : button(id, style);
        }),
      );
    };
    render();
    box.onscroll = render;
    expect(await walkFrom('v3', 'Down Down Down Down Down Down')).to.equal('v4 v5 v6 v7 v8 v9');
  });
});

describe('text with no control in it', () => {
  const TEXT = '<div style="height:790px"></div>';

  for (const tag of ['div', 'flick-scroller']) {
    it(`is read to its end in a ${tag} before the focus passes it`, async () => {
      const { list: box } = await tv(button('top') + list(tag, '', '', TEXT) + button('foot'));
      await walkFrom('top', tag === 'div' ? 'Down' : 'Down Down');
      await comesTo(() => box.scrollTop, 200);
      expect(await walk('Down')).not.to.equal('foot');
      expect(await walk('Down')).to.equal('foot');
      await comesTo(() => box.scrollTop, 390);
    });
  }

  it('is read before the first control of a screen', async () => {
    const { home } = await tv(`<div style="height:3000px"></div>${button('end')}`);
    expect(await walk('Down')).not.to.equal('end');
    expect(await scrolledFrom(home, 0)).to.be.at.most(720);
  });

  it('is scrolled back to the focused control before the focus leaves that', async () => {
    await tv(`${button('one') + button('two')}<div style="height:3000px"></div>`);
    expect(await walkFrom('two', 'Down Up Up')).to.equal('two two one');
  });
});

describe('an arrow sets out', () => {
  it('from what is in sight, once the wheel has left the focus behind', async function () {
    needs(this, 'wheel');
    const { list: box, a1 } = await tv(list('div'));
    a1.focus();
    await mouse.wheel({ x: 100, y: 200 }, { y: 1000 });
    await comesTo(() => box.scrollTop, 1000);
    expect(await walk('Down Down')).to.equal('a10 a11');
  });

  it('at the autofocus control, if nothing has the focus', async () => {
    await tv(buttons('a', 2) + button('play', '', 'autofocus'));
    document.activeElement.blur();
    await frame();
    expect(await walk('Down')).to.equal('play');
  });

  it('from the next row, if its own has gone while another screen was open', async () => {
    const rows = [...'abcd'].map((name) => row(buttons(name, 2))).join('');
    const { space, c1 } = await tv(
      `<div>${rows}</div>`,
      '',
      '<game-screen name="B"></game-screen>',
    );
    c1.focus();
    await space.add('B', NOW);
    c1.parentElement.style.display = 'none';
    await space.pop('B', NOW);
    expect([focused(), await walk('Up')]).to.eql(['d0', 'b0']);
  });
});
