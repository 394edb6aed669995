// Writes a module's functions and classes as constants, which minify to less. A minifier cannot,
// since it does not know that no module of ours is used before it has run.
import ts from 'typescript';
import { isExported, nodesOf, parse } from './syntax.mjs';

const has = ({ modifiers }, kind) => modifiers?.some((each) => each.kind === kind);

const isNamed = (node) => node.name && !has(node, ts.SyntaxKind.DefaultKeyword);

const constantFor = (node) => `${isExported(node) ? 'export ' : ''}const ${node.name.text} =`;

function canBeArrow(node) {
  if (!ts.isFunctionDeclaration(node) || !isNamed(node) || node.asteriskToken) return false;
  const needsFunction = (each) =>
    each.kind === ts.SyntaxKind.ThisKeyword || ts.isMetaProperty(each) || each.text === 'arguments';
  return !nodesOf(node).some(needsFunction);
}

function asArrow(node, code) {
  const prefix = has(node, ts.SyntaxKind.AsyncKeyword) ? 'async ' : '';
  const parameters = code.slice(node.name.end, node.body.pos);
  return `${constantFor(node)} ${prefix}${parameters} => ${node.body.getText()};`;
}

/** A static field may name its class, while the constant is not yet set. */
function canBeAnonymous(node) {
  if (!ts.isClassDeclaration(node) || !isNamed(node)) return false;
  return !node.members.flatMap(nodesOf).some(({ text }) => text === node.name.text);
}

function asAnonymous(node, code) {
  return `${constantFor(node)} class${code.slice(node.name.end, node.end)};`;
}

export function withExpressions(code) {
  const { statements, endOfFileToken } = parse(code);
  const textOf = (node) => {
    const comments = code.slice(node.pos, node.getStart());
    if (canBeArrow(node)) return `${comments}${asArrow(node, code)}`;
    return canBeAnonymous(node) ? `${comments}${asAnonymous(node, code)}` : node.getFullText();
  };
  // Functions go first, since a declaration can be called from above it.
  const imports = statements.filter(ts.isImportDeclaration);
  const ordered = new Set([
    ...statements.slice(0, statements.indexOf(imports.at(-1)) + 1),
    ...statements.filter(canBeArrow),
    ...statements,
  ]);
  return [...ordered, endOfFileToken].map((node) => textOf(node).replace(/^\n/, '')).join('\n');
}
