import { RECORDER } from "../../catalog/names.js";
import { autoImport } from "../../project/auto-imports.js";
import { queryAt } from "../../queries/index.js";
import type { QueryNode } from "../../queries/query.js";
import { mayBeRowCall, rowCallAt } from "../../queries/row-calls.js";
import { functionsOf } from "../../resolve/trace.js";
import { bindingOf } from "../../syntax/bindings.js";
import {
  type Call,
  type Node,
  type TSESTree,
  isClass,
  isFunction,
  keyName,
  lastName,
  memberName,
  rootOf,
  stringValue,
  unwrap,
} from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { childrenOf } from "../../syntax/walk.js";
import type { Machine } from "../machine.js";
import { withListing } from "../server/listed.js";
import { guardValue, powerValue } from "../server/powers.js";
import { runQuery } from "../server/queries.js";
import { derive } from "../values/contents.js";
import { spells } from "../values/names.js";
import {
  type Atom,
  NOTHING,
  UNDEFINED,
  type Value,
  anyOf,
  changedClosure,
  closure,
  constant,
  isNullish,
  list,
  mapValue,
  only,
  stringOf,
  struct,
  unionOf,
  unknown,
} from "../values/values.js";
import { spreadInto } from "./builtins.js";
import { callOwnMethod, callSuper, construct, forEachChoice } from "./calls.js";
import { inheritedMember } from "./classes.js";
import { cellFor, fork } from "./conditions.js";
import { deferred, follow, libraryValue, moduleValue, staticCell, staticSelf } from "./definitions.js";
import { elementOf, exactItems } from "./lists.js";
import { anyMember } from "./members.js";
import { assignment, binary, logical, unary } from "./operators.js";
import { bind } from "./patterns.js";
import { wait } from "./promises.js";
import { concatenate } from "./strings.js";

const DEEPEST = 150;

function variable(machine: Machine, name: TSESTree.Identifier): Value {
  const binding = bindingOf(name);
  if (binding) return machine.read(cellFor(machine.frame, binding) ?? staticCell(machine, name, binding));
  if (name.name === "undefined") return UNDEFINED;
  const importer = fileOf(name);
  if (name.name === "exports")
    return { kind: "module", source: `./${importer.path.split("/").at(-1)}`, importer };
  const found = name.name in globalThis ? undefined : autoImport(name.name, importer.path);
  return found
    ? follow(machine, { source: found.source, importer, path: [found.name] })
    : libraryValue("", [name.name]);
}

function selfOf(machine: Machine, node: Node): Value {
  let { frame } = machine;
  while (frame && !frame.self) frame = frame.parent;
  const self = frame?.self;
  return self && !(self.kind === "data" && self.origins === 0) ? self : staticSelf(machine, node);
}

function baseAround(machine: Machine, node: Node): Value {
  let owner = node.parent;
  while (owner && !isClass(owner)) owner = owner.parent;
  return owner?.superClass ? machine.evaluate(owner.superClass) : unknown();
}

function readMember(machine: Machine, object: Value, node: TSESTree.MemberExpression): Value {
  const name = memberName(node);
  if (name !== undefined) return machine.member(object, name, node);
  const key = machine.evaluate(node.property);
  return mapValue(key, (atom) =>
    atom.kind === "constant"
      ? machine.member(object, String(atom.value), node)
      : anyMember(machine, object, atom),
  );
}

function memberValue(machine: Machine, node: TSESTree.MemberExpression): Value {
  if (node.object.type === "Super") {
    const self = only(selfOf(machine, node)) ?? unknown();
    return inheritedMember(machine, baseAround(machine, node), self, memberName(node) ?? "");
  }
  const object = machine.evaluate(node.object);
  // Reading a member of nothing throws, so what follows has something.
  const present =
    node.optional || object.kind !== "union" ? [] : object.choices.filter(({ atom }) => !isNullish(atom));
  const isGuarded = node.object.type === "MemberExpression" || node.object.type === "CallExpression";
  return readMember(machine, present.length > 0 && !isGuarded ? unionOf(present) : object, node);
}

function argumentsOf(machine: Machine, nodes: readonly Node[]): Value[] {
  const values: Value[] = [];
  for (const node of nodes) {
    if (node.type !== "SpreadElement") values.push(deferred(machine, node));
    else {
      const all = machine.evaluate(node.argument);
      for (const item of exactItems(machine, all) ?? [elementOf(machine, all)]) values.push(item);
    }
  }
  return values;
}

function queryValue(machine: Machine, node: QueryNode): Value | undefined {
  const query = machine.occasion && queryAt(machine.project, node);
  if (!query || query.operation === "transaction") return undefined;
  const isOwn = query.operation === "unknown" || query.library === "model" || query.library === "database";
  if (
    isOwn &&
    query.node.type === "CallExpression" &&
    functionsOf(machine.project, query.node.callee).length > 0
  )
    return undefined;
  return node === query.end ? runQuery(machine, query) : unknown();
}

/** `logger.info(...)` as a statement, which nothing depends on. */
function onlyRecords(call: Call): boolean {
  const [callee, root] = [unwrap(call.callee), rootOf(call)];
  const recorder =
    root.type === "ThisExpression" && callee.type === "MemberExpression" ? callee.object : root;
  return (
    call.parent.type === "ExpressionStatement" &&
    spells(lastName(recorder), RECORDER) &&
    !call.arguments.some(isFunction)
  );
}

function callValue(machine: Machine, node: Call): Value {
  const callee = unwrap(node.callee);
  let values: Value[] | undefined;
  const args = (): Value[] => (values ??= argumentsOf(machine, node.arguments));
  const source =
    callee.type === "Identifier" && callee.name === "require" ? stringValue(node.arguments[0]) : undefined;
  if (source !== undefined) return moduleValue(machine, source, node);
  if (callee.type === "Super")
    return callSuper(machine, baseAround(machine, node), selfOf(machine, node), args(), node);
  if (onlyRecords(node)) return UNDEFINED;
  const known = machine.occasion
    ? (powerValue(machine, node, args) ?? queryValue(machine, node))
    : guardValue(machine, node, args);
  if (known) return known;
  if (callee.type !== "MemberExpression" || callee.object.type === "Super") {
    const fn = machine.evaluate(callee);
    return machine.call(fn, args(), node);
  }
  const receiver = machine.evaluate(callee.object);
  const method = memberName(callee);
  args();
  const run = (atom: Atom): Value => {
    const query =
      atom.kind === "data" && atom.shape === "row" && mayBeRowCall(method ?? "") ? atom.reads[0] : undefined;
    const rowCall =
      query && machine.occasion?.followsRows ? rowCallAt(machine.project, node, query.model) : undefined;
    if (rowCall) return runQuery(machine, rowCall);
    const isListed = machine.project.settings.guardEndings.includes(method ?? "") && atom.kind !== "constant";
    const own =
      method === undefined || (isListed && atom.kind !== "given")
        ? undefined
        : callOwnMethod(machine, atom, method, args(), node);
    if (own && !isListed) return own;
    const found = withListing(machine, callee, readMember(machine, atom, callee));
    if (own && !only(found)?.listed) return own;
    const bound = mapValue(found, (fn) => {
      if (fn.kind === "native" && fn.listed) return { ...unknown(method), listed: fn.listed };
      return fn.kind === "closure" && !fn.self && atom.kind !== "module"
        ? changedClosure(fn, { self: atom })
        : fn;
    });
    return machine.call(bound, args(), node);
  };
  return forEachChoice(machine, receiver, run, callee.optional);
}

function objectValue(machine: Machine, node: TSESTree.ObjectExpression): Value {
  const object = struct();
  object.node = node;
  for (const item of node.properties) {
    if (item.type === "SpreadElement") spreadInto(machine, object, machine.evaluate(item.argument));
    else {
      const key = keyName(item) ?? (item.computed ? stringOf(machine.evaluate(item.key)) : undefined);
      const value = item.kind === "init" ? deferred(machine, item.value) : unknown(key);
      const named = value.kind === "closure" ? changedClosure(value, { name: key }) : value;
      // A key that is not known, such as Sequelize's `[Op.or]`, keeps its own cell under its spelling.
      object.cells.set(key ?? (lastName(item.key) || String(object.cells.size)), { initial: named });
      if (key === undefined && !machine.occasion) object.rest.initial = unknown();
    }
  }
  return object;
}

function arrayValue(machine: Machine, node: TSESTree.ArrayExpression): Value {
  const [items, others]: [Value[], Value[]] = [[], []];
  for (const element of node.elements) {
    const value = element
      ? deferred(machine, element.type === "SpreadElement" ? element.argument : element)
      : UNDEFINED;
    const spread = element?.type === "SpreadElement" ? exactItems(machine, value) : [value];
    if (spread) items.push(...spread);
    else others.push(elementOf(machine, value));
  }
  // A module's list that starts empty is filled where that cannot be seen.
  const isFilledLater =
    !machine.occasion &&
    items.length === 0 &&
    node.parent.type !== "AssignmentPattern" &&
    !machine.frame?.fn &&
    node.parent.type === "VariableDeclarator";
  return list(items, isFilledLater ? unknown() : others.length > 0 ? anyOf(others) : NOTHING);
}

function functionValue(machine: Machine, node: Node): Value | undefined {
  const { frame } = machine;
  if (isClass(node))
    return withListing(machine, node, { kind: "class", node, frame, name: node.id?.name, cells: new Map() });
  if (!isFunction(node)) return undefined;
  const holder = node.parent.type === "VariableDeclarator" ? node.parent.id : node.id;
  const value = closure({ node, frame, name: holder?.type === "Identifier" ? holder.name : undefined });
  return node.id ? withListing(machine, node, value) : value;
}

const HOLDS_NO_VALUE = /^(?:JSX(?:Identifier|Text|Closing|Member)|TS(?!\w*Expression$)|Private)/;

/** Markup, and whatever else is simply made of its parts. */
function fromParts(machine: Machine, node: Node): Value {
  const parts = childrenOf(node).filter(({ type }) => !HOLDS_NO_VALUE.test(type));
  return derive(
    machine,
    parts.map((part) => machine.evaluate(part)),
  );
}

function valueOf(machine: Machine, node: Node): Value {
  switch (node.type) {
    case "Identifier":
      return withListing(machine, node, variable(machine, node));
    case "Literal":
      return "regex" in node ? (node.value ? constant(node.value) : unknown()) : constant(node.value);
    case "MemberExpression":
      return withListing(machine, node, memberValue(machine, node));
    case "CallExpression":
      return callValue(machine, node);
    case "NewExpression":
      return construct(machine, machine.evaluate(node.callee), argumentsOf(machine, node.arguments), node);
    case "AwaitExpression":
      return wait(machine, machine.evaluate(node.argument));
    case "ThisExpression":
      return selfOf(machine, node);
    case "ObjectExpression":
      return objectValue(machine, node);
    case "ArrayExpression":
      return arrayValue(machine, node);
    case "TemplateLiteral":
      return concatenate(
        machine,
        node.quasis.flatMap(({ value }, index) => [
          constant(value.cooked),
          ...node.expressions.slice(index, index + 1).map((part) => machine.evaluate(part)),
        ]),
      );
    case "TaggedTemplateExpression":
      return queryValue(machine, node) ?? derive(machine, argumentsOf(machine, node.quasi.expressions));
    case "LogicalExpression":
      return logical(machine, node.operator, machine.evaluate(node.left), unwrap(node.left), () =>
        machine.evaluate(node.right),
      );
    case "ConditionalExpression": {
      const [yes, no] = fork(machine, node.test);
      return machine.branch([
        [yes, () => machine.evaluate(node.consequent)],
        [no, () => machine.evaluate(node.alternate)],
      ]);
    }
    case "BinaryExpression":
      return binary(machine, node);
    case "UnaryExpression":
      return unary(machine, node);
    case "AssignmentExpression":
      return assignment(machine, node);
    case "UpdateExpression":
      bind(machine, node.argument, unknown(), false);
      return unknown();
    case "SequenceExpression":
      return node.expressions.map((item) => machine.evaluate(item)).at(-1) ?? UNDEFINED;
    case "ImportExpression":
      return moduleValue(machine, stringValue(node.source) ?? "", node);
    case "SpreadElement":
      return machine.evaluate(node.argument);
    default:
      return functionValue(machine, node) ?? fromParts(machine, node);
  }
}

export function evaluate(machine: Machine, wrapped: Node): Value {
  if (!machine.state) return NOTHING;
  if (machine.nesting > DEEPEST) {
    machine.giveUp(wrapped);
    return unknown();
  }
  machine.steps++;
  machine.nesting++;
  const value = valueOf(machine, unwrap(wrapped));
  machine.nesting--;
  machine.seen?.set(wrapped, value);
  return value;
}
