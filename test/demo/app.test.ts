import { expect } from '@open-wc/testing';
import { placeOf } from '../helpers/page.js';
import { finger } from '../input/index.js';
import { AppFrame } from './app-frame.js';
import { until } from './demo-frame.js';

const app = new AppFrame();

describe('app.html', function () {
  this.timeout(90_000);
  afterEach(() => app.close());

  it('is gone through by touch', async () => {
    await app.start();
    const { $ } = app;
    const tap = async (selector, view) => {
      await finger.tap($(selector));
      await app.shows(view);
    };
    const firstReport = () => $('#latest b').textContent;
    await app.shows('main home:feed');
    await app.isAccessible();

    await finger.drag({ x: 60, y: 160 }, { x: 260 });
    await until(() => $('#banner').index === 2 && !$('#banner').moving, 'the banner has looped');
    expect(placeOf($('#banner').lastElementChild).x).to.be.closeTo(placeOf($('#banner')).x, 1);

    const spinner = $('#feed').shadowRoot.querySelector('[role=progressbar]');
    const widths = [];
    $('#feed').addEventListener('flick-refresh', () => {
      widths.push(app.window.getComputedStyle(spinner).width);
    });
    await finger.drag({ x: 200, y: 330 }, { y: 220 });
    await until(() => firstReport() === 'The Anvil', 'the feed has news');
    expect(widths, "the spinner's width").to.eql(['24px']);
    await app.shows('main home:feed');
    await tap('#latest .card', 'main home:feed,trail');
    expect([app.tab.current.querySelector('h1').textContent, app.hash]).to.eql([
      'The Anvil',
      '#/@home/trail?id=13',
    ]);
    await app.isAccessible();

    await tap('[slot=bar] [data-screen-tab=explore]', 'main explore:all');
    await tap('[data-screen-add=filter]', 'main,filter explore:all');
    await app.isAccessible();
    await finger.drag({ x: 150, y: 540 }, { y: -400 });
    await app.shows('main,filter explore:all');
    expect($('[name=filter]').sheetIndex).to.equal(1);
    expect($('#kinds').parentElement.scrollTop).to.be.above(150);
    await finger.tap($('[value=Peaks]'));
    await finger.tap({ x: 200, y: 20 });
    await app.shows('main explore:all');
    expect($('#results').querySelectorAll('.card:not([hidden])')).to.have.length(2);

    await tap('[slot=bar] [data-screen-tab=home]', 'main home:feed,trail');
    app.window.history.back();
    await app.shows('main home:feed');

    await tap('[data-screen-add=menu]', 'main,menu home:feed');
    await app.isAccessible();
    await tap('[href$=account]', 'main you:profile,sign-in');
    expect([app.hash, app.document.title]).to.eql(['#/@you/sign-in', 'Sign in · Ridgeline']);
    await tap('#sign-in', 'main you:profile,account');
    await app.isAccessible();
    await finger.drag({ x: 40, y: 400 }, { x: 280 });
    await app.shows('main you:profile');

    await tap('[slot=bar] [data-screen-tab=home]', 'main home:feed');
    await tap('[data-screen-add=menu]', 'main,menu home:feed');
    await tap('[href$=hidden-valley]', 'main,not-found home:feed');
    await app.isAccessible();
    await tap('.lost button', 'main home:feed');
    expect(app.hash).to.equal('');
  });

  it('filters by the ticks that the browser puts back, and shows several on its side', async () => {
    await app.start();
    await app.resize(520, 340);
    app.$('screen-tabs').selected = 'explore';
    await app.space.add('filter');
    const rowsInSight = [...app.$('#kinds').children].filter((row) => placeOf(row).bottom <= 340);
    expect(rowsInSight.length).to.be.at.least(3);
    app.$('[value=Peaks]').checked = true;
    app.window.dispatchEvent(new Event('pageshow'));
    await until(
      () => app.document.querySelectorAll('#results .card:not([hidden])').length === 2,
      'two show',
    );
  });
});
