// What a long list has done for it before a glide, and when it does without a flight.
import { expect } from '@open-wc/testing';
import { $, frame, placeOf, rest, rows, scroller, until } from '../../../test/helpers/page.js';
import { ENDLESS, gliding, isFlying, movesOn, needsFlight, setOff } from './testing/glides.js';

const hidden = (count) => `<div hidden>${'<i></i>'.repeat(count)}</div>`;
const contentOf = (list) => list.shadowRoot.querySelector('[part=content]');

describe('a long list', () => {
  beforeEach(function () {
    needsFlight(this);
  });

  it('gets its box while the page is quiet, and is no layer until it glides', async () => {
    const list = await scroller(ENDLESS, '<section></section>');
    list.firstChild.innerHTML = rows(200) + hidden(4000);
    list.scrollTop = 1000;
    await until(() => contentOf(list).offsetHeight, 'there was a box');
    list.insertAdjacentHTML('beforeend', '<b id="held" style="position:fixed;top:30px">Fixed</b>');
    expect([placeOf($('#held')).y, list.scrollTop]).to.eql([30, 1000]);
    $('#held').remove();
    expect(isFlying(await setOff(list))).to.be.true;
  });

  it('loses its box when a class around it gives a row half the height', async () => {
    const list = await scroller('', `<style>.open .half { height: 50% }</style>${rows(1200)}`);
    list.insertAdjacentHTML('beforeend', '<div class="half"></div>');
    await until(() => contentOf(list).offsetHeight, 'there was a box');
    list.parentNode.classList.add('open');
    await until(() => list.lastChild.offsetHeight === 200);
  });

  it('goes frame by frame beyond 10,000 elements', async () => {
    const list = await gliding(rows(200) + hidden(10_000));
    expect([list.moving, isFlying(list)]).to.eql([true, false]);
  });

  it('that is too long to lay out anew gets no box when a row is added', async () => {
    const list = await scroller('', '<section></section>');
    list.firstChild.innerHTML = rows(200) + hidden(10_000);
    list.parentNode.append(list);
    await frame();
    list.insertAdjacentHTML('beforeend', rows(1));
    await frame();
    expect(contentOf(list).offsetHeight).to.equal(0);
  });

  it('goes on frame by frame if the page restyles it in every frame', async () => {
    const list = await gliding(rows(800));
    await until(() => (list.parentNode.classList.toggle('tick'), !isFlying(list)));
    list.insertAdjacentHTML('beforeend', '<b id="held" style="position:fixed;top:30px">Fixed</b>');
    await movesOn(list.firstChild);
    expect(placeOf($('#held')).y).to.equal(30);
  });

  it('hides no row from an observer that looks 2,000 px ahead', async () => {
    const list = await scroller('friction="0.0002" max-velocity="0.4"', rows(800));
    const seen = [];
    const note = (entries) => seen.push(...entries.map(({ isIntersecting }) => isIntersecting));
    new IntersectionObserver(note, { root: list, rootMargin: '2000px' }).observe(list.children[45]);
    await until(() => seen.length);
    await setOff(list);
    await rest();
    expect(seen).to.eql([true]);
  });

  it('loops as a short one does', async () => {
    const list = await scroller('snap="start" loop', rows(20) + hidden(800));
    list.goTo(-1);
    await rest();
    expect([placeOf(list.children[19]).y, placeOf(list.firstChild).y]).to.eql([0, 50]);
  });
});
