import ts from 'typescript';
import { isPropertyName, nodesOf, parse, rewrite } from './syntax.mjs';

const isLiteral = (node) => ts.isNumericLiteral(node) || ts.isStringLiteral(node);

function constantsOf(file) {
  return file.statements
    .filter(ts.isVariableStatement)
    .filter(({ declarationList }) => declarationList.flags & ts.NodeFlags.Const)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .filter(({ name, initializer }) => ts.isIdentifier(name) && isLiteral(initializer));
}

/** Whether an identifier reads a variable, in a place where a literal can stand. */
function isPlainRead(node) {
  const { parent } = node;
  const isName = parent.name === node || parent.propertyName === node || parent.label === node;
  return !isName && !isPropertyName(node);
}

/**
 * Writes a module's named numbers and texts where they are used, as `tsc` does for a `const enum`.
 * Minifiers keep a variable for each.
 */
export function withInlineConstants(code) {
  const file = parse(code);
  const identifiers = nodesOf(file).filter(ts.isIdentifier);
  const values = new Map();
  for (const { name, initializer } of constantsOf(file)) {
    // A second declaration of the name, in any scope, is among what this rules out.
    const others = identifiers.filter((each) => each.text === name.text && each !== name);
    if (others.every(isPlainRead)) values.set(name.text, initializer.getText());
  }
  return rewrite(file, (node) => {
    if (ts.isIdentifier(node) && values.has(node.text) && isPlainRead(node)) {
      return `${values.get(node.text)} /* ${node.text} */`;
    }
  });
}
