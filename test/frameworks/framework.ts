// The tests that every framework must pass, each with its own rendering of one small app.
import { expect, fixture, html } from '@open-wc/testing';
import { Dir, type FlickScrollerElement, type ScreenSpaceElement } from '../../elements/index.js';
import { quickTransitions } from '../helpers/pace.js';
import { finger, resetInput } from '../input/index.js';
import { namesIn, open, playMainJob, restsOn, swipeRight, tap, until } from '../pages/player.js';

/**
 * The app has a home screen with a button for every other, a screen for each name, and perhaps a
 * `bonus` overlay with a back button. A named screen holds, only while it is awake, the same
 * buttons and a long list with a `.count` button that counts taps.
 */
export interface AppProps {
  names: string[];
  bonus: boolean;
  /** Whether the named screens refuse to close. */
  guarded: boolean;
  /** Takes each screen's `init` and `dispose`, the space's `change`, and a list's `flick-end`. */
  log(entry: string): void;
  screen: { direction?: string | Dir; swipe?: string };
  list: { 'max-velocity'?: number; axis?: string; disabled?: boolean };
}

export const DEFAULT_PROPS: AppProps = {
  names: ['shop', 'map', 'bag'],
  bonus: false,
  guarded: false,
  log() {},
  screen: {},
  list: {},
};

export type Mount = (container: Element) => {
  render(props: AppProps): void | Promise<void>;
  unmount(): void;
};

let appCount = 0;

/**
 * Firefox hands a removed box's scroll offset to the next box at the same path in the DOM, so no
 * two apps share a path.
 */
async function newContainer(): Promise<Element> {
  const holder = await fixture(html`<div></div>`);
  holder.append(...Array.from({ length: ++appCount }, () => document.createElement('div')));
  return holder.lastElementChild!;
}

export function testApp(mount: Mount): void {
  let app: ReturnType<Mount>;
  let props: AppProps;
  let space: ScreenSpaceElement;
  let log: string[];

  async function change(changes: Partial<AppProps>): Promise<void> {
    await app.render((props = { ...props, ...changes }));
  }

  const screenNamed = (name: string) => space.querySelector(`game-screen[name="${name}"]`)!;
  const list = () => space.current!.querySelector('flick-scroller') as FlickScrollerElement;

  quickTransitions();

  beforeEach(async () => {
    const container = await newContainer();
    const entries: string[] = (log = []);
    app = mount(container);
    await change({ ...DEFAULT_PROPS, log: (entry) => void entries.push(entry) });
    space = container.querySelector('screen-space')!;
    await restsOn(space, 'home');
  });

  afterEach(async () => {
    await resetInput();
    app.unmount();
  });

  it('does the main job, and its handlers get every event once', async () => {
    await playMainJob(space);
    expect(log.filter((entry) => !entry.startsWith('change'))).to.eql([
      'init home',
      'init shop',
      'flick-end',
      'dispose shop',
    ]);
    expect(log.filter((entry) => entry.startsWith('change'))).to.eql([
      'change home',
      'change shop',
      'change home',
    ]);
  });

  it("leaves taps inside a list to the framework's own handlers", async () => {
    await open(space, 'shop');
    await tap(space, '.count');
    await until(
      () => space.current!.querySelector('.count')!.textContent === '1',
      'the tap was counted',
    );
  });

  it('renders content only while its screen is awake, and scrolls it back', async () => {
    expect(screenNamed('shop').childElementCount).to.equal(0);
    await open(space, 'shop');
    await finger.drag(list(), { y: -200 });
    await until(() => list().scrollTop && !list().moving, 'the list had scrolled');
    const { scrollTop } = list();
    await space.add('map');
    await space.add('bag');
    await until(() => !screenNamed('shop').childElementCount, 'the shop was empty');
    await space.popTo('shop');
    await until(
      () => list() && Math.abs(list().scrollTop - scrollTop) < 1,
      'the list was where it had been',
    );
  });

  it('starts a list at its top when its screen is closed and opened again', async () => {
    await playMainJob(space);
    await until(() => !screenNamed('shop').childElementCount, 'the shop was empty');
    await open(space, 'shop');
    expect(list().scrollTop).to.equal(0);
  });

  it('opens a screen that joins the list later', async () => {
    await change({ names: ['forge', ...props.names] });
    await open(space, 'forge');
    expect(namesIn(space)).to.eql(['forge', 'home']);
  });

  it('keeps the stack and its state when the list is reordered', async () => {
    await open(space, 'shop');
    await tap(space, '.count');
    await open(space, 'map');
    log.length = 0;
    for (const names of [
      ['bag', 'map', 'shop'],
      ['map', 'shop', 'bag'],
      ['shop', 'bag', 'map'],
    ])
      await change({ names });
    await space.settled();
    expect([namesIn(space), log]).to.eql([['map', 'shop', 'home'], []]);
    await swipeRight();
    await restsOn(space, 'shop');
    expect(space.current!.querySelector('.count')!.textContent).to.equal('1');
  });

  it('keeps the place in a list when its screen is moved', async () => {
    await open(space, 'shop');
    await finger.drag(list(), { y: -200 });
    await until(() => list().scrollTop && !list().moving, 'the list had scrolled');
    const { scrollTop } = list();
    for (const names of [
      ['map', 'bag', 'shop'],
      ['shop', 'map', 'bag'],
    ])
      await change({ names });
    await until(() => Math.abs(list().scrollTop - scrollTop) < 1, 'the list was where it had been');
  });

  it('goes back when the top screen leaves the list, guard or no guard', async () => {
    await change({ guarded: true });
    await open(space, 'shop');
    await change({ names: ['map'] });
    await restsOn(space, 'home');
    expect(namesIn(space)).to.eql(['home']);
    await open(space, 'map');
  });

  it('closes the gap when a covered screen leaves the list', async () => {
    await open(space, 'shop');
    await open(space, 'map');
    await change({ names: ['map'] });
    await space.settled();
    expect(namesIn(space)).to.eql(['map', 'home']);
    await swipeRight();
    await restsOn(space, 'home');
  });

  it('comes to rest when a screen is removed while it moves in', async () => {
    space.style.setProperty('--screen-duration', '350ms');
    const added = space.add('shop');
    await until(
      () => space.progress > 0 || space.focused?.name === 'shop',
      'the shop was on its way',
    );
    await change({ names: [] });
    await added;
    await restsOn(space, 'home');
    expect([namesIn(space), space.transiting]).to.eql([['home'], false]);
  });

  it('takes a conditional screen, again and again', async () => {
    for (let round = 0; round < 2; round++) {
      await change({ bonus: true });
      await open(space, 'bonus');
      expect(space.current!.overlay).to.be.true;
      await change({ bonus: false });
      await restsOn(space, 'home');
    }
  });

  it('goes back by a bare data-screen-pop, however the framework writes it', async () => {
    await change({ bonus: true });
    await open(space, 'bonus');
    await tap(space, '[data-screen-pop]');
    await restsOn(space, 'home');
  });

  it('takes an object as a property', async () => {
    await change({ screen: { direction: Dir.LEFT } });
    await open(space, 'shop');
    expect(space.current!.direction).to.equal(Dir.LEFT);
    await finger.drag({ x: 600, y: 300 }, { x: -450 });
    await restsOn(space, 'home');
  });

  it('follows settings that change, and returns to the defaults when they are taken away', async () => {
    await open(space, 'shop');
    const settings = async () => {
      await Promise.all([list().updateComplete, space.current!.updateComplete]);
      return [
        space.current!.direction,
        space.current!.swipe,
        list().maxVelocity,
        list().axis,
        !!list().disabled,
      ];
    };
    const defaults = await settings();
    await change({
      screen: { direction: 'up', swipe: 'none' },
      list: { 'max-velocity': 2, axis: 'both', disabled: true },
    });
    expect(await settings()).to.eql(['up', 'none', 2, 'both', true]);
    await change({ screen: {}, list: {} });
    expect(await settings()).to.eql(defaults);
  });

  it('lets a handler refuse a swipe', async () => {
    await open(space, 'shop');
    await change({ guarded: true });
    await swipeRight();
    await space.settled();
    expect(namesIn(space)).to.eql(['shop', 'home']);
    await change({ guarded: false });
    await swipeRight();
    await restsOn(space, 'home');
  });

  it('disposes of every screen, and settles its promise, when the app unmounts in a transition', async () => {
    const disposed: string[] = [];
    for (const name of ['home', 'shop'])
      screenNamed(name).addEventListener('screen-dispose', () => disposed.push(name));
    const added = space.add('shop');
    app.unmount();
    app.unmount = () => {};
    expect(await added).to.be.false;
    expect(disposed).to.have.members(['home', 'shop']);
  });
}
