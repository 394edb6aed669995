// Keys give the same result whether or not the person waits.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { focusedElement } from '../../elements/dom/tree.js';
import { plugGamepad } from '../helpers/gamepad.js';
import { QUICK_DURATION } from '../helpers/pace.js';
import { many, page, rest, steady } from '../helpers/page.js';
import { call, wholeFrame } from '../input/driver.js';
import { sequences } from './walks.js';

const PRESSES = 12;
const LONGEST_GAP_MS = 400;

const button = (id, attributes = '') => `<button id="${id}" ${attributes}>${id}</button>`;
const row = (...controls) => `<div class="row">${controls.join('')}</div>`;

/** Nearly every control leads somewhere, and no two screens have the same order. */
function ways(name, targets, autofocus = 'autofocus') {
  const way = (target, at) =>
    button(`${name}-${target}`, `data-screen-add="${target}" ${at ? '' : autofocus}`);
  return row(...targets.split(' ').map(way), button(`${name}-back`, 'data-screen-pop'));
}

const markup = (attributes) => `<style>
    main .row { display: flex } main button, main input { flex: 1; min-width: 0; height: 60px }
  </style>
  <screen-space ${attributes} style="width:600px;height:400px">
    <game-screen name="main"><screen-tabs>
      <screen-space name="one">
        <game-screen name="feed">${ways('feed', 'story form sheet')}${row(button('quit'))}</game-screen>
        <game-screen name="story">${ways('story', 'menu list form')}</game-screen>
      </screen-space>
      <screen-space name="two">
        <game-screen name="find">${ways('find', 'hit menu list')}</game-screen>
        <game-screen name="hit" direction="up"><template>
          ${row('<input id="query" autofocus>')}${ways('hit', 'sheet card', '')}
        </template></game-screen>
      </screen-space>
      <nav slot="bar">${button('tab-one', 'data-screen-tab="one"')}${button('tab-two', 'data-screen-tab="two"')}</nav>
    </screen-tabs></game-screen>
    <game-screen name="form"><template><form>
      ${row('<input id="who" autofocus>', '<input id="tick" type="checkbox">')}${ways('form', 'card sheet', '')}
    </form></template></game-screen>
    <game-screen name="list" direction="down"><flick-scroller>
      ${many(12, (at) => ways(`list${at}`, 'card form', at === 8 ? 'autofocus' : ''))}
    </flick-scroller></game-screen>
    <game-screen name="card" direction="flip" multiple><template>${ways('card', 'card menu list')}</template></game-screen>
    <game-screen name="menu" overlay direction="in">
      ${ways('menu', 'sheet list', '')}${row(button('swap', 'data-screen-replace="card"'), button('home', 'data-screen-reset="main"'))}
    </game-screen>
    <game-screen name="sheet" sheet="0.5 0.9">${ways('sheet', 'form menu')}${row('<input id="note">')}</game-screen>
    <game-screen name="sure" overlay direction="out">
      ${row(button('yes', 'data-screen-answer="yes" autofocus'), button('no', 'data-screen-answer="no"'))}
    </game-screen>
  </screen-space>`;

const ARROWS = ['Left', 'Right', 'Right', 'Up', 'Down', 'Down'];
const KEYBOARD = [
  ...ARROWS.map((way) => `Arrow${way}`),
  ...'Enter Enter Enter Enter Enter Escape Escape Tab a b'.split(' '),
  ' ',
];
const PAD = [...ARROWS, ...'A A A A A B B RB'.split(' ')];

const pressesOf = (names) =>
  fc.array(
    fc.record({
      name: fc.constantFrom(...names),
      gapMs: fc.oneof(fc.constant(0), fc.nat(150), fc.nat(LONGEST_GAP_MS)),
    }),
    { minLength: PRESSES, maxLength: PRESSES },
  );
const anySequence = fc.oneof(
  fc.record({ attributes: fc.constant('controls'), presses: pressesOf(KEYBOARD) }),
  fc.record({ attributes: fc.constant('controls history'), presses: pressesOf(KEYBOARD) }),
  fc.record({ attributes: fc.constant(''), presses: pressesOf(KEYBOARD) }),
  fc.record({
    attributes: fc.constant('controls'),
    presses: pressesOf(PAD),
    isPad: fc.constant(true),
  }),
);

/** With no wait for a frame, which would be the shortest gap. */
const pressKey = (key) =>
  call(
    'keys',
    ['down', 'up'].map((type) => ({ type, key })),
  );

async function comeToRest(root) {
  await rest();
  const offsets = () => [...root.querySelectorAll('flick-scroller')].map((box) => box.scrollTop);
  await steady(() => `${offsets()}`);
  await rest();
}

/** Gives all that the person has brought about. */
async function play({ attributes, presses, isPad }, isPatient) {
  history.replaceState(null, '', location.pathname + location.search);
  const { root, space, quit } = await page(markup(attributes));
  const outcome = { clicks: [], typed: [], earlyPresses: 0 };
  if (isPatient) space.style.setProperty('--screen-duration', QUICK_DURATION);
  quit.onclick = async () => (await space.ask('sure')) === 'yes' && space.add('list');
  const spaces = [...root.querySelectorAll('screen-space')];
  const onClick = (event) => {
    const { id, dataset } = event.target;
    outcome.clicks.push(id);
    // Adding a screen that is lower in the stack is an error.
    const isStacked = space.screens.some(({ name }) => name === dataset.screenAdd);
    if (isStacked && dataset.screenAdd !== 'card') event.preventDefault();
  };
  root.addEventListener('click', onClick, true);
  root.addEventListener('input', ({ target }) =>
    outcome.typed.push(`${target.id}=${target.value}`),
  );
  // Tab would else leave the page, and take the window's focus along.
  const first = root.querySelector('[autofocus]');
  for (const where of ['afterbegin', 'beforeend'])
    root.insertAdjacentHTML(where, '<a href="#"></a>');
  for (const end of root.querySelectorAll(':scope > a')) {
    end.onfocus = ({ relatedTarget }) => (relatedTarget ?? first).focus();
  }
  first.focus();

  const pad = isPad && plugGamepad();
  for (const { name, gapMs } of presses) {
    if (spaces.some((each) => each.transiting)) outcome.earlyPresses++;
    await (pad ? pad.press(name) : pressKey(name));
    if (isPatient) await comeToRest(root);
    else if (gapMs) await new Promise((resolve) => setTimeout(resolve, gapMs));
  }
  await comeToRest(root);
  const focused = focusedElement();
  Object.assign(outcome, {
    stacks: spaces.map(({ screens }) => screens.map(({ name }) => name).join()),
    tab: root.querySelector('screen-tabs').selected,
    focus: focused?.id || focused?.getAttribute('name'),
  });
  if (pad) pad.unplug();
  root.remove();
  await wholeFrame();
  return outcome;
}

let played = 0;
let early = 0;

sequences('keys give the same result in a hurry', async (seed) => {
  const [sequence] = fc.sample(fc.noBias(anySequence), { seed, numRuns: 1 });
  const { earlyPresses: waitedFor, ...patient } = await play(sequence, true);
  const { earlyPresses, ...hurried } = await play(sequence, false);
  const story = sequence.presses.map(({ name, gapMs }) => `${name} (${gapMs})`).join(' ');
  played++;
  early += earlyPresses;
  expect(waitedFor, 'early presses of the patient person').to.equal(0);
  expect(hurried, `${sequence.attributes}: ${story}`).to.eql(patient);
});

after(() => {
  if (played > 5) expect(early, 'presses in mid-transition').to.be.above(played);
});
