// Checks the rewrites of scripts/compact on small modules: `node test/checks/compact.mjs`.
import assert from 'node:assert/strict';
import ts from 'typescript';
import { withInlineConstants } from '../../scripts/compact/constants.mjs';
import { withExpressions } from '../../scripts/compact/expressions.mjs';
import { internalNamesOf } from '../../scripts/compact/internal-names.mjs';
import { withShortNames } from '../../scripts/compact/short-names.mjs';
import { check } from './tally.mjs';

/** Each is an entry, in which `NAME` stands for a property of its own. */
const SHORTENED = {
  'a member of an inner class': 'class A { NAME = 1 } new A().NAME;',
  'a key of our own data': 'interface A { NAME: 1 } const a: A = { NAME: 1 }; const { NAME } = a;',
  'an internal member of a public class': 'export class A {\n/** @internal */\nNAME = 1 }',
  'what an internal member holds': `class B { NAME = 1 }
    export class A {
      /** @internal */
      b = new B();
    }`,
};
const KEPT = {
  'a public member': 'export class A { NAME = 1 }',
  'a member that a public class inherits': 'class B { NAME = 1 } export class A extends B {}',
  'what a callback is given':
    'export function a(b: (c: { NAME: 1 }[]) => void) { b([{ NAME: 1 }]) }',
  'a name in a string': `class A { NAME = 1 } Reflect.get(new A(), 'NAME');`,
  'a name in a list': `class A { NAME = 1 } 'a NAME'.split(' ').map((key) => Reflect.get(new A(), key));`,
  'a stored key': 'const a = { b: { NAME: 1 } }; JSON.stringify(a);',
  'a key that a generic function stores': `function save<T>(a: T) { JSON.stringify(a) }
    const a = { NAME: 1 }; save(a);`,
  'a key that is read back': `const a: { NAME: 1 } = JSON.parse(''); const b = { NAME: 1 };`,
  'a listed key': 'const a = { NAME: 1 }; Object.keys(a);',
  'a key in a loop': 'const a = { NAME: 1 }; for (const key in a);',
  'a key that is looked up': '(key: string) => ({ NAME: 1 })[key];',
  'a key that is asked for': '(key: string) => key in { NAME: 1 };',
  'a key of a record': 'const a: Record<string, number> = { NAME: 1 };',
  'a read from a record': 'class A { NAME = 1 } (a: Record<string, number>) => a.NAME;',
  'a read from an untyped value': 'class A { NAME = 1 } (a: any) => a.NAME;',
  'an API that we describe': `(globalThis as unknown as { a(b: { NAME: 1 }): void }).a({ NAME: 1 });`,
  'a declared API': 'declare class B { NAME(): void } class A { NAME() {} }',
  'an option that the types lack': `const a = { NAME: 1, numeric: true }; new Intl.Collator('en', a);`,
  'a member of an enum': 'enum B { NAME } class A { NAME = B.NAME }',
};

const cases = Object.entries({ ...SHORTENED, ...KEPT }).map(([title, code], index) => {
  const name = `name${index}`;
  return { title, name, file: `/${name}.ts`, code: `${code.replaceAll('NAME', name)}\nexport {};` };
});
const sources = new Map(cases.map(({ file, code }) => [file, code]));
sources.set('/known.ts', 'class A { toFixed() {} inTheDocs() {} } export {};');

const options = { strict: true, lib: ['lib.es2022.d.ts'], types: [] };
const host = ts.createCompilerHost(options);
host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
const program = ts.createProgram([...sources.keys()], options, host);
const entries = cases.map(({ file }) => program.getSourceFile(file));
const internal = internalNamesOf(program, { entries, documented: ['inTheDocs'] });

for (const { title, name } of cases) {
  const isShortened = title in SHORTENED;
  await check(`${title} ${isShortened ? 'is shortened' : 'keeps its name'}`, () => {
    assert.equal(internal.includes(name), isShortened);
  });
}
await check("a name of the platform's or of the docs' is kept", () => {
  assert.ok(!internal.includes('toFixed') && !internal.includes('inTheDocs'));
});

const run = async (code) =>
  (await import(`data:text/javascript,${encodeURIComponent(code)}`)).result;

await check('a short name replaces each kind of property, and no variable', async () => {
  const code = `const long = 1; class A { long() { return long } }
    const read = ({ long = 5 }) => long, { long: other } = { long: 2 };
    export const result = [new A()?.long(), read({ long }), read({}), other, { long }];`;
  const result = await run(withShortNames(code, new Map([['long', 'aS']])));
  assert.deepEqual(result, [1, 1, 5, 2, { aS: 1 }]);
});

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
