// Checks the rewrites of scripts/compact on small modules: `node test/checks/compact.mjs`.
import assert from 'node:assert/strict';
import { withInlineConstants } from '../../scripts/compact/constants.mjs';
import { withExpressions } from '../../scripts/compact/expressions.mjs';
import { check } from './tally.mjs';

const run = async (code) =>
  (await import(`data:text/javascript,${encodeURIComponent(code)}`)).result;

await check('a constant is written in place, unless its name has another meaning too', async () => {
  const code = withInlineConstants(`const A = 1, B = 2, C = 3;
    export const result = [A.toFixed(), ((B) => B)(7), { C }];`);
  assert.match(code, /1 \/\* A \*\//);
  assert.deepEqual(await run(code), ['1', 7, { C: 3 }]);
});

await check('functions and classes keep their names, their `this` and their hoisting', async () => {
  const code = withExpressions(`class A { static own = new A() } class B {}
    export const result = [early(), early.name, self.call(2), [...count()], A.name, B.name];
    function early() { return 1 } function self() { return this } function* count() { yield 3 }`);
  assert.deepEqual(await run(code), [1, 'early', 2, [3], 'A', 'B']);
});
