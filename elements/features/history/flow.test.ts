// What the URL and Back make of transient screens, games, and calls that rebuild the stack.
import { expect } from '@open-wc/testing';
import { record, until } from '../../../test/helpers/page.js';
import { mouse } from '../../../test/input/index.js';
import { clearOfRateLimit, open } from './testing/tab.js';

beforeEach(clearOfRateLimit);

describe('a transient screen', () => {
  it('is not in the URL, is closed by Back, and does not come back by Forward', async () => {
    const { space, state, go } = await open();
    await space.add('B');
    await space.add('T');
    expect(await state()).to.equal('ABT #/B');
    await go(-1);
    expect(await state()).to.equal('AB #/B');
    await go(1);
    expect(await state()).to.equal('AB #/B');
    await go(-1);
    expect(await state(), 'no Back is spent on it').to.equal('A');
  });

  it('is gone after a reload, and takes its entry along', async () => {
    const tab = await open();
    for (const name of 'BTC') await tab.space.add(name);
    expect(await tab.state()).to.equal('ABTC #/B/C');
    await tab.reload();
    expect(await tab.state()).to.equal('ABC #/B/C');
    for (const expected of ['AB #/B', 'A']) {
      await tab.go(-1);
      expect(await tab.state()).to.equal(expected);
    }
  });

  it('stays below a screen that a link, Back and Forward add and close', async () => {
    const { space, state, go, $ } = await open();
    await space.add('T');
    await mouse.tap($('#on'));
    await until(() => space.current.name === 'C');
    expect(await state()).to.equal('ATC #/C');
    for (const [delta, expected] of [
      [-1, 'AT'],
      [1, 'ATC #/C'],
      [-2, 'A'],
    ]) {
      await go(delta);
      expect(await state()).to.equal(expected);
    }
  });

  it('closes without a step back if the browser has refused it an entry', async () => {
    const { space, state, view } = await open();
    await space.add('B');
    const pops = record(view, 'popstate');
    view.history.pushState = () => {};
    await space.add('T');
    await space.pop();
    expect([await state(), pops.length]).to.eql(['AB #/B', 0]);
  });

  it('is not opened by a typed URL', async () => {
    const { state, view } = await open('#/B/T');
    expect(await state()).to.equal('AB #/B');
    expect(view.warnings.join()).to.contain('It is transient');
  });

  it('is what a question is, for that stay', async () => {
    const { space, state, go } = await open();
    const asked = space.ask('B', { params: { secret: 1 } });
    expect(await state()).to.equal('AB');
    space.current.answer('yes');
    expect(await asked).to.equal('yes');
    await go(1);
    expect(await state(), 'it does not ask again').to.equal('A');
    await space.add('B');
    expect(await state()).to.equal('AB #/B');
  });

  it("asks a guard's question after Back, and then does as it is told", async () => {
    const { space, state, go, $ } = await open();
    await space.add('B');
    $('[name=B]').addEventListener('screen-leave', (event) =>
      event.waitUntil(space.ask('C').then(Boolean)),
    );
    const asks = () =>
      until(
        () =>
          space.focused?.name === 'C' &&
          space.ownerDocument.defaultView.history.state.screenSpace.route.length === 2,
      );
    await go(-1);
    await asks();
    await go(-1);
    expect(await state(), 'Back dismisses the question').to.equal('AB #/B');
    await go(-1);
    await asks();
    space.current.answer(true);
    expect(await state()).to.equal('A');
  });
});

describe('history', () => {
  it('follows a restart and a reset', async () => {
    const { space, state, go } = await open();
    await space.add('B', { params: 'n=1' });
    await space.add('T');
    await space.restart('B', { params: 'n=2' });
    expect(await state()).to.equal('AB #/B?n=2');
    await go(-1);
    expect(await state()).to.equal('A');
    await space.add('B');
    await space.reset('C');
    expect(await state()).to.equal('C');
    await space.add('B');
    await go(-1);
    expect(await state()).to.equal('C');
  });

  it('lets Back close no screen with closedby="none", though a link does', async () => {
    const { space, state, go, $ } = await open();
    $('[name=T]').closedBy = 'none';
    await space.add('T');
    await go(-1);
    expect(await state()).to.equal('AT');
    await space.add('B');
    await go(-2);
    expect(await state()).to.equal('ATB #/B');
    await space.pop();
    await mouse.tap($('#home'));
    await until(() => space.current.name === 'A');
  });

  it('lets Back pause a game, and resume it', async () => {
    const { space, state, go, $ } = await open();
    Object.assign($('[name=B]'), { gameplay: true, pause: 'T' });
    await space.add('B');
    for (const expected of ['ABT #/B', 'AB #/B', 'ABT #/B']) {
      await go(-1);
      expect(await state()).to.equal(expected);
    }
    await space.popTo('A');
    expect(await state()).to.equal('A');
  });
});
