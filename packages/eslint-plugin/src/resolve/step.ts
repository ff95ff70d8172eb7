import { AUTO_IMPORT_MODULES } from "../catalog/layouts.js";
import { autoImport } from "../project/auto-imports.js";
import { exportsOf } from "../project/exports.js";
import type { Project } from "../project/project.js";
import { ANY_KEY, type Declaration, assignedValues, bindingOf } from "../syntax/bindings.js";
import { callSites, returnedValues } from "../syntax/functions.js";
import { type Call, type Node, type TSESTree } from "../syntax/nodes.js";
import {
  dottedName,
  isFalsyLiteral,
  memberName,
  methodCall,
  stringValue,
  unwrap,
  withWrappers,
} from "../syntax/nodes.js";
import { type SourceFile, fileOf } from "../syntax/source-file.js";
import { stepFromType } from "./annotations.js";
import { type Steps, addHints, stepFromThis, stepIntoClass, stepIntoObject } from "./members.js";
import { CALL, CALLBACK, type ImportReference, type Path, type Reference } from "./reference.js";

/** More call sites than this make a function a general helper, whose arguments say nothing about it. */
const MOST_CALL_SITES = 8;

function addExport(steps: Steps, file: SourceFile, path: Path): void {
  const { named, stars, whole } = exportsOf(file);
  const [name = "", ...rest] = path;
  const value = named.get(name)?.value;
  if (value && !("type" in value))
    steps.values.push({ source: value.source, importer: file, path: [...value.path, ...rest] });
  else if (value) steps.values.push({ node: value, path: rest });
  else if (name === "default" && whole.length === 0 && named.has(rest[0] ?? "")) addExport(steps, file, rest);
  else {
    for (const node of whole) steps.values.push({ node, path: name === "default" ? rest : path });
    for (const source of name === "default" ? [] : stars) steps.values.push({ source, importer: file, path });
  }
}

function provides(project: Project, reference: Reference, seen = new Set<SourceFile>()): boolean {
  if ("node" in reference) return true;
  const file = project.load(reference.source, reference.importer);
  if (!file || seen.has(file)) return false;
  const { named, stars } = exportsOf(file);
  seen.add(file);
  const { path } = reference;
  return (
    named.has(path[0] ?? "") ||
    stars.some((source) => provides(project, { source, importer: file, path }, seen))
  );
}

function addAutoImport(steps: Steps, importer: SourceFile, [name = "", ...rest]: Path): void {
  const found = autoImport(name, importer.path);
  if (found) steps.values.push({ source: found.source, importer, path: [found.name, ...rest] });
}

function stepFromImport(steps: Steps, project: Project, { source, importer, path }: ImportReference): void {
  // Prisma generates its client into the application, under any path.
  if (path[0] === "PrismaClient" || path[0] === "Prisma") {
    if (source !== "@prisma/client") steps.values.push({ source: "@prisma/client", importer, path });
    return;
  }
  if (AUTO_IMPORT_MODULES.test(source)) return addAutoImport(steps, importer, path);
  const file = project.load(source, importer);
  if (file) addExport(steps, file, path);
  const provider =
    steps.values.length > 1 && steps.values.find((value) => "source" in value && provides(project, value));
  if (provider) steps.values = [provider];
}

function addParameter(steps: Steps, { owner, index }: Declaration & { kind: "parameter" }, path: Path): void {
  let parameter: Node | undefined = owner.params[index];
  if (parameter?.type === "TSParameterProperty") parameter = parameter.parameter;
  if (parameter?.type === "AssignmentPattern") {
    steps.hints.push({ node: parameter.right, path });
    parameter = parameter.left;
  }
  if (parameter) addHints(steps, parameter, path);
  const holder = withWrappers(owner).parent;
  if (holder?.type === "CallExpression" && unwrap(holder.callee) !== owner) {
    if (index === 0) steps.hints.push({ node: holder.callee, path: [CALLBACK, ...path] });
    return;
  }
  if (holder?.type === "VariableDeclarator" && index === 0 && holder.id.typeAnnotation) {
    steps.hints.push({ node: holder.id.typeAnnotation.typeAnnotation, path: [CALLBACK, ...path] });
  }
  const calls = holder?.type === "CallExpression" ? [holder] : callSites(owner);
  for (const call of calls.length > MOST_CALL_SITES ? [] : calls) {
    steps.values.push({
      node: call.arguments[index] ?? call,
      path: call.arguments[index] ? path : [ANY_KEY],
    });
  }
}

function stepFromName(steps: Steps, name: TSESTree.Identifier, path: Path): void {
  const [key, ...rest] = path;
  const binding = bindingOf(name);
  if (!binding && name.name === "exports") return addExport(steps, fileOf(name), path);
  if (!binding && name.name === "module" && key === "exports") return addExport(steps, fileOf(name), rest);
  if (!binding) addAutoImport(steps, fileOf(name), [name.name, ...path]);
  const assignedToKey = key === undefined ? [] : assignedValues(name, key);
  for (const node of assignedToKey) steps.values.push({ node, path: rest });
  for (const declaration of binding ?? []) {
    const longer = [...declaration.path, ...path];
    if (declaration.kind === "import")
      steps.values.push({ source: declaration.source, importer: fileOf(name), path: longer });
    else if (declaration.kind === "parameter") addParameter(steps, declaration, longer);
    else if (declaration.kind === "definition") {
      const list = declaration.node.type.startsWith("TS") ? steps.hints : steps.values;
      if (assignedToKey.length === 0) list.push({ node: declaration.node, path });
    } else if (declaration.kind === "variable") {
      const { id, init } = declaration.node;
      if (init && !isFalsyLiteral(init) && assignedToKey.length === 0)
        steps.values.push({ node: init, path: longer });
      addHints(steps, id, longer);
    }
  }
  for (const node of assignedValues(name)) steps.values.push({ node, path });
}

function stepFromCall(steps: Steps, call: Call, path: Path): void {
  const [first] = call.arguments;
  const text = stringValue(first);
  const name = dottedName(call.callee);
  const link = methodCall(call);
  if (name === "require" && text !== undefined)
    steps.values.push({ source: text, importer: fileOf(call), path });
  else if (link?.method === "bind") steps.values.push({ node: link.receiver, path });
  else if (link?.method === "enforce" && first) steps.values.push({ node: first, path });
  else if (name === "Object.freeze" || name === "Object.assign") {
    steps.values.push(...call.arguments.map((node) => ({ node, path })));
  } else if (
    link?.method === "get" &&
    call.arguments.length === 1 &&
    text !== undefined &&
    /^\w+$/.test(text)
  ) {
    // `c.get("db")` reads from a container, much as `c.db` would.
    steps.values.push({ node: link.receiver, path: [text, ...path] });
  } else steps.values.push({ node: call.callee, path: [CALL, ...path] });
}

/** One step from a value toward where it comes from: through a name, a member, a call or an import. */
export function step(project: Project, reference: Reference): Steps {
  const steps: Steps = { values: [], hints: [] };
  if (!("node" in reference)) {
    stepFromImport(steps, project, reference);
    return steps;
  }
  const { node, path } = reference;
  const add = (next: Node, longer: Path = path): void => void steps.values.push({ node: next, path: longer });
  switch (node.type) {
    case "Identifier":
      stepFromName(steps, node, path);
      break;
    case "MemberExpression":
      add(node.object, [memberName(node) ?? ANY_KEY, ...path]);
      break;
    case "CallExpression":
      stepFromCall(steps, node, path);
      break;
    case "NewExpression":
      add(node.callee, [CALL, ...path]);
      break;
    case "ImportExpression": {
      const source = stringValue(node.source);
      if (source !== undefined) steps.values.push({ source, importer: fileOf(node), path });
      break;
    }
    case "AwaitExpression":
      add(node.argument);
      break;
    case "TSAsExpression":
    case "TSTypeAssertion":
      add(node.expression);
      steps.hints.push({ node: node.typeAnnotation, path });
      break;
    case "ChainExpression":
    case "TSInstantiationExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
      add(node.expression);
      break;
    case "AssignmentExpression":
      add(node.right);
      break;
    case "SequenceExpression":
      for (const last of node.expressions.slice(-1)) add(last);
      break;
    case "ConditionalExpression":
      add(node.consequent);
      add(node.alternate);
      break;
    case "LogicalExpression":
      add(node.left);
      add(node.right);
      break;
    case "ObjectExpression":
      stepIntoObject(steps, node, path);
      break;
    case "ClassDeclaration":
    case "ClassExpression":
      stepIntoClass(steps, node, path);
      break;
    case "ThisExpression":
      stepFromThis(steps, node, path);
      break;
    case "ArrowFunctionExpression":
    case "FunctionDeclaration":
    case "FunctionExpression":
      if (path[0] !== CALL) break;
      for (const value of returnedValues(node)) add(value, path.slice(1));
      if (node.returnType) steps.hints.push({ node: node.returnType.typeAnnotation, path: path.slice(1) });
      break;
    default:
      stepFromType(steps, node, path);
  }
  return steps;
}
