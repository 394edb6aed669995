import { expect } from '@open-wc/testing';
import { engine, finger, mouse, needsCss, skip } from '../../test/input/index.js';
import { $, frame, NOW, onTop, record, screens, stackOf, until } from '../../test/helpers/page.js';

const PROBE = '<button class="probe" style="height:100%">Press</button>';
const POPOVERS = 'selector(:popover-open)';
const QUICK = '--screen-duration:30ms';

async function expectUsable(space) {
  await space.settled();
  const clicks = record(space.current, 'click');
  await finger.tap({ x: 100, y: 100 });
  const open = $(CSS.supports(POPOVERS) ? ':modal, :popover-open' : 'dialog[open]');
  expect([clicks.length, open]).to.eql([1, null]);
}

/** A modal dialog has the first Back for itself. */
async function pressBackUntilLeft(space) {
  if ($('dialog[open]')) {
    history.back();
    await until(() => !$('dialog[open]'));
    await space.settled();
  }
  history.back();
}

describe('the top layer', () => {
  const routes = {
    'a data-screen-add in it': [() => mouse.tap($('#on')), 'ABC'],
    'a data-screen-pop in it': [() => mouse.tap($('#back')), 'A'],
    'a call with no animation': [(space) => space.pop('B', NOW), 'A'],
    'an overlay': [
      (space) =>
        space.add(
          Object.assign(document.createElement('game-screen'), { overlay: true, innerHTML: PROBE }),
        ),
      'AB',
    ],
    "the browser's Back": [pressBackUntilLeft, 'A'],
  };
  const layers = {
    'a modal dialog': ['dialog', (layer) => layer.showModal()],
    'a manual popover': ['div popover="manual"', (layer) => layer.showPopover()],
  };
  for (const [name, [tag, open]] of Object.entries(layers)) {
    for (const [route, [leave, stack]] of Object.entries(routes)) {
      it(`closes ${name} when its screen is left by ${route}`, async function () {
        if (tag.includes('popover')) needsCss(this, POPOVERS);
        const b = `<${tag} id="layer"><button id="on" data-screen-add="C">On</button><button id="back" data-screen-pop>Back</button></${tag.split(' ')[0]}>`;
        const { space, layer } = await screens({
          space: route.includes('Back') ? 'history' : '',
          a: PROBE,
          b,
          c: PROBE,
          style: QUICK,
        });
        await space.add('B', NOW);
        open(layer);
        await leave(space);
        await until(() => stackOf(space) === stack);
        await expectUsable(space);
      });
    }
  }

  it('closes a dialog in a shadow root, and returns focus to what opened it', async function () {
    const { space, host, opener } = await onTop(
      '<button>First</button><button id="opener">Open</button><div id="host"></div>',
      '',
      { c: PROBE, style: QUICK },
    );
    const dialog = host
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('dialog'));
    dialog.innerHTML = '<button>OK</button>';
    const closes = record(dialog, 'close');
    opener.focus();
    dialog.showModal();
    space.add('C');
    await expectUsable(space);
    if (engine === 'chromium87') skip(this, 'no dialog gives focus back in Chromium 87');
    await space.pop();
    expect([closes.length, document.activeElement]).to.eql([1, opener]);
  });

  it('ends full screen', async () => {
    const { space, film } = await onTop('<button id="film">Film</button>', '', {
      a: PROBE,
      style: QUICK,
    });
    let entered;
    film.onclick = () => (entered = film.requestFullscreen());
    await mouse.tap(film);
    await entered;
    await space.pop();
    await until(() => !document.fullscreenElement);
  });

  it('leaves a dialog open when a guard refuses, and one that is not modal when it is covered', async () => {
    const { space, B, modal, plain } = await onTop(
      '<dialog id="modal">Unsaved</dialog><dialog id="plain" open>Note</dialog>',
    );
    B.addEventListener('screen-leave', (event) => (event.preventDefault(), modal.showModal()));
    await space.pop();
    await frame();
    expect(modal.open).to.be.true;
    await space.add('C', NOW);
    expect([modal.open, plain.open]).to.eql([false, true]);
  });

  it('lets a screen open a dialog as it wakes', async () => {
    const { space, B } = await screens({
      b: '<template><dialog><button>OK</button></dialog></template>',
      style: QUICK,
    });
    B.addEventListener('screen-wake', () => $('dialog').showModal());
    await space.add('B');
    const clicks = record($('dialog'), 'click');
    await mouse.tap($('dialog button'));
    expect([clicks.length, $('dialog').open]).to.eql([1, true]);
  });

  it('closes a dialog that a covered screen opens', async () => {
    const { space } = await onTop(PROBE, '', { a: '<dialog>Too late</dialog>' });
    $('dialog').showModal();
    await until(() => !$('dialog').open);
    await expectUsable(space);
  });
});
