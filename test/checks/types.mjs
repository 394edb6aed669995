import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** The places in a declaration file where it says `any`. */
function anysIn(path, name) {
  const file = ts.createSourceFile(name, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  const places = [];
  (function search(node) {
    if (node.kind === ts.SyntaxKind.AnyKeyword) {
      places.push(`${name}:${file.getLineAndCharacterOfPosition(node.end).line + 1}`);
    }
    ts.forEachChild(node, search);
  })(file);
  return places;
}

/**
 * Compiles the programs in consumer/ against the types of the package that a project has installed.
 */
export async function checkTypes(project, check) {
  cpSync(new URL('consumer', import.meta.url), project.folder, { recursive: true });

  await check('a strict consumer compiles for Node', () => project.compile(['page.ts']));
  await check('a strict consumer compiles for a bundler', () =>
    project.compile(['page.ts'], { module: 'preserve', exactOptionalPropertyTypes: true }),
  );
  await check('a strict consumer compiles without the DOM lib', () =>
    project.compile(['worker.ts'], { lib: ['es2023'] }),
  );
  await check('a strict React consumer compiles', () => {
    project.borrow('@types/react');
    project.compile(['react.tsx']);
  });
  await check('a strict consumer of the React binding compiles', () =>
    project.compile(['react-binding.tsx'], { exactOptionalPropertyTypes: true }),
  );
  await check('a strict consumer of the Vue binding compiles', () =>
    project.compile(['vue-binding.ts']),
  );

  project.borrow('preact');
  for (const types of ['preact-types.ts', 'other-jsx.ts']) {
    await check(`a strict Preact consumer compiles with ${types}`, () =>
      project.compile(['preact.tsx', types], { jsxImportSource: 'preact' }),
    );
  }

  await check('the types have no any', () => {
    const dist = project.path('node_modules/screen-space/dist');
    const files = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.d.ts'));
    assert.ok(files.length, 'No types are shipped');
    assert.deepEqual(
      files.flatMap((name) => anysIn(join(dist, name), name)),
      [],
    );
  });
}
