// Finds the properties that code outside our TypeScript program may read or write by name.
import ts from 'typescript';
import { isAmbient, isOurs } from './syntax.mjs';

/** Whether the published types leave a member out, or give it no type. */
function isHidden(node) {
  if (node.name && ts.isPrivateIdentifier(node.name)) return true;
  return ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
}

function typesOfSymbol(symbol, checker) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return [checker.getTypeOfSymbol(target), checker.getDeclaredTypeOfSymbol(target)];
}

/** The types that whoever has a value of this type can get from it, or must give to it. */
function partsOf(type, checker) {
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()].filter(
    ({ declaration }) => !declaration || !isHidden(declaration),
  );
  const properties = type
    .getProperties()
    .filter(
      ({ declarations }) => declarations?.some((each) => isOurs(each) && !isHidden(each)) ?? true,
    );
  const symbols = [...properties, ...signatures.flatMap(({ parameters }) => parameters)];
  return [
    ...(type.types ?? []),
    ...(type.aliasTypeArguments ?? []),
    ...(type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []),
    ...checker.getIndexInfosOfType(type).map((info) => info.type),
    ...signatures.map((signature) => signature.getReturnType()),
    ...symbols.flatMap((symbol) => typesOfSymbol(symbol, checker)),
    type.getConstraint(),
  ].filter(Boolean);
}

function propertiesIn(types) {
  return [...types].flatMap((type) => type.getProperties());
}

const namesOf = (properties) => properties.map(({ name }) => name);

const namesIn = (types) => namesOf(propertiesIn(types));

/** The properties of these types, and of all that can be reached from them. */
function propertiesFrom(roots, checker, mayEnter = () => true) {
  const types = new Set(roots.filter(mayEnter));
  for (const type of types) {
    for (const part of partsOf(type, checker).filter(mayEnter)) types.add(part);
  }
  return propertiesIn(types);
}

/** What a user can reach from the entries' exports, by the published types. */
export function publicNamesOf(entries, checker) {
  const modules = entries.flatMap((file) => checker.getSymbolAtLocation(file) ?? []);
  const exported = modules.flatMap((module) => checker.getExportsOfModule(module));
  const types = exported.flatMap((symbol) => typesOfSymbol(symbol, checker));
  const isPublished = ({ declarations }) => !declarations?.length || !declarations.every(isHidden);
  return namesOf(propertiesFrom(types, checker).filter(isPublished));
}

/** Whether a type lets a value pass without saying which keys it has. */
function hidesKeys(type, checker) {
  if (type.isUnionOrIntersection()) return type.types.some((each) => hidesKeys(each, checker));
  const { Any, Unknown, NonPrimitive } = ts.TypeFlags;
  if (type.flags & (Any | Unknown | NonPrimitive)) return true;
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  if (checker.isArrayType(type)) return !!(type.getNumberIndexType().flags & (Any | Unknown));
  const isEmpty = !type.getProperties().length && !type.getCallSignatures().length;
  return isEmpty || !!type.getStringIndexType();
}

/** Whether a node is an argument of a function that may do anything with its keys. */
function isReflectedOn(node, checker) {
  const call = node.parent;
  if (!call.arguments?.includes(node)) return false;
  if (/^(Object|Reflect|JSON)\.\w+$/.test(call.expression.getText())) return true;
  const { declaration } = checker.getResolvedSignature(call);
  if (!declaration?.typeParameters || !isOurs(declaration)) return false;
  const parameter = declaration.parameters[call.arguments.indexOf(node)];
  return !!parameter && checker.getTypeAtLocation(parameter).isTypeParameter();
}

/** The types that, at this node, the compiler takes on trust or loses sight of. */
function uncheckedTypesAt(node, checker) {
  const typeOf = (each) => checker.getTypeAtLocation(each);
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) {
    const isToOurClass = isOurClass(typeOf(node).getNonNullableType());
    return isToOurClass ? [] : [typeOf(node), typeOf(node.expression)];
  }
  if (ts.isTypePredicateNode(node) && node.type) return [typeOf(node.type)];
  if (node.name && isAmbient(node)) return [typeOf(node)];
  const expected = ts.isExpression(node) && checker.getContextualType(node);
  if (!expected) return [];
  if (typeOf(node).flags & ts.TypeFlags.Any) return [expected];
  return hidesKeys(expected, checker) || isReflectedOn(node, checker) ? [typeOf(node)] : [];
}

const unionPartsOf = (type) => (type.isUnion() ? type.types : [type]);

const isForeign = ({ symbol }) => !!symbol?.declarations?.some((each) => !isOurs(each));

function isOurClass({ symbol }) {
  const isClass = (node) => ts.isClassLike(node) && isOurs(node) && !isAmbient(node);
  return !!symbol?.declarations?.some(isClass);
}

/**
 * The keys that may be meant at this node without being written there: those of a table in which a
 * key is looked up, and of options for the platform, which may know more keys than its types do.
 */
function impliedKeysAt(node, checker) {
  const typesOf = (each) => unionPartsOf(checker.getApparentType(checker.getTypeAtLocation(each)));
  const lookUp = (table, key) => {
    const type = checker.getTypeAtLocation(key);
    const keys = unionPartsOf(checker.getBaseConstraintOfType(type) ?? type);
    const areKnown = keys.every((each) => each.isStringLiteral());
    return areKnown ? keys.map(({ value }) => value) : namesIn(typesOf(table));
  };
  if (ts.isElementAccessExpression(node)) return lookUp(node.expression, node.argumentExpression);
  if (node.operatorToken?.kind === ts.SyntaxKind.InKeyword) return lookUp(node.right, node.left);
  if (ts.isBindingElement(node) && node.propertyName?.expression) {
    return lookUp(node.parent, node.propertyName.expression);
  }
  if (ts.isForInStatement(node)) return namesIn(typesOf(node.expression));
  const expected = ts.isExpression(node) && checker.getContextualType(node);
  const takesOptions = (type) => isForeign(type) && !checker.isArrayType(type);
  if (!expected || !unionPartsOf(expected).some(takesOptions)) return [];
  return namesIn(typesOf(node).filter((type) => !isOurClass(type)));
}

/**
 * The keys of plain data whose use the compiler cannot follow: what is stored, listed or looked up,
 * and what we only describe, such as an API that the DOM's types lack. An instance of one of our
 * classes is not such data.
 */
export function uncheckedNamesOf(nodes, checker) {
  const unchecked = nodes.flatMap((node) => uncheckedTypesAt(node, checker));
  const implied = nodes.flatMap((node) => impliedKeysAt(node, checker));
  return [...namesOf(propertiesFrom(unchecked, checker, (type) => !isOurClass(type))), ...implied];
}
