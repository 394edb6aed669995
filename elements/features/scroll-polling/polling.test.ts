import { expect } from '@open-wc/testing';
import { BRISK, record, rows, scroller, steady, until } from '../../../test/helpers/page.js';
import { finger, needs } from '../../../test/input/index.js';

const LOW = { x: 200, y: 380 };

describe('a scroller that the browser scrolls for a finger', () => {
  beforeEach(function () {
    needs(this, 'native-touch');
  });

  it('announces each drag, and keeps its last offset when it is then moved', async () => {
    const list = await scroller('native-touch');
    const events = record(list, 'flick-start', 'flick-end');
    for (const count of [2, 4]) {
      await finger.drag(LOW, { y: -200, ...BRISK });
      await until(() => events.length === count);
    }
    const offset = await steady(() => list.scrollTop);
    list.parentNode.append(list);
    expect([list.scrollTop, offset > 200, list.moving]).to.eql([offset, true, false]);
  });

  it('comes to rest even if the page keeps scrollend from it', async () => {
    const list = await scroller('native-touch');
    const ends = record(list, 'flick-end');
    list.parentNode.addEventListener('scrollend', (event) => event.stopPropagation(), true);
    await finger.drag(LOW, { y: -200, ...BRISK });
    await until(() => ends.length);
    expect(list.moving).to.equal(false);
  });

  it('has its dots follow each frame', async () => {
    const list = await scroller('native-touch dots snap="start"', rows(20));
    const shown = () => list.shadowRoot.querySelector('[aria-current=true]').style.order;
    const lags = [];
    list.addEventListener('scroll', () => {
      requestAnimationFrame(() => list.isConnected && lags.push(list.index - shown()));
    });
    await finger.down(LOW);
    await finger.moveBy({ y: -300 });
    await until(() => list.index > 3);
    expect(new Set(lags)).to.eql(new Set([0]));
  });
});
