import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { placeOf, rest, rows, screens, stackOf, tiles } from '../helpers/page.js';
import { finger, mouse, needs } from '../input/index.js';
import { walks } from './walks.js';

walks(
  'always comes to rest aligned and in bounds, through 300 random steps of real input',
  async function (seed) {
    needs(this, 'touch-cancel');
    this.timeout(200_000);
    const content = (
      next,
    ) => `<template><button data-screen-add="${next}" style="height:60px">On</button><button data-screen-pop style="height:40px">Back</button>
    <flick-scroller><flick-scroller axis="x" snap="page" style="height:120px">${tiles(4, '')}</flick-scroller>
    <flick-scroller style="height:120px">${rows(6)}</flick-scroller>${rows(20)}</flick-scroller></template>`;
    const { space } = await screens({
      a: content('B'),
      b: content('C'),
      c: content('C'),
      onB: 'direction="down"',
    });
    const at = fc.record({
      x: fc.integer({ min: 150, max: 250 }),
      y: fc.integer({ min: 10, max: 380 }),
    });
    const way = fc.constantFrom(
      { x: 140 },
      { x: -140 },
      { y: 150 },
      { y: -9 },
      { y: -100 },
      { x: 90, y: 80 },
    );
    const kind = fc.constantFrom('tap', 'drag', 'flick', 'flick', 'cancel', 'call', 'check');
    const steps = fc.sample(
      fc.record({
        at,
        way,
        kind,
        pointer: fc.constantFrom(finger, mouse),
        name: fc.constantFrom(...'ABC'),
      }),
      { seed, numRuns: 300 },
    );
    const call = (name) =>
      stackOf(space).includes(name) ? space.popTo(name, { animate: true }) : space.add(name);
    const visited = new Set();
    const check = async () => {
      await rest();
      visited.add(stackOf(space));
      expect([space.focused, placeOf(space.current).x, placeOf(space.current).y]).to.eql([
        space.current,
        0,
        0,
      ]);
      for (const list of space.current.querySelectorAll('flick-scroller')) {
        expect(
          placeOf(list.firstElementChild).y - placeOf(list).y + list.scrollTop,
          'no overscroll is left',
        ).to.be.closeTo(0, 1);
        expect(
          Math.abs(list.scrollLeft - list.index * list.clientWidth * (list.snap === 'page')),
          'on a page',
        ).to.be.below(1.5);
      }
    };
    // A button may name a screen that a call has put lower in the stack.
    space.addEventListener(
      'click',
      (event) => stackOf(space).includes(event.target.dataset.screenAdd) && event.preventDefault(),
      true,
    );
    for (const { at, way, kind, pointer, name } of steps) {
      const move = { ...way, y: Math.max(way.y ?? 0, -at.y) };
      if (kind === 'call') call(name);
      else if (kind === 'check') await check();
      else if (kind === 'cancel')
        await finger
          .down(at)
          .then(() => finger.moveBy(move, { steps: 3 }))
          .then(() => finger.cancel());
      else await pointer[kind](at, kind === 'tap' ? {} : { ...move, steps: 3, ms: 40 });
    }
    await check();
    expect(visited.size).to.be.above(2);
  },
);
