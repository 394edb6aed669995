import { expect } from '@open-wc/testing';
import { steady } from '../helpers/page.js';
import { until } from '../pages/player.js';
import { browser, finger, keys, mouse, needs } from '../input/index.js';
import { onTop, openApp, recipe, script, stylesheet } from './app.js';

const TALL = '<div style="height:3000px"></div>';
const AT = { x: 200, y: 150 };
const slides = (className) =>
  [0, 1, 2]
    .map(
      (i) => `<div class="${className} ${i === 1 ? 'active' : ''}" style="height:300px">${i}</div>`,
    )
    .join('');

describe('Bootstrap', () => {
  const BOOTSTRAP =
    stylesheet('bootstrap/dist/css/bootstrap.min.css') +
    script('bootstrap/dist/js/bootstrap.bundle.min.js');

  it('turns its carousel by a swipe, from which a finger still scrolls the list', async function () {
    needs(this, 'touch');
    const { view, $, stack } = await openApp(
      BOOTSTRAP +
        onTop(`<flick-scroller>
      <div class="carousel"><div class="carousel-inner">${slides('carousel-item')}</div></div>${TALL}</flick-scroller>`),
    );
    new view.bootstrap.Carousel($('.carousel'));
    await finger.drag(AT, { x: 400 });
    await until(() => $('.carousel-item.active').textContent === '0', 'the first slide showed');
    await finger.drag(AT, { y: -100 });
    expect([
      stack(),
      Math.round($('flick-scroller').scrollTop),
      $('.carousel-item.active').textContent,
    ]).to.eql(['A B', 100, '0']);
  });

  for (const [where, wrap] of [
    ['a screen', (html) => html],
    ['a template', (html) => `<template>${html}</template>`],
  ]) {
    it(`shows a modal from ${where} with the docs' lines, and takes it away with its screen`, async () => {
      const { space, $, stack } = await openApp(
        BOOTSTRAP +
          recipe('Bootstrap') +
          onTop(
            wrap(`
        <button id="open" data-bs-toggle="modal" data-bs-target=".modal">Open</button>
        <div class="modal fade" tabindex="-1"><div class="modal-dialog"><div class="modal-content" style="height:300px">
          <button id="close" data-bs-dismiss="modal">Close</button><button id="on" data-screen-add="C">On</button>
        </div></div></div>`),
          ),
      );
      const open = async () => {
        const shown = new Promise((resolve) =>
          $('.modal').addEventListener('shown.bs.modal', resolve),
        );
        await finger.tap($('#open'));
        await shown;
      };
      const isGone = () => !$('.modal.show, .modal-backdrop, .modal-open');
      await open();
      await finger.drag({ x: 250, y: 250 }, { x: 400 });
      await finger.tap($('#close'));
      await until(isGone, 'the modal had closed');
      expect(stack()).to.equal('A B');
      await open();
      await finger.tap($('#on'));
      await until(() => isGone() && stack() === 'A B C', 'the modal had gone with its screen');
      await space.pop();
      await open();
      await space.pop();
      await until(isGone, 'the modal had gone with its closed screen');
    });
  }

  it('opens a dropdown in a list', async () => {
    const { view, $ } = await openApp(
      BOOTSTRAP +
        onTop(`<flick-scroller><div style="height:400px"></div><div class="dropdown">
      <button data-bs-toggle="dropdown">Menu</button><div class="dropdown-menu"><a class="dropdown-item" href="#">One</a></div></div>${TALL}</flick-scroller>`),
    );
    $('flick-scroller').scrollTop = 200;
    await finger.tap($('button'));
    const { x, y } = $('.dropdown-item').getBoundingClientRect();
    expect(view.document.elementFromPoint(x + 5, y + 5)).to.equal($('.dropdown-item'));
    expect(y - $('button').getBoundingClientRect().bottom).to.be.within(0, 20);
  });

  it('has its dark theme, also when that is switched', async function () {
    needs(this, 'pixel');
    const { $ } = await openApp(`<html data-bs-theme="dark">${BOOTSTRAP}${onTop('')}`);
    expect(await browser.pixel(AT)).to.eql([33, 37, 41]);
    $('html').dataset.bsTheme = 'light';
    expect(await browser.pixel(AT)).to.eql([255, 255, 255]);
  });
});

describe('Tailwind', () => {
  it('lays out our tags by its classes as it does a div, under its reset, on a dark page', async function () {
    const classes = 'grid grid-cols-3 gap-4 p-4 pb-20 h-64 shrink-0 overflow-y-auto';
    const tiles = '<div class="h-24 translate-x-1 bg-sky-500"></div>'.repeat(20);
    const { view, $, space } =
      await openApp(`${script('@tailwindcss/browser/dist/index.global.js')}<body class="bg-black text-white">
      ${onTop(`<flick-scroller class="${classes}">${tiles}</flick-scroller><div id="plain" class="${classes}">${tiles}</div>`, 'class="flex"')}`);
    await until(
      () => view.getComputedStyle($('#plain')).display === 'grid',
      'the classes had their styles',
    );
    const layoutOf = (box) => [
      box.scrollHeight,
      ...[...box.children]
        .map((tile) => tile.getBoundingClientRect())
        .map(({ x, y }) => [x, y - box.offsetTop]),
    ];
    expect(layoutOf($('flick-scroller'))).to.eql(layoutOf($('#plain')));
    expect($('flick-scroller').shadowRoot.querySelector('.boxed')).to.be.null;
    await finger.drag({ x: 200, y: 200 }, { y: -150 });
    expect($('flick-scroller').scrollTop).to.be.closeTo(150, 1);
    await space.add('C');
    needs(this, 'pixel');
    expect(await browser.pixel(AT)).to.eql([0, 0, 0]);
  });
});

describe('Swiper', () => {
  const forms = {
    'its script': [
      stylesheet('swiper/swiper-bundle.min.css') + script('swiper/swiper-bundle.min.js'),
      `<div class="swiper"><div class="swiper-wrapper">${slides('swiper-slide')}</div></div>`,
    ],
    'its element': [
      script('swiper/swiper-element-bundle.min.js'),
      `<swiper-container>${slides('').replaceAll('div', 'swiper-slide')}</swiper-container>`,
    ],
  };
  for (const [name, [head, markup]] of Object.entries(forms)) {
    for (const pointer of [finger, mouse]) {
      it(`keeps the ${pointer.name}'s sideways drags and leaves the rest, as ${name}`, async () => {
        const { view, $, stack, space } = await openApp(
          head + onTop(`<flick-scroller>${markup}${TALL}</flick-scroller>`),
        );
        const swiper = $('swiper-container')?.swiper ?? new view.Swiper('.swiper');
        swiper.slideTo(1, 0);
        await pointer.down(AT);
        // Swiper measures from the first move that it sees, and a busy browser merges moves. So
        // that one goes by itself.
        await pointer.moveBy({ x: 40 }, { steps: 1 });
        await pointer.moveBy({ x: 500 });
        await pointer.up({ restMs: 120 });
        await until(() => !swiper.activeIndex && !swiper.animating, 'the first slide showed');
        await pointer.drag(AT, { y: -100 });
        expect([
          stack(),
          Math.round($('flick-scroller').scrollTop),
          Math.abs(swiper.translate),
        ]).to.eql(['A B', 100, 0]);
        await pointer.drag({ x: 200, y: 400 }, { x: 400 });
        await space.settled();
        expect(stack()).to.equal('A');
      });
    }
  }
});

describe('TanStack Virtual', () => {
  it('shows the same row after its screen has slept, with rows that it measures', async () => {
    const { $, view, space } = await openApp(
      onTop('<flick-scroller><div style="position:relative"></div></flick-scroller>') +
        '<script src="/virtual-list.js"></script>',
    );
    const list = $('flick-scroller');
    const placeOfRow = () => {
      const row = view.document.elementFromPoint(AT.x, AT.y);
      return `${row.dataset.index} at ${Math.round(row.getBoundingClientRect().y)}`;
    };
    await until(() => $('[data-index]'), 'there were rows');
    for (let drags = 0; drags < 3; drags++) await finger.drag({ x: 200, y: 400 }, { y: -350 });
    await until(() => !list.moving && !view.virtualizer.isScrolling, 'the list was at rest');
    const before = await steady(placeOfRow);
    for (const cover of 'CD') await space.add(cover);
    for (let pops = 0; pops < 2; pops++) {
      await steady(() => view.virtualizer.getTotalSize());
      await space.pop();
    }
    expect(await steady(placeOfRow)).to.equal(before);
    expect(parseInt(before)).to.be.above(10);
  });
});

describe('Alpine', () => {
  const ALPINE = script('alpinejs/dist/cdn.min.js', 'defer');

  it('keeps its own templates, beside ours', async () => {
    const { $, space, sleepAndWake } = await openApp(
      ALPINE +
        onTop(
          `<template x-if="open"><b>Open</b></template>
      <template><button @click="open = !open">Toggle</button><template x-for="n in 2"><i x-text="n"></i></template></template>`,
          'x-data="{ open: false }"',
        ),
    );
    const shown = () =>
      [...space.current.querySelectorAll('b, i')].map(({ textContent }) => textContent).join();
    await until(() => shown() === '1,2', 'the loop had rendered');
    await finger.tap($('button'));
    await sleepAndWake();
    await until(() => shown() === 'Open,1,2', 'each showed once');
  });

  const states = {
    'on the screen': ['<input x-model="name"><b x-text="name"></b>', `x-data="{ name: '' }"`],
    'in the template': [
      `<div x-data="{ name: '' }"><input x-model="name"><b x-text="name"></b></div>`,
      '',
    ],
  };
  for (const [where, [content, attributes]] of Object.entries(states)) {
    it(`keeps what was typed, with x-data ${where}`, async () => {
      const { $, sleepAndWake } = await openApp(
        ALPINE + onTop(`<template>${content}</template>`, attributes),
      );
      await mouse.tap($('input'));
      await keys.type('Ann');
      await sleepAndWake();
      await until(
        () => $('b').textContent === 'Ann' && $('input').value === 'Ann',
        'the name was back',
      );
    });
  }

  it('stops a button with @click.prevent', async () => {
    const { $, stack } = await openApp(
      `${ALPINE}<div x-data @click.prevent>${onTop('<button data-screen-add="C">On</button>')}</div>`,
    );
    await finger.tap($('button'));
    expect(stack()).to.equal('A B');
  });
});

describe('htmx', () => {
  const HTMX = script('htmx.org/dist/htmx.min.js') + recipe('htmx');

  it("works in stamped content with the docs' line, at every wake", async () => {
    const { $, space, sleepAndWake } = await openApp(
      HTMX +
        onTop('<template><button hx-get="/fragment" hx-swap="outerHTML">Load</button></template>'),
    );
    for (let round = 0; round < 2; round++) {
      await finger.tap($('button'));
      await until(() => $('.swapped'), 'the fragment had come');
      expect(space.current.querySelectorAll('button, .swapped')).to.have.length(1);
      await sleepAndWake();
      expect($('.swapped')).to.be.null;
    }
  });

  it('sends a form whose button goes on to the next screen', async () => {
    const { $, stack } = await openApp(
      HTMX +
        onTop(`<template><form hx-post="/fragment" hx-target="[name=C]">
      <input name="who" required><button data-screen-add="C">Send</button></form></template>`),
    );
    await finger.tap($('button'));
    expect(stack()).to.equal('A B');
    $('input').value = 'Ann';
    await finger.tap($('button'));
    await until(
      () => $('[name=C] .swapped') && stack() === 'A B C',
      'the answer showed on the next screen',
    );
  });
});

describe('Svelte', () => {
  it('stops a button from its handler, binds and sends a form, and renders a list that flicks', async () => {
    const { $, space, stack } = await openApp('<body><script src="/svelte-app.js"></script>');
    for (const [id, after] of [
      ['go', 'home'],
      ['agree', 'home'],
      ['go', 'home form'],
      ['send', 'home form'],
      ['name', 'home form'],
    ]) {
      await finger.tap($(`#${id}`));
      await space.settled();
      expect(stack(), id).to.equal(after);
    }
    await keys.type('Ann');
    await keys.press('Enter');
    await space.settled();
    expect([stack(), $('output').textContent]).to.eql(['home form done', 'Ann 1']);
    await finger.drag({ x: 200, y: 400 }, { y: -300 });
    await finger.tap({ x: 200, y: 200 });
    expect([Math.round($('flick-scroller').scrollTop), $('flick-scroller').children.length]).to.eql(
      [300, 59],
    );
  });

  it('handles a menu over a game, which hears none of it', async () => {
    const { $, view, space, stack } = await openApp('<body><script src="/svelte-app.js"></script>');
    await space.add('level');
    await space.add('done');
    let heard = 0;
    view.document.addEventListener('click', () => heard++);
    await finger.tap($('flick-scroller button'));
    expect([stack(), $('flick-scroller').children.length, heard]).to.eql([
      'home level done',
      59,
      0,
    ]);
  });
});
