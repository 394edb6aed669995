// Finds the property names that only our own code can know, from the TypeScript program.
//
// A name is judged as a whole, whichever objects have it, so that replacing it everywhere keeps
// each read with its write. One doubtful use is enough for a name to stay as it is.
import ts from 'typescript';
import { publicNamesOf, uncheckedNamesOf } from './exposed-names.mjs';
import {
  isAmbient,
  isDestructuredKey,
  isMember,
  isOurs,
  isPropertyName,
  nodesOf,
} from './syntax.mjs';

/** The declarations of the property that an identifier names. */
function declarationsOf(node, checker) {
  const { parent, text } = node;
  if (ts.isPropertyAccessExpression(parent)) {
    return checker.getSymbolAtLocation(node)?.declarations ?? [];
  }
  if (!isDestructuredKey(node)) return [parent];
  const source = checker.getApparentType(checker.getTypeAtLocation(parent.parent));
  return source.getProperty(text)?.declarations ?? [];
}

/** Whether the compiler has traced a name to a member that we declare under that name. */
function isTraced(node, checker) {
  const declarations = declarationsOf(node, checker);
  // That leaves out an index signature, and a module's export that is read as a property.
  const isOwn = (each) =>
    each.name?.text === node.text && isMember(each) && isOurs(each) && !isAmbient(each);
  return declarations.length > 0 && declarations.every(isOwn);
}

/** Whether an identifier gives an object the property, and does not just describe or read it. */
function isDefinition({ parent }) {
  return ts.isClassElement(parent) || ts.isObjectLiteralElement(parent);
}

/** Whether a string may hold a key: it is no module's path, and no prose unless it is split up. */
function mayHoldKey(node) {
  const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
  if (!isText || node.parent.moduleSpecifier === node) return false;
  return !/\w\s+\w/.test(node.text) || node.parent.name?.text === 'split';
}

function quotedNamesOf(nodes) {
  return nodes.filter(mayHoldKey).flatMap(({ text }) => text.match(/\w+/g) ?? []);
}

/** The members that the platform and our dependencies declare. */
function foreignNamesOf(files) {
  return files.flatMap(nodesOf).flatMap((node) => (isMember(node) && node.name?.text) || []);
}

/**
 * @param entries The source files that users import.
 * @param documented The words that the docs show as code.
 */
export function internalNamesOf(program, { entries, documented }) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles();
  const nodes = files.filter(isOurs).flatMap(nodesOf);
  const kept = new Set([
    ...documented,
    ...foreignNamesOf(files.filter((file) => !isOurs(file))),
    ...quotedNamesOf(nodes),
    ...publicNamesOf(entries, checker),
    ...uncheckedNamesOf(nodes, checker),
  ]);
  const uses = nodes.filter(isPropertyName);
  for (const use of uses) {
    if (!kept.has(use.text) && !isTraced(use, checker)) kept.add(use.text);
  }
  const defined = new Set(uses.filter(isDefinition).map(({ text }) => text));
  return [...defined].filter((name) => !kept.has(name));
}
