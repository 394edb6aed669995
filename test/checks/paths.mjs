// demo/paths on the server of `npm start`, in a tab of its own: `node test/checks/paths.mjs`.
import assert from 'node:assert/strict';
import { serve } from '../../scripts/serve.mjs';
import { check } from './tally.mjs';
import { visit } from './visit.mjs';

const { server, url } = await serve();
const app = `${url}demo/paths/`;

function shows(page, stack, path) {
  const agrees = (names, href) => {
    const space = document.querySelector('screen-space');
    const shown = space?.screens?.map(({ name }) => name).reverse();
    return space?.focused === space?.current && shown?.join() === names && location.href === href;
  };
  return page.waitForFunction(agrees, { timeout: 10_000 }, stack, app + path);
}

await check("a screen's path gets the app's page, and a missing file does not", async () => {
  const page = await fetch(`${app}knot/v1.2`, { headers: { accept: 'text/html' } });
  assert.match(await page.text(), /<title>Knots/);
  for (const missing of [`${app}parts/none.html`, `${url}package.json`, `${url}scripts/none`]) {
    assert.equal((await fetch(missing)).status, 404);
  }
});

await check('a deep link, a link, a reload and Back keep the stack and the path', () =>
  visit(`${app}knot/bowline`, async (page) => {
    await shows(page, 'home,list,knot', 'knot/bowline');
    await page.tap('[name=knot]:not([inert]) a');
    await shows(page, 'home,list,knot,knot', 'knot/sheet-bend');
    await page.reload();
    await shows(page, 'home,list,knot,knot', 'knot/sheet-bend');
    await page.evaluate(() => history.back());
    await shows(page, 'home,list,knot', 'knot/bowline');
    await page.tap('[name=knot]:not([inert]) button');
    await shows(page, 'home,list', 'knots');
  }),
);

server.close();
server.closeAllConnections();
