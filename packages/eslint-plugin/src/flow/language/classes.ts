import { type Node, contains, entry, keyName } from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import type { Machine } from "../machine.js";
import { inheritedGuard } from "../server/middleware.js";
import {
  type Atom,
  type Class,
  type Frame,
  SECRET,
  type Value,
  anyOf,
  atomsOf,
  lazy,
  mapValue,
  only,
  unknown,
} from "../values/values.js";
import { define, definitionOf, ofDeclaredType } from "./definitions.js";

const MOST_ANCESTORS = 8;

export function baseOf(machine: Machine, { node, frame }: Class): Value | undefined {
  const { superClass } = node;
  return superClass
    ? frame
      ? define(machine, frame, (inner) => inner.evaluate(superClass))
      : definitionOf(machine, superClass)
    : undefined;
}

const frameOf = ({ frame }: Class, self: Value): Frame => ({
  fn: undefined,
  variables: new Map(),
  parent: frame,
  self,
});

export function assignmentsTo({ node }: Class, key: string): Node[] {
  return (fileOf(node).assignments.get(`this.${key}`) ?? [])
    .filter((item) => contains(node, item))
    .map(({ right }) => right);
}

/** A field that methods assign may have any of those values by now. */
function fieldOf(machine: Machine, owner: Class, self: Atom, key: string, declared: Node | undefined): Value {
  const first = declared && "value" in declared ? (declared.value as Node | null) : null;
  const nodes = [...(first ? [first] : []), ...assignmentsTo(owner, key)];
  const atoms = nodes.flatMap((node) =>
    atomsOf(define(machine, frameOf(owner, self), (inner) => inner.evaluate(node))),
  );
  const known = atoms.filter((atom) =>
    atom.kind === "data" ? atom.library && atom.made : atom.kind !== "constant",
  );
  const typed = declared && only(ofDeclaredType(machine, declared));
  if (typed?.kind === "struct" && !known.some(({ kind }) => kind === "struct")) return typed;
  if (nodes.length === 1 && first) return anyOf(atoms);
  if (known.length > 0) return anyOf(known);
  const secret = atoms.find((atom) => atom.kind === "data" && atom.origins & SECRET);
  return secret ?? (typed?.kind === "data" && typed.library ? typed : machine.member(unknown(), key));
}

/** A method or a field that a class, or one of its ancestors, declares. */
export function declaredMember(machine: Machine, owner: Class, self: Atom, key: string, depth = 0): Value {
  const isStatic = self.kind === "class";
  const declared = owner.node.body.body.find(
    (item) =>
      "key" in item &&
      item.static === isStatic &&
      keyName(item) === key &&
      (item.type !== "MethodDefinition" || (item.value.type === "FunctionExpression" && item.kind !== "set")),
  );
  if (declared?.type === "MethodDefinition" && declared.value.type === "FunctionExpression") {
    const method: Value = { kind: "closure", node: declared.value, frame: owner.frame, self, name: key };
    return declared.kind === "get" ? machine.call(method, [], declared) : method;
  }
  if (declared?.type === "PropertyDefinition" || assignmentsTo(owner, key).length > 0) {
    const make = (): Value => fieldOf(machine, owner, self, key, declared);
    return self.cells ? entry(self.cells, key, () => ({ initial: lazy(make) })).initial : make();
  }
  const base = depth < MOST_ANCESTORS ? baseOf(machine, owner) : undefined;
  return base ? inheritedMember(machine, base, self, key, depth + 1) : machine.member(unknown(), key);
}

export function inheritedMember(machine: Machine, base: Value, self: Atom, key: string, depth = 0): Value {
  return mapValue(base, (atom) => {
    if (atom.kind === "class") {
      const found = declaredMember(machine, atom, self, key, depth);
      return key === "canActivate" && atom.listed
        ? mapValue(found, (method) => ({ ...method, listed: atom.listed }))
        : found;
    }
    return key === "canActivate" ? inheritedGuard(machine, atom, self) : machine.member(atom, key);
  });
}
