import { expect } from '@open-wc/testing';
import { finger, keys } from '../input/index.js';
import { DemoFrame, until } from './demo-frame.js';

const page = new DemoFrame();

/** Spares the test the page's own half minute. The page puts that back. */
async function walkAway(stackAfter: string) {
  page.space.setAttribute('idle-timeout', '20ms');
  await page.restsOn(stackAfter);
}

async function press(...names: string[]) {
  for (const name of names) await keys.press(name);
}

/** Opens the page, and fills in the first step by keys that do not wait. */
async function begin(name: string) {
  history.pushState(null, '');
  await page.open('kiosk.html');
  page.atRealPace();
  // In a frame, a space need not take the focus on load.
  page.find('[autofocus]').focus();
  await press('Enter');
  await keys.type(name);
}

const nameField = () => page.document.querySelector<HTMLInputElement>('[name=name]')!;

describe('kiosk.html', function () {
  this.timeout(60_000);
  afterEach(async () => {
    sessionStorage.clear();
    await page.close();
  });

  it('checks a slow visitor in, and keeps nothing of one who leaves', async () => {
    await page.open('kiosk.html');
    await page.isAccessible();
    await page.tap('button', 'welcome you');
    await keys.type('Ann Lee');
    await walkAway('welcome you still-there');
    await page.isAccessible();
    await page.tap('[data-screen-answer]', 'welcome you');
    await page.isAccessible();
    await page.tap('.primary', 'welcome you host');
    await finger.tap(page.find('[value=Design]'));
    await page.isAccessible();
    await page.tap('.primary', 'welcome you host rules');
    await finger.tap(page.find('[name=agreed]'));
    await page.isAccessible();
    await page.tap('.primary', 'thanks');
    expect(page.find('.badge').innerText).to.match(/Ann Lee\s+Design/);
    await page.isAccessible();
    await page.tap('#finish', 'welcome');
    expect(page.space.querySelectorAll(':checked')).to.have.length(0);

    await page.tap('button', 'welcome you');
    const name = page.find<HTMLInputElement>('[name=name]');
    expect(name.value).to.equal('');
    await keys.type('Bob');
    await walkAway('welcome you still-there');
    await page.tap('#start-over', 'welcome');
    await page.space.settled();
    expect([name.value, page.window.location.hash]).to.eql(['', '']);
  });

  it('checks in a visitor whose keys never wait, with a long surname on one line', async () => {
    await begin('Featherstonehaugh');
    await press(
      'Enter',
      'Tab',
      'Space',
      'Tab',
      'Tab',
      'Enter',
      'Tab',
      'Space',
      'Tab',
      'Tab',
      'Enter',
    );
    await page.restsOn('thanks');
    expect(page.find('.badge').innerText).to.match(/Featherstonehaugh\s+Design/);
    const letters = page.document.createRange();
    letters.selectNodeContents(page.find('.badge b'));
    expect(letters.getClientRects()).to.have.length(1);
  });

  it('starts again at the name after a reload, and keeps nothing of one who backs out', async () => {
    await begin('Ann');
    await press('Enter');
    await page.restsOn('welcome you host');
    await page.space.settled();
    await page.reload();
    expect([page.stack, nameField().value]).to.eql(['welcome you', '']);
    nameField().focus();
    await keys.type('Bob');
    await press('Escape', 'Enter');
    await page.restsOn('welcome you');
    expect(nameField().value).to.equal('');
  });

  it('gives 20 seconds to answer, and takes typing as an answer', async () => {
    await begin('Ann');
    await walkAway('welcome you still-there');
    expect(Number(page.find('.countdown').textContent)).to.be.within(18, 20);
    await press('e');
    await until(() => page.document.activeElement === nameField(), 'the name has the focus');
    expect([page.stack, nameField().value]).to.eql(['welcome you', 'Ann']);
  });
});
