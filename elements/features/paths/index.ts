// A space's `base`, with each screen's `path` and `parent`: real URLs for the history feature.
import { warnOnce } from '../../dom/warn.js';
import { type SpaceContext, spaceFeatures } from '../../screen-space/plugins.js';
import { pathFormat } from '../../screen-space/routes/url-format.js';
import { createPathUrls, type PathUrls } from './path-urls.js';

const formats = new WeakMap<SpaceContext, PathUrls | undefined>();

pathFormat.create = (space, follower) => {
  formats.set(space, createPathUrls(space, follower));
  return formats.get(space);
};

spaceFeatures.add({
  name: 'paths',
  plugInto: (space) => ({
    update() {
      const { host } = space;
      if (host.base != null && !host.history) warnOnce(host, 'base does nothing without history');
    },
    pending: (waiter) => (waiter === 'settled' ? formats.get(space)?.pending() : undefined),
  }),
});
