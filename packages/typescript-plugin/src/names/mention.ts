import type * as TS from "typescript";
import { ts } from "../host.js";
import { alternatives, type Project, textOf } from "../project.js";
import { callAround, calleeName, isNameNode, keyAbove, type NameNode } from "../syntax.js";
import { allSets, setBehind, setOfCall, setOfPower } from "./find-set.js";
import { type Definition, keysOf, type Member, type PowerSet } from "./power-set.js";

/** A place where the code spells one of a definition's names. */
export interface Mention {
  readonly node: NameNode;
  readonly definition: Definition;
  /** A member's form; the definition's own key; its name given to a helper or guard; or its name after `crud`. */
  readonly form: Member["form"] | "key" | "name" | "crud";
}

/** Options whose strings name a controller's actions or a handler's argument, which may be spelt like powers. */
const OTHER_NAMES = ["only", "except", "as"];

/** The type that this name is looked up in, if it names a member: `a.name`, `a["name"]`, `{ name } = a`, `A["name"]`. */
export function ownerOf({ checker }: Project, node: TS.Node): TS.Type | undefined {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    return checker.getTypeAtLocation(parent.expression).getNonNullableType();
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === node && !ts.isIdentifier(node))
    return checker.getTypeAtLocation(parent.expression).getNonNullableType();
  if (ts.isQualifiedName(parent) && parent.right === node) return checker.getTypeAtLocation(parent.left);
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node)
    return parent.dotDotDotToken ? undefined : checker.getTypeAtLocation(parent.parent);
  if (!ts.isLiteralTypeNode(parent)) return undefined;
  const index = ts.isUnionTypeNode(parent.parent) ? parent.parent : parent;
  const user = index.parent;
  if (ts.isIndexedAccessTypeNode(user)) return checker.getTypeFromTypeNode(user.objectType);
  const picks = ts.isTypeReferenceNode(user) && /^(Pick|Omit)$/.test(user.typeName.getText());
  const picked = picks ? user.typeArguments?.[0] : undefined;
  return picked && checker.getTypeFromTypeNode(picked);
}

/** The definitions from which a type derives this member, if it does. */
export function setOfMember(project: Project, owner: TS.Type, name: string): PowerSet | undefined {
  const own = setOfPower(project, owner);
  if (own) return own;
  const member = project.member(owner, name);
  const isDerived = member && project.isLictorFunction(member) && !project.marked(owner, "scope");
  return isDerived && !project.isLictors(owner.getProperty(name)?.valueDeclaration)
    ? setBehind(project, owner)
    : undefined;
}

/** The definitions among which a string is looked up, if it stands where one of Lictor's functions takes a name. */
export function setOfString(project: Project, node: TS.Expression): PowerSet | undefined {
  const call = callAround(node);
  if (!call || OTHER_NAMES.includes(keyAbove(node) ?? "")) return undefined;
  // A member of a power takes context and items, and a helper takes them after the name.
  const name = calleeName(call);
  const first = call.arguments[0];
  const isFirst = first && node.pos >= first.pos && node.end <= first.end;
  const isHelper = name?.startsWith("$") || name === "has" || name === "includes";
  if (ts.isElementAccessExpression(call.expression) || name === "for" || (isHelper && !isFirst))
    return undefined;
  const expected = project.checker.getContextualType(node);
  // Free text, such as the reason of `guard.skip`, is no name however it is spelt.
  if (!expected || alternatives(expected).some(({ flags }) => flags & ts.TypeFlags.String)) return undefined;
  const set = setOfCall(project, call);
  const callee = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : undefined;
  return callee && isNameNode(callee) && mentionAt(project, callee) ? undefined : set;
}

/** The definition that has one of these nodes as its key. */
function declaredAt(
  project: Project,
  name: string,
  nodes: readonly (TS.Node | undefined)[],
): Definition | undefined {
  return allSets(project)
    .flatMap((set) => set.named(name) ?? [])
    .find((definition) => keysOf(definition).some((key) => nodes.includes(key)));
}

function declaredBy(project: Project, symbol: TS.Symbol | undefined): Definition | undefined {
  return (
    symbol?.declarations && declaredAt(project, symbol.name, symbol.declarations.map(ts.getNameOfDeclaration))
  );
}

function asMember(project: Project, node: NameNode, owner: TS.Type): Mention | undefined {
  const member = setOfMember(project, owner, node.text)?.member(node.text);
  if (member) return { node, ...member };
  // Inside the definitions, `this.notes()` is an ordinary member.
  const definition = declaredBy(project, owner.getProperty(node.text));
  return definition && { node, definition, form: node.text.endsWith("?") ? "itemQuery" : "value" };
}

/** A key of an object that is keyed by powers, such as the overrides given to a test helper. */
function asOption(
  project: Project,
  node: NameNode,
  literal: TS.ObjectLiteralExpression,
): Mention | undefined {
  const expected = project.checker.getContextualType(literal)?.getNonNullableType();
  const property = expected?.getProperty(node.text);
  const call = callAround(literal);
  const set = property && !property.declarations?.length && call ? setOfCall(project, call) : undefined;
  // A controller's actions may be spelt like powers too, but are not optional.
  const isKeyedByPowers =
    set &&
    expected?.getProperties().every(({ name, flags }) => flags & ts.SymbolFlags.Optional && set.member(name));
  const definition = isKeyedByPowers ? set.member(node.text)?.definition : declaredBy(project, property);
  return definition && { node, definition, form: "name" };
}

function asString(project: Project, node: TS.StringLiteralLike): Mention | undefined {
  const set = setOfString(project, node);
  const definition =
    set?.named(node.text) ?? set?.named(`${node.text}?`) ?? set?.member(node.text)?.definition;
  if (!definition) return undefined;
  if (keyAbove(node) === "crud") return { node, definition, form: "crud" };
  const expected = project.checker.getContextualType(node);
  const isExpected = expected && alternatives(expected).some((type) => textOf(type) === node.text);
  return isExpected ? { node, definition, form: "name" } : undefined;
}

/** The power that this name stands for, if it stands for one. */
export function mentionAt(project: Project, node: NameNode): Mention | undefined {
  const owner = ownerOf(project, node);
  if (owner) return asMember(project, node, owner);
  const { parent } = node;
  const isKey = (ts.isObjectLiteralElement(parent) || ts.isTypeElement(parent)) && parent.name === node;
  if (!isKey && ts.isIdentifier(node)) return undefined;
  const definition = declaredAt(project, node.text, [node]);
  if (definition) return { node, definition, form: "key" };
  if (!isKey) return asString(project, node as TS.StringLiteralLike);
  return ts.isObjectLiteralExpression(parent.parent) ? asOption(project, node, parent.parent) : undefined;
}
