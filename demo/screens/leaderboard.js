// <flick-scroller> is a real scroll container, so Lit's virtualizer works inside it as it is.
import { placeOf, rivalAt, ROWS } from '../game/ranking.js';
import { total } from '../game/save.js';
import { space } from './page.js';

// The transition waits for this function, so the virtualizer is loaded only by those who come here.
space.onWake('leaderboard', async (screen) => {
  const scroller = screen.querySelector('flick-scroller');
  const list = screen.querySelector('lit-virtualizer');
  const score = total('score');
  const mine = placeOf(score);
  const { format } = new Intl.NumberFormat(document.documentElement.lang);
  screen.querySelector('small message-text').args = [ROWS - 1];
  screen.querySelector('.mine message-text').args = [mine + 1];
  const showRow = (index) => {
    scroller.stop();
    scroller.scrollTop = ((index + 0.5) / ROWS) * list.offsetHeight - scroller.clientHeight / 2;
  };
  screen.querySelector('.mine').onclick = () => showRow(mine);
  screen.querySelector('.top').onclick = () => showRow(0);

  const { html } = await import('../vendor/virtualizer.js');
  const you = { handle: html`<message-text message="m.you"></message-text>`, hue: 44, score };
  list.renderItem = (index) => {
    const row = index === mine ? you : rivalAt(index);
    return html`<div class="rank ${row === you ? 'you' : ''}" role="listitem" aria-posinset=${index + 1} aria-setsize=${ROWS}>
      <b>${format(index + 1)}</b><i .style=${`--hue: ${row.hue}`}></i><span><bdi>${row.handle}</bdi></span>${format(row.score)}
    </div>`;
  };
  list.items = Array.from({ length: ROWS }, (_, index) => index);
});
