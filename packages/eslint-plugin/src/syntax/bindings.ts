import {
  type FunctionNode,
  type Node,
  type TSESTree,
  entry,
  isFunction,
  keyName,
  rootOf,
  specifierName,
} from "./nodes.js";
import { fileOf, perFile } from "./source-file.js";
import { walk } from "./walk.js";

/** One declaration of a name. `path` leads from the declared value to the name: `["a"]` for `{ a } = x`. */
export type Declaration = { id: TSESTree.Identifier; path: readonly string[] } & (
  | { kind: "import"; source: string }
  | { kind: "variable"; node: TSESTree.VariableDeclarator }
  | { kind: "parameter"; owner: FunctionNode; index: number }
  | { kind: "definition"; node: Node }
  | { kind: "caught" }
);

/** All declarations of one name in one scope. The array's identity stands for the variable. */
export type Binding = readonly Declaration[];

type Scope = Map<string, Declaration[]>;
type Found = (id: TSESTree.Identifier, path: readonly string[]) => void;

/** The step of a path that stands for a key which is not known without running the code. */
export const ANY_KEY = "*";

export function namesInPattern(pattern: Node | null, found: Found, path: readonly string[] = []): void {
  if (pattern?.type === "Identifier") found(pattern, path);
  else if (pattern?.type === "AssignmentPattern") namesInPattern(pattern.left, found, path);
  else if (pattern?.type === "TSParameterProperty") namesInPattern(pattern.parameter, found, path);
  else if (pattern?.type === "RestElement") namesInPattern(pattern.argument, found, [...path, ANY_KEY]);
  else if (pattern?.type === "ArrayPattern") {
    pattern.elements.forEach((element, index) => namesInPattern(element, found, [...path, String(index)]));
  } else if (pattern?.type === "ObjectPattern") {
    for (const item of pattern.properties) {
      if (item.type === "Property") namesInPattern(item.value, found, [...path, keyName(item) ?? ANY_KEY]);
      else namesInPattern(item.argument, found, path);
    }
  }
}

function add(scope: Scope, declaration: Declaration): void {
  entry(scope, declaration.id.name, () => []).push(declaration);
}

function addVariables(scope: Scope, statement: TSESTree.VariableDeclaration): void {
  for (const node of statement.declarations) {
    namesInPattern(node.id, (id, path) => add(scope, { kind: "variable", id, path, node }));
  }
}

function addStatement(scope: Scope, node: Node | null): void {
  switch (node?.type) {
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return addStatement(scope, node.declaration);
    case "VariableDeclaration":
      if (node.kind !== "var") addVariables(scope, node);
      return;
    case "ImportDeclaration":
      for (const item of node.specifiers) {
        const name = item.type === "ImportSpecifier" ? specifierName(item.imported) : "default";
        const path = item.type === "ImportNamespaceSpecifier" ? [] : [name];
        add(scope, { kind: "import", id: item.local, path, source: node.source.value });
      }
      return;
    case "TSImportEqualsDeclaration":
      if (node.moduleReference.type === "TSExternalModuleReference") {
        add(scope, { kind: "import", id: node.id, path: [], source: node.moduleReference.expression.value });
      }
      return;
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "TSEnumDeclaration":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      if (node.id) add(scope, { kind: "definition", id: node.id, path: [], node });
  }
}

function statementsOf(node: Node): readonly (Node | null)[] | undefined {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return node.body;
    case "SwitchStatement":
      return node.cases.flatMap((item) => item.consequent);
    case "ForStatement":
      return [node.init];
    case "ForInStatement":
    case "ForOfStatement":
      return [node.left];
    default:
      return undefined;
  }
}

const SCOPES = new Set<string>([
  "ArrowFunctionExpression",
  "BlockStatement",
  "CatchClause",
  "ForInStatement",
  "ForOfStatement",
  "ForStatement",
  "FunctionDeclaration",
  "FunctionExpression",
  "Program",
  "StaticBlock",
  "SwitchStatement",
  "TSModuleBlock",
]);

function buildScope(node: Node): Scope {
  const scope: Scope = new Map();
  for (const statement of statementsOf(node) ?? []) addStatement(scope, statement);
  if (node.type === "CatchClause") {
    namesInPattern(node.param, (id, path) => add(scope, { kind: "caught", id, path }));
  }
  if (isFunction(node)) {
    node.params.forEach((parameter, index) =>
      namesInPattern(parameter, (id, path) =>
        add(scope, { kind: "parameter", id, path, owner: node, index }),
      ),
    );
    if (node.type === "FunctionExpression" && node.id && !scope.has(node.id.name)) {
      add(scope, { kind: "definition", id: node.id, path: [], node });
    }
  }
  if (isFunction(node) || node.type === "Program") {
    for (const statement of fileOf(node).hoisted.get(node) ?? []) addVariables(scope, statement);
  }
  return scope;
}

/** A file's scopes and what its identifiers refer to, each filled in when first asked for. */
const resolved = perFile((_program: TSESTree.Program) => ({
  scopes: new Map<Node, Scope>(),
  bindings: new Map<Node, Binding | null>(),
}));

/** Those of the file that was asked about last. The next name is likely in it too, which spares the climb to its root. */
let latest: ReadonlyMap<Node, Binding | null> | undefined;

/**
 * The variable that an identifier refers to, or nothing for a global. Imported files have no linter to
 * analyse their scopes, so every file is resolved here, and only as far as it is asked about.
 */
export function bindingOf(identifier: TSESTree.Identifier): Binding | undefined {
  let binding = latest?.get(identifier);
  if (binding !== undefined) return binding ?? undefined;
  const { scopes, bindings } = resolved(fileOf(identifier).program);
  latest = bindings;
  binding = bindings.get(identifier);
  if (binding !== undefined) return binding ?? undefined;
  for (let node: Node | undefined = identifier.parent; node && !binding; node = node.parent) {
    if (!SCOPES.has(node.type)) continue;
    let scope = scopes.get(node);
    if (!scope) scopes.set(node, (scope = buildScope(node)));
    binding = scope.get(identifier.name);
  }
  bindings.set(identifier, binding ?? null);
  return binding;
}

export function declarationOf(node: Node): Declaration | undefined {
  return node.type === "Identifier" ? bindingOf(node)?.[0] : undefined;
}

const assigned = new WeakMap<object, Map<Binding | undefined, Node[]>>();

/** What is assigned to a variable after its declaration, or to one of its properties when `key` is given. */
export function assignedValues(identifier: TSESTree.Identifier, key?: string): readonly Node[] {
  const { assignments } = fileOf(identifier);
  if (assignments.size === 0) return [];
  const sameName = assignments.get(key === undefined ? identifier.name : `${identifier.name}.${key}`);
  if (!sameName) return [];
  const byBinding = entry(assigned, sameName, () => {
    const groups = new Map<Binding | undefined, Node[]>();
    for (const { left, right } of sameName) {
      const root = rootOf(left);
      if (root.type === "Identifier") entry(groups, bindingOf(root), () => []).push(right);
    }
    return groups;
  });
  return byBinding.get(bindingOf(identifier)) ?? [];
}

const identifiersOf = perFile((program: TSESTree.Program) => {
  const byName = new Map<string, TSESTree.Identifier[]>();
  walk(program, (node) => {
    if (node.type !== "Identifier") return true;
    const { parent } = node;
    const isMember = parent.type === "MemberExpression" && parent.object !== node && !parent.computed;
    const isKey = parent.type === "Property" && parent.value !== node && !parent.computed;
    if (!isMember && !isKey) entry(byName, node.name, () => []).push(node);
    return true;
  });
  return byName;
});

/** The places in its file where a declared name is used, in source order. */
export function mentionsOf(id: TSESTree.Identifier): TSESTree.Identifier[] {
  const named = identifiersOf(fileOf(id).program).get(id.name) ?? [];
  return named
    .filter((node) => node !== id && bindingOf(node)?.some((declaration) => declaration.id === id))
    .sort((left, right) => left.range[0] - right.range[0]);
}
