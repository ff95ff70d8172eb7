import { AUTO_IMPORT_MODULES } from "../../catalog/layouts.js";
import { LIBRARY_CONSTANTS } from "../../catalog/libraries.js";
import { CALL, type ImportReference, type Path, type Reference, pathText } from "../../resolve/reference.js";
import { step } from "../../resolve/step.js";
import { ANY_KEY, type Binding, type Declaration, assignedValues } from "../../syntax/bindings.js";
import {
  type ClassNode,
  type Node,
  type TSESTree,
  contains,
  entry,
  isClass,
  isFunction,
} from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { Machine } from "../machine.js";
import {
  type Cell,
  type Class,
  type Frame,
  type Value,
  anyOf,
  atomsOf,
  constant,
  data,
  force,
  lazy,
  mapValue,
  only,
  struct,
  unknown,
} from "../values/values.js";

const DEEPEST = 24;
const MOST_TYPE_STEPS = 25;

/** Something that is worked out once for the file being linted. */
function once<Result>(machine: Machine, table: object, key: object, compute: () => Result): Result {
  // Each table holds one kind of result.
  return entry(machine.project.answersTo(table), key, compute) as Result;
}

/** Runs code apart from any request. What it writes stays written. */
export function define(outer: Machine, frame: Frame | undefined, run: (machine: Machine) => Value): Value {
  const { project, semantics } = outer;
  if (project.depth >= DEEPEST) return unknown();
  const machine = new Machine(project, semantics);
  machine.frame = frame;
  project.depth++;
  const value = force(run(machine));
  project.depth--;
  const settled = new Set<Cell>();
  for (let item = machine.state?.store; item; item = item.earlier) {
    if (!settled.has(item.cell)) item.cell.initial = item.value;
    settled.add(item.cell);
  }
  return machine.state ? value : unknown();
}

/** The value of an expression that is not inside any running function. */
export function definitionOf(machine: Machine, node: Node): Value {
  return once(machine, definitionOf, node, () =>
    lazy(() => define(machine, undefined, (inner) => inner.evaluate(node))),
  );
}

/** An expression's value. In a definition, a call is put off until its result is needed. */
export function deferred(machine: Machine, node: Node): Value {
  const { frame, occasion, state } = machine;
  if (occasion || !/^(?:Call|New|Await|Member)Expression$/.test(node.type)) return machine.evaluate(node);
  return lazy(() =>
    define(machine, frame, (inner) => {
      if (state) inner.state = state;
      const value = force(inner.evaluate(node));
      // The writes that led here were settled by the definition that made them.
      if (inner.state && inner.state.store === state?.store)
        inner.state = { history: inner.state.history, store: undefined };
      return value;
    }),
  );
}

export function libraryValue(source: string, path: Path): Value {
  const known = LIBRARY_CONSTANTS.get(`${source} ${path.join()}`);
  if (known !== undefined) return constant(known);
  const own = path[0] === "default" ? path.slice(1) : path;
  return data({ library: { source, path: pathText(own) }, name: own.findLast((key) => key !== CALL) });
}

/** The instance that stands for all of a class's, where it is injected or its making is out of sight. */
function anyInstance(machine: Machine, of: Class): Value {
  return once(machine, anyInstance, of.node, () =>
    lazy(() =>
      define(machine, undefined, (inner) =>
        inner.semantics.construct(inner, of, injected(machine, of.node), of.node),
      ),
    ),
  );
}

function injected(machine: Machine, owner: ClassNode): Value[] {
  const method = owner.body.body.find(
    (item) => item.type === "MethodDefinition" && item.kind === "constructor",
  );
  const parameters = method?.type === "MethodDefinition" ? method.value.params : [];
  return parameters.map((item) =>
    ofDeclaredType(machine, item.type === "TSParameterProperty" ? item.parameter : item),
  );
}

function isPackage({ project }: Machine, { source, importer }: ImportReference): boolean {
  return !AUTO_IMPORT_MODULES.test(source) && project.peek(source, importer) === undefined;
}

/** What a parameter or a field is, going by its annotation: an instance of a class, or something from a package. */
export function ofDeclaredType(machine: Machine, declared: Node): Value {
  const annotation = "typeAnnotation" in declared ? declared.typeAnnotation : undefined;
  if (annotation?.type !== "TSTypeAnnotation") return unknown();
  return lazy(() => {
    const queue: Reference[] = [{ node: annotation.typeAnnotation, path: [] }];
    for (const reference of queue) {
      if (!("node" in reference)) {
        if (isPackage(machine, reference)) return libraryValue(reference.source, reference.path);
      } else if (isClass(reference.node) && reference.path.join() === CALL && !reference.node.abstract)
        return anyInstance(machine, { kind: "class", node: reference.node, frame: undefined });
      const { values, hints } = step(machine.project, reference);
      if (queue.length < MOST_TYPE_STEPS) queue.push(...values, ...hints);
    }
    return unknown();
  });
}

/** Reads members, and makes instances, along a path. */
export function along(machine: Machine, start: Value, path: Path): Value {
  return path.reduce((value, key) => {
    if (key === ANY_KEY) return unknown();
    if (key !== CALL) return machine.member(value, key);
    return mapValue(value, (atom) => (atom.kind === "class" ? anyInstance(machine, atom) : unknown()));
  }, start);
}

export function follow(machine: Machine, reference: Reference, depth = 0): Value {
  const { path } = reference;
  if ("node" in reference) {
    const start = definitionOf(machine, reference.node);
    return path.length === 0 ? start : define(machine, undefined, (inner) => along(inner, start, path));
  }
  if (isPackage(machine, reference) || depth > DEEPEST) return libraryValue(reference.source, path);
  const { values } = step(machine.project, reference);
  if (values.length === 0) return libraryValue(reference.source, path);
  return anyOf(values.map((value) => follow(machine, value, depth + 1)));
}

export function moduleValue(machine: Machine, source: string, at: Node): Value {
  const importer = fileOf(at);
  return lazy(() =>
    isPackage(machine, { source, importer, path: [] })
      ? libraryValue(source, [])
      : { kind: "module", source, importer },
  );
}

function enumValue(machine: Machine, node: TSESTree.TSEnumDeclaration): Value {
  return struct(
    node.body.members.map(({ id, initializer }, index) => {
      const name = id.type === "Identifier" ? id.name : String("value" in id && id.value);
      const atom = initializer ? only(definitionOf(machine, initializer)) : constant(index);
      return [name, atom ? { ...atom, name } : unknown(name)];
    }),
  );
}

/** The running function whose own variable this is. */
function frameAround(machine: Machine, { id }: Declaration): Frame | undefined {
  let { frame } = machine;
  while (frame && !(frame.fn && frame.fn.id !== id && contains(frame.fn, id))) frame = frame.parent;
  return frame;
}

/** A parameter of a function that is not running: what its callers in the same file give it, or what its type says. */
function parameterValue(machine: Machine, name: TSESTree.Identifier, declaration: Declaration): Value {
  const { values } = step(machine.project, { node: name, path: [] });
  const found =
    values.length > 0
      ? anyOf(values.map((value) => follow(machine, value)))
      : ofDeclaredType(machine, declaration.id);
  return mapValue(found, (atom) =>
    atom.kind === "data" && !atom.name ? { ...atom, name: name.name } : atom,
  );
}

function declaredValue(
  machine: Machine,
  name: TSESTree.Identifier,
  declaration: Declaration,
  frame: Frame | undefined,
): Value {
  const { path } = declaration;
  switch (declaration.kind) {
    case "import":
      return path.length === 0
        ? moduleValue(machine, declaration.source, name)
        : follow(machine, { source: declaration.source, importer: fileOf(name), path });
    case "definition": {
      const { node } = declaration;
      if (node.type === "TSEnumDeclaration") return enumValue(machine, node);
      return isFunction(node) || isClass(node)
        ? define(machine, frame, (inner) => inner.evaluate(node))
        : unknown(name.name);
    }
    case "parameter":
      return parameterValue(machine, name, declaration);
    case "caught":
      return unknown();
    case "variable": {
      const { init, id } = declaration.node;
      const first = init
        ? define(machine, frame, (inner) => along(inner, inner.evaluate(init), path))
        : ofDeclaredType(machine, id);
      const later = assignedValues(name).map((node) => definitionOf(machine, node));
      if (later.length === 0) return first;
      // Which of its values a variable has by now is not known.
      const all = atomsOf(anyOf(init ? [first, ...later] : later));
      return all.every(({ kind }) => kind === "constant") ? unknown(name.name) : anyOf(all);
    }
  }
}

/** The cell of a variable that no running function has declared: an import, a module's own, or one that is hoisted. */
export function staticCell(machine: Machine, name: TSESTree.Identifier, binding: Binding): Cell {
  const declaration = binding.find(
    (item) => item.kind !== "definition" || !/^TS(?!Enum)/.test(item.node.type),
  );
  if (!declaration) return { initial: unknown(name.name) };
  const frame = frameAround(machine, declaration);
  const make = (): Cell => ({ initial: lazy(() => declaredValue(machine, name, declaration, frame)) });
  return frame && fileOf(frame.fn ?? name) === fileOf(name)
    ? entry(frame.variables, binding, make)
    : once(machine, staticCell, binding, make);
}

/** `this`, where no running function gives it a value. */
export function staticSelf(machine: Machine, self: Node): Value {
  const [owner] = step(machine.project, { node: self, path: [] }).values;
  return owner ? follow(machine, owner) : unknown();
}

/** What `this` is in a method that is called where its object is out of sight. */
export function usualSelf(machine: Machine, method: Node): Value | undefined {
  const owner = method.parent?.parent?.parent;
  if (!isClass(owner) || !isFunction(method)) return undefined;
  const of: Class = { kind: "class", node: owner, frame: undefined };
  return "static" in method.parent && method.parent.static ? of : anyInstance(machine, of);
}
