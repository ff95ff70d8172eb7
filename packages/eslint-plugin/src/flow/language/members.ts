import * as NAMES from "../../catalog/names.js";
import { assignedValues } from "../../syntax/bindings.js";
import { type Node, contains, entry } from "../../syntax/nodes.js";
import type { Machine } from "../machine.js";
import { entryOf, memberOfGiven, setOnGiven } from "../server/request.js";
import { derive } from "../values/contents.js";
import { spells } from "../values/names.js";
import {
  type Atom,
  CALLER,
  COPIED,
  CREDENTIAL,
  type Data,
  INPUT,
  NOTHING,
  PRESUMED,
  SECRET,
  STORED,
  type Struct,
  TRUSTED,
  UNDEFINED,
  type Value,
  anyOf,
  atomsOf,
  choicesOf,
  constant,
  data,
  input,
  isNullish,
  lazy,
  mapValue,
  only,
  unknown,
} from "../values/values.js";
import { assignmentsTo, declaredMember } from "./classes.js";
import { definitionOf, follow } from "./definitions.js";
import { elementOf, exactItems } from "./lists.js";

const isIndex = (key: string): boolean => /^\d+$/.test(key);

function memberOfSession({ vouchedBy }: Data, key: string): Data {
  if (key === "data" || key === "value") return data({ origins: TRUSTED, shape: "session", vouchedBy });
  if (key === "id" || key === "cookie" || spells(key, NAMES.NOT_ABOUT_CALLER))
    return data({ origins: TRUSTED, name: key });
  const isIdentity = spells(key, NAMES.IDENTITY) || key === "error";
  return data({
    origins: isIdentity ? CALLER : PRESUMED,
    name: key,
    vouchedBy,
    shape: key === "error" ? "failure" : undefined,
  });
}

function memberOfData(machine: Machine, atom: Data, key: string, node: Node | undefined): Value {
  const { origins, inputs, reads, meetings, library, vouchedBy } = atom;
  if (atom.truth === false) return UNDEFINED;
  if (atom.shape === "session") return memberOfSession(atom, key);
  if (isIndex(key) && !library) return elementOf(machine, atom);
  const [own] = inputs;
  if (atom.isInput && own?.key !== "params" && own?.key !== "body" && spells(key, NAMES.PAGING))
    return data({ origins: INPUT, name: key });
  if (atom.isInput && own) machine.knownInputs.add(`${own.key}.${key}`);
  if (atom.isInput && own && key !== "length")
    return input(`${own.key}.${key}`, node ?? own.node, { of: atom });
  if (key === "length" && origins & (SECRET | CREDENTIAL) && !(origins & STORED))
    return data({ origins: INPUT });
  if (origins & CREDENTIAL && spells(key, NAMES.NOT_ABOUT_CALLER)) return data({ origins: INPUT, name: key });
  if (key === "NODE_ENV") return constant("production");
  // The fields of a parsed cookie header are cookies, and what else is read from a credential is as unproven as it is.
  if (
    origins === CREDENTIAL &&
    atom.name === "cookie" &&
    key !== "value" &&
    key !== "length" &&
    node?.parent?.parent?.type !== "CallExpression"
  )
    return entryOf(key);
  const isSecret = origins === 0 && spells(key, NAMES.SECRET);
  const isFailure = origins & (CALLER | PRESUMED) && spells(key, NAMES.FAILURE);
  return data({
    origins: isSecret
      ? SECRET
      : origins & PRESUMED && spells(key, NAMES.NOT_ABOUT_CALLER)
        ? (origins & ~PRESUMED) | TRUSTED
        : origins,
    inputs,
    reads,
    meetings,
    vouchedBy,
    name: key === "value" ? atom.name : key,
    of: atom,
    tone: atom.tone,
    content: atom.content,
    shape: isFailure ? "failure" : origins & STORED && key !== "length" ? "field" : undefined,
    library: library && {
      source: library.source,
      path: library.path === "" ? key : `${library.path}.${key}`,
    },
  });
}

function memberOfStruct(machine: Machine, atom: Struct, key: string, node: Node | undefined): Value {
  const rest = machine.read(atom.rest);
  if (atom.of) {
    const declared = declaredMember(machine, atom.of, atom, key);
    return choicesOf(rest).length > 0 && only(declared)?.kind === "data"
      ? machine.member(rest, key, node)
      : declared;
  }
  if (atom.items) {
    const items = exactItems(machine, atom);
    if (key === "length" || key === "size") return items ? constant(items.length) : derive(machine, [atom]);
    if (!isIndex(key)) return unknown(key);
    return atom.items[Number(key)] ?? (items ? UNDEFINED : elementOf(machine, atom));
  }
  if (choicesOf(rest).length > 0) return machine.member(rest, key, node);
  return key in Object.prototype ? unknown(key) : UNDEFINED;
}

/** `gate.admin = ...` beside the declaration of `gate`. */
function assignedMember(machine: Machine, node: Node | undefined, key: string): Value | undefined {
  const owner =
    node?.type === "MemberExpression" && node.object.type === "Identifier" ? node.object : undefined;
  const nodes = owner ? assignedValues(owner, key) : [];
  return nodes.length > 0 ? anyOf(nodes.map((item) => definitionOf(machine, item))) : undefined;
}

function memberOfAtom(machine: Machine, atom: Atom, key: string, node: Node | undefined): Value {
  if (atom.kind === "given") return memberOfGiven(machine, atom, key, node);
  const cell = atom.cells?.get(key);
  if (cell) {
    const value = machine.read(cell);
    // A field that starts as a constant is there to be changed.
    const isState =
      atom.kind === "struct" &&
      atom.of &&
      value.kind === "constant" &&
      assignmentsTo(atom.of, key).length > 1;
    return isState ? unknown(key) : value;
  }
  switch (atom.kind) {
    case "data":
      return memberOfData(machine, atom, key, node);
    case "struct":
      return memberOfStruct(machine, atom, key, node);
    case "class":
      return declaredMember(machine, atom, atom, key);
    case "module":
      return lazy(() => follow(machine, { source: atom.source, importer: atom.importer, path: [key] }));
    case "constant":
      if (isNullish(atom)) return UNDEFINED;
      return typeof atom.value !== "string"
        ? UNDEFINED
        : key === "length"
          ? constant(atom.value.length)
          : unknown(key);
    case "closure": {
      const { id } = atom.node.parent.type === "VariableDeclarator" ? atom.node.parent : atom.node;
      const [assigned] = id?.type === "Identifier" ? assignedValues(id, key) : [];
      return assigned ? definitionOf(machine, assigned) : unknown(key);
    }
    default:
      return unknown(key);
  }
}

export function member(machine: Machine, object: Value, key: string, node?: Node): Value {
  return mapValue(object, (atom) => {
    const value = memberOfAtom(machine, atom, key, node);
    const { vouchedBy } = atom;
    if (atom.kind !== "struct") return value;
    if (
      value === UNDEFINED &&
      !atom.cells.has(key) &&
      atom.node &&
      !machine.running.some((fn) => contains(fn, atom.node ?? fn))
    )
      return assignedMember(machine, node, key) ?? value;
    return vouchedBy ? mapValue(value, (item) => ({ ...item, vouchedBy })) : value;
  });
}

/** `object[key]`, where the key is not known. */
export function anyMember(machine: Machine, object: Value, key: Value): Value {
  return mapValue(object, (atom) => {
    if (atom.kind === "given" && atom.part !== "request" && atom.part !== "context")
      return entryOf(only(key)?.name);
    if (atom.kind === "struct" && atom.items) return elementOf(machine, atom);
    if (atom.kind === "struct" && !atom.of && atom.cells.size > 0 && atom.cells.size < 16)
      return anyOf([...Array.from(atom.cells.values(), (cell) => machine.read(cell)), UNDEFINED]);
    if (atom.kind === "data" && atom.isInput) return elementOf(machine, atom);
    if (atom.kind === "data" && atom.shape === "session") return data({ origins: PRESUMED });
    // A table of sessions or keys, looked up by a credential.
    const found = derive(machine, [atom, key], { content: "data" });
    const isLookup = found.origins & CREDENTIAL && !(atom.kind === "data" && atom.origins & CREDENTIAL);
    return isLookup || atom.kind === "given" ? { ...found, origins: PRESUMED } : found;
  });
}

export function setMember(
  machine: Machine,
  object: Value,
  key: string | undefined,
  value: Value,
  node: Node,
): void {
  for (const atom of atomsOf(object)) {
    if (atom.kind === "given") {
      if (key !== undefined) setOnGiven(machine, atom, key, value, node);
    } else if (key === undefined) {
      if (atom.kind === "struct")
        machine.write(atom.rest, anyOf([machine.read(atom.rest), derive(machine, [value])]));
    } else if (
      atom.kind === "struct" ||
      atom.kind === "closure" ||
      (atom.kind === "data" && atom.origins !== 0)
    ) {
      const before = (): Value =>
        atom.kind === "struct" && atom.of ? NOTHING : memberOfAtom(machine, atom, key, undefined);
      const cell = atom.cells?.get(key) ?? { initial: before() };
      (atom.cells ??= new Map()).set(key, cell);
      if (cell.initial === NOTHING) cell.initial = machine.occasion ? unknown(key) : value;
      machine.write(cell, value);
    }
  }
}

/** `Object.assign`, and what copies fields as it does. */
export function assign(
  machine: Machine,
  [target = UNDEFINED, ...sources]: readonly Value[],
  node: Node,
): Value {
  for (const atom of sources.flatMap(atomsOf)) {
    if (atom.kind !== "struct" && atom.kind !== "data") continue;
    for (const key of atom.cells?.keys() ?? [])
      setMember(machine, target, key, machine.member(atom, key), node);
    const rest = atom.kind === "struct" ? machine.read(atom.rest) : atom;
    for (const object of choicesOf(rest).length > 0 ? atomsOf(target) : []) {
      if (object.kind === "struct") machine.write(object.rest, anyOf([machine.read(object.rest), rest]));
      else if (object.kind === "data")
        machine.write(
          entry((object.cells ??= new Map()), COPIED, () => ({ initial: NOTHING })),
          rest,
        );
    }
  }
  return target;
}
