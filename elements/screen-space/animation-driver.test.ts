import { expect } from '@open-wc/testing';
import { CRAWL, hurry, record, screens, seek, until } from '../../test/helpers/page.js';

it('tells a virtual list to look again only once a late transition has brought it into view', async () => {
  const { space, B } = await screens({ style: CRAWL });
  const scrolls = record(B, 'scroll');
  space.add('B');
  for (const animation of space.getAnimations({ subtree: true })) animation.pause();
  // Timers fire in order, so the space's own comes first.
  await new Promise((resolve) => setTimeout(resolve, 51));
  expect(scrolls).to.have.length(0);
  seek(space, 0.5);
  await until(() => scrolls.length === 1);
  expect(space.transiting).to.be.true;
  hurry(space);
});
