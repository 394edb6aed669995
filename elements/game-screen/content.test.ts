// What becomes of a screen's own content as it wakes, sleeps and closes.
import { expect } from '@open-wc/testing';
import { mouse } from '../../test/input/index.js';
import { $, NOW, onTop, screens, until } from '../../test/helpers/page.js';

describe('a template', () => {
  for (const attribute of [
    'x-if="false"',
    'x-for="a in b"',
    'data-x-if="a"',
    'v-if="a"',
    'is="dom-repeat"',
    'data-list-target="row"',
    'shadowrootmode="open"',
  ]) {
    it(`with ${attribute} is left to its library`, async () => {
      const { B } = await onTop(
        `<template ${attribute}>Theirs</template><template>Ours</template>`,
      );
      expect(B.textContent).to.equal('Ours');
    });
  }

  it('is ours with ordinary attributes', async () => {
    const { B } = await onTop(
      '<template id="one" class="a" data-v-1a2b data-testid="b" _ngcontent-c>Ours</template>',
    );
    expect(B.textContent).to.equal('Ours');
  });

  it('takes away with it what was swapped for its content, and nothing else', async () => {
    const { space, B } = await onTop('<template><p id="old">Old</p><hr></template><b>Stays</b>');
    $('#old').outerHTML = '<p>New</p><p>Newer</p>';
    B.append(' too');
    await space.pop('B', NOW);
    expect(B.textContent).to.equal('Stays too');
  });
});

describe('sound and video', () => {
  /** A stream never ends, and needs no decoder. */
  function blankStream() {
    const canvas = document.createElement('canvas');
    canvas.getContext('2d').fillRect(0, 0, 1, 1);
    return canvas.captureStream();
  }

  it('play on while their screen is covered, and pause when it is closed', async () => {
    const { space, B, play } = await screens({
      b: '<button id="play">Play</button><audio></audio><video autoplay muted></video>',
    });
    await space.add('B', NOW);
    const players = [...B.querySelectorAll('audio, video')];
    play.onclick = () =>
      players.forEach((player) =>
        Object.assign(player, { srcObject: blankStream() })
          .play()
          .catch(() => {}),
      );
    await mouse.tap(play);
    const paused = () => players.map((player) => player.paused);
    await until(() => !paused().includes(true));
    await space.add('C', NOW);
    expect(paused()).to.eql([false, false]);
    await space.popTo('A');
    expect(paused()).to.eql([true, true]);
    await space.add('B', NOW);
    expect(paused()).to.eql([true, false]);
  });
});
