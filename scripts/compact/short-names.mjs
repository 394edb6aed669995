// Gives the internal properties short names in the built modules. A user's minifier cannot, since
// it does not know which properties are internal.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { internalNamesOf } from './internal-names.mjs';
import { isDestructuredKey, isPropertyName, nodesOf, parse, rewrite } from './syntax.mjs';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** The commonest in code come first, since they compress best. */
const CAPITALS = 'SETCAPOMRILFDNBUWHVKGJQ';

/** The source files behind package.json's `exports`. */
function entriesOf(program) {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const patterns = Object.values(exports)
    .flatMap((target) => (typeof target === 'string' ? target : Object.values(target)))
    .flatMap((target) => /^\.\/dist(\/.+)\.js$/.exec(target)?.[1] ?? [])
    .map((path) => new RegExp(`${path.replace('*', '.+')}\\.tsx?$`));
  return program
    .getSourceFiles()
    .filter(({ fileName }) => patterns.some((each) => each.test(fileName)));
}

/** The words that the docs show as code, but for the page that describes the source itself. */
function documentedWords() {
  const pages = readdirSync('docs').filter(
    (name) => /\.md$/.test(name) && name !== 'architecture.md',
  );
  const texts = ['README.md', ...pages.map((name) => `docs/${name}`)].map((file) =>
    readFileSync(file, 'utf8'),
  );
  const samples = texts.flatMap((text) => text.match(/```[^]*?```|`[^`]*`/g) ?? []);
  return samples.join().match(/\w+/g);
}

/**
 * Gives `aS`, `bS` and so on. Unlike single letters, these meet neither the members of Lit's
 * minified classes nor the keys of a user's options, which some of our objects take in.
 */
function* unusedNames(used) {
  for (const capital of CAPITALS) {
    for (const letter of LETTERS) {
      if (!used.has(letter + capital)) yield letter + capital;
    }
  }
  throw new Error('There are more internal names than short ones');
}

/** Each internal name's short one. They are given out in the order of the program's files. */
export function shortNamesOf(program) {
  const names = internalNamesOf(program, {
    entries: entriesOf(program),
    documented: documentedWords(),
  });
  const properties = program.getSourceFiles().flatMap(nodesOf).filter(isPropertyName);
  const unused = unusedNames(new Set(properties.map(({ text }) => text)));
  return new Map(names.map((name) => [name, unused.next().value]));
}

/** The long name stays in sight, as a comment or as the variable, for whoever debugs the module. */
export function withShortNames(code, shortNames) {
  return rewrite(parse(code), (node) => {
    const short = isPropertyName(node) && shortNames.get(node.text);
    if (!short) return;
    const { parent, text } = node;
    const isAlsoVariable =
      ts.isShorthandPropertyAssignment(parent) || (isDestructuredKey(node) && !parent.propertyName);
    return isAlsoVariable ? `${short}: ${text}` : `${short} /* ${text} */`;
  });
}
