import 'screen-space';
import 'screen-space/elements/message-bundle.js';
import 'screen-space/elements/message-text.js';
import { afterAll } from 'vitest';
import { BUSY_PAGE } from '../busy-page.mjs';
import { testFeatures } from '../features.mjs';
import { pageIn } from '../page.mjs';
import { testTags } from '../tags.mjs';

const page = pageIn(window);
testTags(page);
testFeatures(page);

// Vitest fails the run if a page that is left behind throws as the environment goes.
afterAll(async () => (await page.show(BUSY_PAGE)).add('menu'));
