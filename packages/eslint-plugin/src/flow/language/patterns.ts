import { bindingOf } from "../../syntax/bindings.js";
import { type Node, type TSESTree, keyName, memberName, unwrap } from "../../syntax/nodes.js";
import type { Machine } from "../machine.js";
import { UNDEFINED, type Value, lazy, list, mapValue, stringOf, struct } from "../values/values.js";
import { cellOf } from "./conditions.js";
import { staticCell } from "./definitions.js";
import { elementOf, exactItems } from "./lists.js";
import { anyMember, setMember } from "./members.js";

/** `{ a, ...rest }`: all but the named fields. */
function restOf(machine: Machine, value: Value, named: readonly string[]): Value {
  return mapValue(value, (atom) => {
    if (atom.kind === "data" && atom.whole)
      return { ...atom, whole: { node: atom.whole.node, without: [...atom.whole.without, ...named] } };
    if (atom.kind === "data" && atom.isInput) return { ...atom, omits: [...(atom.omits ?? []), ...named] };
    if (atom.kind !== "struct") return atom;
    const kept = [...atom.cells].filter(([key]) => !named.includes(key));
    const rest = struct(kept.map(([key, cell]) => [key, machine.read(cell)]));
    rest.rest.initial = restOf(machine, machine.read(atom.rest), named);
    return rest;
  });
}

function bindObject(
  machine: Machine,
  pattern: TSESTree.ObjectPattern,
  value: Value,
  declares: boolean,
): void {
  const named: string[] = [];
  for (const item of pattern.properties) {
    if (item.type === "RestElement") bind(machine, item.argument, restOf(machine, value, named), declares);
    else {
      const key = keyName(item) ?? stringOf(machine.evaluate(item.key));
      const read = (): Value =>
        key === undefined ? anyMember(machine, value, UNDEFINED) : machine.member(value, key, item.key);
      named.push(key ?? "");
      bind(machine, item.value, value.kind === "lazy" && !value.value ? lazy(read) : read(), declares);
    }
  }
}

function bindArray(machine: Machine, pattern: TSESTree.ArrayPattern, value: Value, declares: boolean): void {
  pattern.elements.forEach((element, index) => {
    if (element?.type === "RestElement") {
      const items = exactItems(machine, value);
      bind(
        machine,
        element.argument,
        items ? list(items.slice(index)) : list([], elementOf(machine, value)),
        declares,
      );
    } else if (element) bind(machine, element, machine.member(value, String(index), element), declares);
  });
}

/** Declares the names of a pattern in the running function, or assigns to its targets. */
export function bind(machine: Machine, pattern: Node, value: Value, declares: boolean): void {
  const target = unwrap(pattern);
  switch (target.type) {
    case "Identifier": {
      const binding = bindingOf(target);
      if (!binding) return;
      if (declares) machine.frame?.variables.set(binding, { initial: value });
      else machine.write(cellOf(machine.frame, target) ?? staticCell(machine, target, binding), value);
      return;
    }
    case "AssignmentPattern": {
      const orDefault = (): Value =>
        mapValue(value, (atom) =>
          atom.kind === "constant" && atom.value === undefined ? machine.evaluate(target.right) : atom,
        );
      return bind(machine, target.left, orDefault(), declares);
    }
    case "TSParameterProperty":
      return bind(machine, target.parameter, value, declares);
    case "ObjectPattern":
      return bindObject(machine, target, value, declares);
    case "ArrayPattern":
      return bindArray(machine, target, value, declares);
    case "MemberExpression": {
      const object = machine.evaluate(target.object);
      setMember(
        machine,
        object,
        memberName(target) ?? stringOf(machine.evaluate(target.property)),
        value,
        target,
      );
    }
  }
}

export function bindParameters(machine: Machine, parameters: readonly Node[], args: readonly Value[]): void {
  parameters.forEach((parameter, index) => {
    if (parameter.type === "RestElement") bind(machine, parameter.argument, list(args.slice(index)), true);
    else bind(machine, parameter, args[index] ?? UNDEFINED, true);
  });
}
