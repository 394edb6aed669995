import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { generateJsxTypes } from '@wc-toolkit/jsx-types';
import { elementsOf } from './elements.mjs';

const CLASSES = '../elements/classes.js';

/**
 * Writes `index`, the props of each tag for any JSX library, and `react` and `preact`, which
 * declare the tags to those.
 */
export function writeJsxTypes(manifest, folder) {
  const elements = elementsOf(manifest);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/index.d.ts`, neutralTypes(elements, folder));
  writeFileSync(`${folder}/react.d.ts`, reactTypes(elements));
  writeFileSync(`${folder}/preact.d.ts`, preactTypes(elements));
  // So that a plain import of the types also resolves at run time.
  for (const name of ['index', 'react', 'preact']) {
    writeFileSync(`${folder}/${name}.js`, 'export {};\n');
  }
}

function neutralTypes(elements, folder) {
  // The generator imports whatever the manifest exports, which must therefore include the events'
  // classes.
  const names = new Set(
    elements.flatMap(({ name, events = [] }) => [name, ...events.map(({ type }) => type.text)]),
  );
  const exports = [...names].map((name) => ({ kind: 'js', name, declaration: { name } }));
  const modules = [{ kind: 'javascript-module', path: CLASSES, declarations: elements, exports }];
  generateJsxTypes(
    { modules },
    {
      outdir: folder,
      fileName: 'index.d.ts',
      globalTypePath: CLASSES,
      includeDefaultDOMEvents: true,
    },
  );
  // It ends by declaring the tags to every JSX library alike, in a form that refuses React's refs
  // and DOM events.
  const [types] = readFileSync(`${folder}/index.d.ts`, 'utf8').split(/^declare module /m);
  return (
    types
      .replaceAll('?: any', '?: unknown')
      // Its own forms of these two leave out a ref object and a style in a string, which Preact and
      // others take.
      .replace(
        /\bref\?: .*;/,
        'ref?: T | ((element: T) => void) | { current: T | null | undefined } | null | undefined;',
      )
      .replace(/\bstyle\?: /, '$&string | ')
  );
}

/** The members of `IntrinsicElements`, for a library that has defined `Tag`. */
function tagsOf(elements) {
  const tag = ({ name, tagName, description }) =>
    `      /** ${description} */\n      '${tagName}': Tag<classes.${name}, jsx.${name}Props>;`;
  return elements.map(tag).join('\n');
}

function preactTypes(elements) {
  return `import type { HTMLAttributes } from 'preact';
import type * as classes from '${CLASSES}';
import type * as jsx from './index.js';

type Tag<Element extends EventTarget, Props> = Omit<HTMLAttributes<Element>, keyof Props> & Props;

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements {
${tagsOf(elements)}
    }
  }
}
`;
}

function reactTypes(elements) {
  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type * as classes from '${CLASSES}';
import type * as jsx from './index.js';

type Tag<Element, Props> = Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Props> & Props;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${tagsOf(elements)}
    }
  }
  interface CSSProperties extends jsx.CustomCssProperties {}
}
`;
}
