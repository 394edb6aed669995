import { expect } from '@open-wc/testing';
import { placeOf } from '../helpers/page.js';
import { finger, keys, needs } from '../input/index.js';
import { DemoFrame } from './demo-frame.js';

const page = new DemoFrame();
const field = (name) => page.document.querySelector(`[name=${name}]`);

async function start(hash = '') {
  // In an entry that an earlier test's frame has used, WebKit confuses the two frames.
  history.pushState(null, '');
  await page.open(`form.html${hash}`);
}

function enter(name, value) {
  field(name).value = value;
  field(name).dispatchEvent(new Event('input', { bubbles: true }));
}

async function next(stackAfter) {
  page.find('[data-screen-add]').focus();
  await keys.press('Enter');
  await page.restsOn(stackAfter);
}

async function fillIn() {
  await start();
  enter('Name', 'Ann Lee');
  enter('Email', 'ann@example.com');
  await next('guest stay');
  await finger.tap(page.find('[value=Forest]'));
  await next('guest stay review');
}

describe('form.html', function () {
  this.timeout(60_000);
  afterEach(() => page.close());

  it('keeps every step through Back, Forward and a reload, and shows what is there now', async () => {
    await fillIn();
    await page.go(-2);
    enter('Name', 'Bo Lee');
    await page.go(2);
    const summary = 'NameBo LeeEmailann@example.comGuests1CabinForestNights2';
    expect(page.find('dl').textContent).to.equal(summary);
    await page.reload();
    expect([page.stack, page.find('dl').textContent]).to.eql(['guest stay review', summary]);
  });

  it('lets neither Forward nor a URL pass a step that is not valid', async () => {
    await fillIn();
    await page.go(-1);
    enter('Arrival', '1999-12-31');
    await page.go(1);
    expect(page.stack).to.equal('guest stay');
    await page.go(-1);
    enter('Name', '   ');
    await next('guest');
    await page.go(1);
    expect(page.stack).to.equal('guest');
    await start('#/stay/review');
    expect(page.stack).to.equal('guest');
  });

  it('goes one step for a double tap on Next, and its dialog fits 320 px', async function () {
    needs(this, 'exact-timing');
    await fillIn();
    await page.resize(320, 560);
    await page.go(-1);
    page.atRealPace();
    await finger.tapFast(page.find('[data-screen-add]'), { gapMs: 300 });
    await page.restsOn('guest stay review');
    const dialog = page.find('dialog');
    expect(dialog.open).to.be.false;
    await finger.tap(page.find('#book'));
    expect(placeOf(dialog).left).to.be.at.least(8);
    expect(placeOf(dialog).right).to.be.at.most(312);
  });
});
