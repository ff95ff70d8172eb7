import * as NAMES from "../../catalog/names.js";
import {
  INPUT_NAMES,
  METHODS,
  NODE_FRAMEWORKS,
  NODE_FRAMEWORK_PACKAGES,
  type Part,
  READS_ENTRY,
  REQUEST_METHODS,
  REQUEST_PROPERTIES,
  SESSION_PACKAGES,
} from "../../catalog/requests.js";
import { dependsOn } from "../../project/workspace.js";
import { type Node, entry } from "../../syntax/nodes.js";
import { answerTo, forkOn, labelOf, lessonsOf } from "../language/conditions.js";
import type { Machine } from "../machine.js";
import { derive, toneOfAll } from "../values/contents.js";
import { spells } from "../values/names.js";
import {
  type Atom,
  CALLER,
  CREDENTIAL,
  type Cell,
  DENIED,
  ERROR,
  type Given,
  HOLE,
  INPUT,
  PRESUMED,
  TRUSTED,
  UNDEFINED,
  type Value,
  anyOf,
  atomsOf,
  constant,
  data,
  input,
  mapValue,
  native,
  stringOf,
  unknown,
} from "../values/values.js";
import { answer, callResponseMethod, redirectTone, response, setStatus } from "./responses.js";

/** What a parameter of the path is taken to be. It matches what the pattern matches, and no exception that is spelt out. */
const SAMPLE = "0";

function pathOf(machine: Machine, base: string): Value {
  machine.hasReadPath = true;
  const whole = machine.occasion?.path ?? HOLE;
  const path =
    (whole.startsWith(base) ? whole.slice(base.length) : whole).replace(/^\/?\{[^}]*\}(?=\/)/, "") || "/";
  const text = path
    .replace(/\[\[?\.\.\..*|:\w*[*+].*|\*.*|\{.*|\/\$$/, HOLE)
    .replace(/:\w+(?:\([^/]*\))?\??|\[[^/]*\]|\$\w+/g, SAMPLE);
  return text.includes(HOLE) ? data({ origins: INPUT, text, truth: true }) : constant(text);
}

/** The request, its context and its `locals` are one object here: what a link leaves on any is found on all. */
export function partOf(machine: Machine, part: Part, key: string = part, node?: Node): Value {
  switch (part) {
    case "input":
      return input(key, node, { truth: true });
    case "body":
      return input("body", node, { whole: { node, without: [] } });
    case "method":
      return anyOf((machine.occasion?.methods ?? METHODS).map(constant));
    case "path":
      return pathOf(machine, machine.base);
    case "session":
      return data({ origins: TRUSTED, shape: "session", truth: true });
    case "metadata":
      return machine.occasion?.metadata(key) ?? unknown();
    case "next":
    case "other":
    case "reflector":
      return unknown(key);
    default:
      return { kind: "given", part, cells: machine.shared };
  }
}

/** Without session middleware, a `session` on the request is the application's own, and is there only for a caller. */
function givesEveryoneSession({ occasion, project: { file } }: Machine): boolean {
  if (!NODE_FRAMEWORKS.has(occasion?.framework ?? "")) return false;
  return (
    dependsOn(file.path, NODE_FRAMEWORK_PACKAGES) !== true || dependsOn(file.path, SESSION_PACKAGES) === true
  );
}

/** What some earlier code, out of sight, has left on the request under this name. */
function leftOn(machine: Machine, key: string): Value {
  if (key === "session" && givesEveryoneSession(machine)) return partOf(machine, "session");
  if (spells(key, NAMES.CALLER)) return data({ origins: CALLER, name: key });
  if (spells(key, NAMES.NOT_ABOUT_CALLER) || spells(key, NAMES.SHARED_SERVICE)) return unknown(key);
  return data({
    origins: spells(key, NAMES.CREDENTIAL) && spells(key, NAMES.EXTRACTS) ? CREDENTIAL : PRESUMED,
    name: key,
  });
}

function cellOn(machine: Machine, key: string, node: Node | undefined): Cell {
  return entry(machine.shared, key, () => {
    const part = REQUEST_PROPERTIES.get(key);
    const name = INPUT_NAMES.get(key) ?? key;
    return { initial: part ? partOf(machine, part, name, node) : leftOn(machine, key) };
  });
}

/** A header or a cookie. One whose name is not known may be a credential. */
export function entryOf(name: string | undefined): Value {
  const isCredential =
    name === undefined || (spells(name, NAMES.CREDENTIAL) && !spells(name, NAMES.NOT_ABOUT_CALLER));
  return data({ origins: isCredential ? CREDENTIAL : INPUT, name });
}

export function memberOfGiven(machine: Machine, self: Given, key: string, node: Node | undefined): Value {
  if (self.part === "headers" || self.part === "cookies") return entryOf(key);
  const part = REQUEST_PROPERTIES.get(key);
  if (self.part === "url")
    return part === "path" ? pathOf(machine, "") : part ? partOf(machine, part, "query", node) : unknown(key);
  if (self.part === "response" && part !== "context" && part !== "request")
    return key === "raw" ? self : unknown(key);
  if (self.part === "response" && key === "raw") return self;
  if (part === "path" || part === "metadata") return partOf(machine, part, key);
  // Node's `url` is the path and the query, while that of a Fetch request is whole and must be parsed.
  if (part === "url" && NODE_FRAMEWORKS.has(machine.occasion?.framework ?? "") && key !== "URL")
    return pathOf(machine, key === "url" ? machine.base : "");
  const does = machine.shared.has(key) ? undefined : REQUEST_METHODS.get(key);
  if (does === "caller" || does === "anonymous")
    return native((args, at) => callGivenMethod(machine, self, key, args, at) ?? unknown());
  return machine.read(cellOn(machine, key, node));
}

/** What is stored under the caller's name may be the caller, unless it was seen to come straight from the sender. */
function asCaller(machine: Machine, value: Value, isField = false): Value {
  return mapValue(value, (atom) => {
    const id =
      atom.kind === "struct" && !isField ? [...atom.cells].find(([key]) => spells(key, NAMES.ID)) : undefined;
    if (id && atom.kind === "struct")
      return {
        ...atom,
        cells: new Map(atom.cells).set(id[0], { initial: asCaller(machine, machine.read(id[1]), true) }),
      };
    if (atom.kind !== "data" || atom.truth === false || atom.shape || atom.origins & (INPUT | CALLER))
      return atom;
    const isAsSent = atom.origins & CREDENTIAL && !atom.made && atom.name !== undefined;
    return isAsSent ? atom : { ...atom, origins: atom.origins | PRESUMED, truth: undefined };
  });
}

export function setOnGiven(machine: Machine, self: Given, key: string, value: Value, node: Node): void {
  const isKoa = machine.occasion?.framework === "koa" && self.part !== "request";
  if (key === "status" || key === "statusCode") setStatus(machine, value, node);
  else if (key === "body" && isKoa) answer(machine, value, node);
  else if (self.part === "request" || self.part === "context") {
    const cell = cellOn(machine, key, node);
    // Where the caller is put on one way, the caller or nothing is found on the others.
    const isPlaceOfCaller = atomsOf(value).some(
      (atom) => atom.kind === "data" && atom.origins & CALLER && atom.shape !== "field",
    );
    if (isPlaceOfCaller && cell.initial.kind === "data" && cell.initial.origins === PRESUMED)
      cell.initial = data({ origins: CALLER, name: key });
    machine.write(cell, spells(key, NAMES.CALLER) ? asCaller(machine, value) : value);
  }
}

function refusing(machine: Machine, args: readonly Value[], node: Node): Value {
  const tone = toneOfAll(machine, args) ?? "refusal";
  machine.refuse(node, tone);
  return machine.raise(tone === "denial" ? DENIED : ERROR);
}

/** Throws unless the first argument is truthy. */
export function assertion(
  machine: Machine,
  [condition = UNDEFINED, ...rest]: readonly Value[],
  node: Node,
): Value {
  const [yes, no] = forkOn(
    machine,
    condition,
    node.type === "CallExpression" ? (node.arguments[0] ?? node) : node,
  );
  machine.state = no;
  refusing(machine, rest, node);
  machine.state = yes;
  return UNDEFINED;
}

function readInput(
  machine: Machine,
  self: Given,
  method: string,
  name: string | undefined,
  node: Node,
): Value {
  if (method === "valid") {
    if (name === "header" || name === "cookie") return partOf(machine, "headers");
    return input(INPUT_NAMES.get(name ?? "json") ?? name ?? "body", node, { truth: true });
  }
  const all = memberOfGiven(
    machine,
    self,
    method === "param" ? "params" : method === "getArgs" ? "args" : "query",
    node,
  );
  return name === undefined ? all : machine.member(all, name, node);
}

/** A call of a method of the request or the context, or nothing if it is none of the framework's own. */
export function callGivenMethod(
  machine: Machine,
  self: Given,
  method: string,
  args: readonly Value[],
  node: Node,
): Value | undefined {
  const [first = UNDEFINED, second = UNDEFINED] = args;
  const name = stringOf(first);
  if (self.part === "headers" || self.part === "cookies")
    return READS_ENTRY.test(method) ? entryOf(name) : derive(machine, [self]);
  if (self.part === "url") return data({ origins: INPUT });
  if (self.part === "response") return callResponseMethod(machine, self, method, args, node) ?? self;
  const does = REQUEST_METHODS.get(method);
  const isHono = self.part === "context" && machine.occasion?.framework !== "koa";
  switch (does) {
    case "pass":
      return method === "getRequest" ? partOf(machine, "request") : self;
    case "response":
      return partOf(machine, "response");
    case "read":
      if (isHono && method === "get")
        return name === undefined ? data({ origins: PRESUMED }) : machine.read(cellOn(machine, name, node));
      return args.length === 0 ? partOf(machine, "headers") : entryOf(name);
    case "write":
      if (isHono && name !== undefined) setOnGiven(machine, self, name, second, node);
      return UNDEFINED;
    case "input":
      return readInput(machine, self, method, name, node);
    case "body":
      return args.length === 0 ? partOf(machine, "body", "body", node) : response(machine, args, node);
    case "answer":
      if (method === "notFound") return ERROR;
      if (method !== "redirect") return response(machine, args, node);
      if (!isHono) return callResponseMethod(machine, self, method, args, node);
      machine.refuse(node, redirectTone(machine, args));
      return data({ tone: redirectTone(machine, args), truth: true, content: "nothing" });
    case "status":
      setStatus(machine, first, node);
      return self;
    case "throw":
      return refusing(machine, args, node);
    case "assert":
      return assertion(machine, args, node);
    case "caller":
    case "anonymous": {
      const [yes, no] = lessonsOf(machine.test(node, labelOf(node), true));
      return answerTo(does === "caller" ? [yes, no] : [no, yes]);
    }
    default:
      return method === "getType" ? constant("http") : undefined;
  }
}

/** `next({ ctx: { user } })`: the fields of an object join the context. */
export function addToContext(machine: Machine, added: Value, node: Node): void {
  const context: Given = { kind: "given", part: "context", cells: machine.shared };
  const isObject = (atom: Atom): boolean => atom.kind === "struct";
  for (const atom of atomsOf(added).filter(isObject)) {
    for (const key of atom.cells?.keys() ?? [])
      setOnGiven(machine, context, key, machine.member(added, key), node);
  }
}
