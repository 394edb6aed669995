// A data-screen-* button keeps the meaning that HTML gives it.
import { expect } from '@open-wc/testing';
import { warnedBy } from '../../test/helpers/reports.js';
import { finger, keys, mouse } from '../../test/input/index.js';
import { $, NOW, onTop, page, record, screens, stackOf, until } from '../../test/helpers/page.js';

const NEXT = '<button id="next" data-screen-add="C">Next</button>';
const BACK = '<button id="back" data-screen-pop>Back</button>';
const form = (content, attributes = '') => onTop(`<form ${attributes}>${content}</form>`);

describe('a submit button', () => {
  const presses = {
    'a finger': () => finger.tap($('#next')),
    'Enter in a field': () => ($('input').focus(), keys.press('Enter')),
  };
  for (const [name, press] of Object.entries(presses)) {
    it(`validates, submits once and then advances, for ${name}`, async () => {
      const { space, root } = await form(`${BACK}<input name="who" required>${NEXT}`);
      const [invalids, seen] = [record(root, 'invalid'), []];
      root.addEventListener('submit', ({ submitter, defaultPrevented }) =>
        seen.push([submitter.id, defaultPrevented, stackOf(space)]),
      );
      const submits = record(root, 'submit');
      await press();
      expect([stackOf(space), invalids.length, seen]).to.eql(['AB', 1, []]);
      $('input').value = 'Ann';
      await press();
      expect([stackOf(space), seen, submits[0].defaultPrevented]).to.eql([
        'ABC',
        [['next', false, 'AB']],
        true,
      ]);
    });
  }

  it('neither validates nor submits as it pops', async () => {
    const { space, root, back } = await form(`<input required>${BACK}`);
    const events = record(root, 'invalid', 'submit');
    await mouse.tap(back);
    expect([stackOf(space), events]).to.eql(['A', []]);
  });

  it('advances when the page sends the form by script, and stays when the page finds it invalid', async () => {
    const { space, next } = await form(`<input required>${NEXT}`, 'novalidate');
    $('form').onsubmit = (event) => (
      event.preventDefault(),
      event.stopPropagation(),
      event.target.reset()
    );
    await mouse.tap(next);
    expect(stackOf(space)).to.equal('AB');
    $('input').value = 'Ann';
    await mouse.tap(next);
    expect(stackOf(space)).to.equal('ABC');
  });

  for (const attribute of ['formnovalidate', 'type="button"']) {
    it(`skips validation with ${attribute}`, async () => {
      const { space, next } = await form(`<input required>${NEXT.replace('>', ` ${attribute}>`)}`);
      await mouse.tap(next);
      expect(stackOf(space)).to.equal('ABC');
    });
  }

  it('validates a form that it names from outside', async () => {
    const { space, next } = await onTop(
      `<form id="it"><input name="elements" required></form>${NEXT.replace('>', ' form="it">')}`,
    );
    await mouse.tap(next);
    expect(stackOf(space)).to.equal('AB');
  });

  it('gives a dialog its return value', async () => {
    const { space, next } = await onTop(
      `<dialog><form method="dialog">${NEXT.replace('>', ' value="yes">')}</form></dialog>`,
    );
    $('dialog').showModal();
    await mouse.tap(next);
    expect([stackOf(space), $('dialog').returnValue]).to.eql(['ABC', 'yes']);
  });

  it('answers for its own step of a form around the whole space', async () => {
    const { space, root, one, two } =
      await page(`<form><screen-space style="height:400px;--screen-duration:0">
      <game-screen name="A"><input id="one" required><button data-screen-add="B">Next</button></game-screen>
      <game-screen name="B"><input id="two" required><button data-screen-add="C">Send</button></game-screen>
      <game-screen name="C"></game-screen></screen-space></form>`);
    const submits = record(root, 'submit');
    for (const [field, value, stack, count] of [
      [one, '', 'A', 0],
      [one, 'a', 'AB', 0],
      [two, '', 'AB', 0],
      [two, 'b', 'ABC', 1],
    ]) {
      field.value = value;
      field.focus();
      await keys.press('Enter');
      expect([stackOf(space), submits.length]).to.eql([stack, count]);
    }
  });
});

describe('a click', () => {
  for (const where of ['space', 'root', 'window']) {
    it(`that a listener on the ${where} prevents goes nowhere`, async () => {
      const found = { window, ...(await onTop(NEXT)) };
      found[where].addEventListener('click', (event) => event.preventDefault(), { once: true });
      for (const stack of ['AB', 'ABC']) {
        await mouse.tap(found.next);
        expect(stackOf(found.space)).to.equal(stack);
      }
    });
  }

  for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
    it(`that is only stopped outside the space still counts, with ${stop}`, async () => {
      const { space, root, next } = await onTop(NEXT);
      root.addEventListener('click', (event) => event[stop]());
      await mouse.tap(next);
      await until(() => stackOf(space) === 'ABC');
    });
  }

  for (const choice of [
    '<input id="it" type="radio" data-screen-pop>',
    '<label data-screen-pop><input type="radio"> <b id="it">Large</b></label>',
  ]) {
    it(`ticks ${choice.match(/\w+/)} and pops once`, async () => {
      const { space, it } = await screens({ space: 'initial="A B C"', c: `<p>${choice}</p>` });
      const changes = record(space, 'change');
      await mouse.tap(it);
      expect([stackOf(space), $('input').checked, changes.length]).to.eql(['AB', true, 1]);
    });
  }

  it('resets a form and pops', async () => {
    const { space, back } = await form(`<input>${BACK.replace('>', ' type="reset">')}`);
    $('input').value = 'Ann';
    await mouse.tap(back);
    expect([stackOf(space), $('input').value]).to.eql(['A', '']);
  });
});

describe('the top screen, named again with other params', () => {
  async function level(attribute) {
    const found = await screens({
      space: 'history',
      b: `<template><input><button ${attribute}="B" data-screen-params="n=2">Next</button></template>`,
    });
    await found.space.add('B', { params: 'n=1', ...NOW });
    $('input').value = 'old';
    return found;
  }
  afterEach(() => $('screen-space').popTo('A'));

  it('starts afresh for replace, if its guard agrees', async () => {
    const { space, B } = await level('data-screen-replace');
    const events = record(B, 'screen-dispose', 'screen-init');
    B.addEventListener('screen-leave', (event) => event.preventDefault(), { once: true });
    for (const [n, value, count] of [
      ['1', 'old', 0],
      ['2', '', 2],
    ]) {
      await mouse.tap($('button'));
      await space.settled();
      expect([B.params, location.hash, $('input').value, events.length]).to.eql([
        { n },
        `#/B?n=${n}`,
        value,
        count,
      ]);
    }
    expect([stackOf(space), space.focused]).to.eql(['AB', B]);
  });

  it('stays as it is for add, with a warning', async () => {
    const { space, B } = await level('data-screen-add');
    expect(await warnedBy(() => space.add('B', { params: { n: 1 } }))).to.eql([]);
    const [warning] = await warnedBy(() => mouse.tap($('button')));
    expect(warning).to.match(/"B" is on top already.*replace/);
    expect([B.params, $('input').value]).to.eql([{ n: '1' }, 'old']);
  });
});
