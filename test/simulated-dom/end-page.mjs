// Ends a busy page, with `remove` or `close` as the argument. Node must then exit.
import { readFileSync } from 'node:fs';
import { JSDOM, VirtualConsole } from 'jsdom';
import { BUSY_PAGE } from './busy-page.mjs';

const virtualConsole = new VirtualConsole();
for (const type of ['jsdomError', 'error', 'warn']) virtualConsole.on(type, console.log);
const options = { url: 'http://localhost/', runScripts: 'outside-only', pretendToBeVisual: true };
const { window } = new JSDOM(BUSY_PAGE, { ...options, virtualConsole });
window.eval(readFileSync(new URL('../../dist/screen-space.min.js', import.meta.url), 'utf8'));

const space = window.document.querySelector('screen-space');
await space.add('level');
space.current.onUpdate(() => {});
await space.add('menu');

if (process.argv[2] === 'close') window.close();
else space.remove();
