import type { Node } from "./nodes.js";

/** Keys that hold no code: positions, tokens, the way back up, and types. */
const SKIPPED = new Set([
  "comments",
  "loc",
  "parent",
  "range",
  "returnType",
  "superTypeArguments",
  "tokens",
  "type",
  "typeAnnotation",
  "typeArguments",
  "typeParameters",
]);

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

function pushChildren(node: Node, into: Node[], skipped: ReadonlySet<string>): void {
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== "object" || value === null || skipped.has(key)) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) into.push(item);
    } else if (isNode(value)) into.push(value);
  }
}

/** As `pushChildren`, without searching the keys of the kinds of node that most code consists of. */
function pushCode(node: Node, into: Node[]): void {
  switch (node.type) {
    case "Identifier":
    case "Literal":
    case "TemplateElement":
    case "ImportDeclaration":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      return;
    case "MemberExpression":
      into.push(node.object, node.property);
      return;
    case "CallExpression":
    case "NewExpression":
      into.push(node.callee);
      for (const argument of node.arguments) into.push(argument);
      return;
    case "Property":
      into.push(node.key);
      if (node.value !== node.key) into.push(node.value);
      return;
    case "BinaryExpression":
    case "LogicalExpression":
      into.push(node.left, node.right);
      return;
    case "AwaitExpression":
    case "ReturnStatement":
    case "ThrowStatement":
    case "UnaryExpression":
      if (node.argument) into.push(node.argument);
      return;
    case "ExpressionStatement":
      into.push(node.expression);
      return;
    case "VariableDeclarator":
      into.push(node.id);
      if (node.init) into.push(node.init);
      return;
    case "VariableDeclaration":
      for (const item of node.declarations) into.push(item);
      return;
    case "ObjectExpression":
      for (const item of node.properties) into.push(item);
      return;
    case "BlockStatement":
      for (const item of node.body) into.push(item);
      return;
    case "ArrowFunctionExpression":
      for (const item of node.params) into.push(item);
      into.push(node.body);
      return;
    default:
      pushChildren(node, into, SKIPPED);
  }
}

/** The parts of a node that are code, in source order. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  pushCode(node, children);
  return children.length > 1 ? children.sort((left, right) => left.range[0] - right.range[0]) : children;
}

/** Visits the code under `root` in no set order, at any depth. Returning `false` skips a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | undefined): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) !== false) pushCode(node, pending);
  }
}

export function someNode(root: Node, matches: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= matches(node)));
  return found;
}

const NOT_CHILDREN = new Set(["parent", "range"]);

const TYPES = new Map<string, string>();

/**
 * A tree read from JSON has a copy of its type's name in each node, which is compared letter by letter. The key of a
 * property is the very string that the code's literals are.
 */
function sharedName(type: string): string {
  let name = TYPES.get(type);
  if (name === undefined) TYPES.set(type, (name = Object.keys({ [type]: true })[0] ?? type));
  return name;
}

/** Gives every node its `parent`, as a linter does. */
export function linkParents(root: Node): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    (node as { type: string }).type = sharedName(node.type);
    let index = pending.length;
    pushChildren(node, pending, NOT_CHILDREN);
    for (; index < pending.length; index++) (pending[index] as { parent: Node }).parent = node;
  }
}
