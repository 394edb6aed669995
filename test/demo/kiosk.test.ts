import { expect } from '@open-wc/testing';
import { finger, keys } from '../input/index.js';
import { DemoFrame } from './demo-frame.js';

const page = new DemoFrame();

/** Spares the test the page's own half minute. The page puts that back. */
async function walkAway(stackAfter: string) {
  page.space.setAttribute('idle-timeout', '20ms');
  await page.restsOn(stackAfter);
}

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
});
