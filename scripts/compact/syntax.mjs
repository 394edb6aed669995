import ts from 'typescript';

export function parse(code) {
  return ts.createSourceFile('module.ts', code, ts.ScriptTarget.Latest, true);
}

/** A node and all that is in it, in the order of the text. */
export function nodesOf(root) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

/** A file's code, with each node replaced by what `textFor` gives for it, if it gives anything. */
export function rewrite(file, textFor) {
  let result = '';
  let done = 0;
  for (const node of nodesOf(file)) {
    const text = node.pos < done ? undefined : textFor(node);
    if (text === undefined) continue;
    result += file.text.slice(done, node.getStart()) + text;
    done = node.end;
  }
  return result + file.text.slice(done);
}

export function isExported(node) {
  return !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export);
}

/** Whether an identifier is the key of `const { key } = …` or of `const { key: local } = …`. */
function isDestructuredKey(node) {
  const { parent } = node;
  if (!ts.isBindingElement(parent) || !ts.isObjectBindingPattern(parent.parent)) return false;
  return !parent.dotDotDotToken && (parent.propertyName ?? parent.name) === node;
}

function isMember(node) {
  return ts.isObjectLiteralElement(node) || ts.isClassElement(node) || ts.isTypeElement(node);
}

export function isPropertyName(node) {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  const hasKey = ts.isPropertyAccessExpression(parent) || isMember(parent);
  return hasKey ? parent.name === node : isDestructuredKey(node);
}
