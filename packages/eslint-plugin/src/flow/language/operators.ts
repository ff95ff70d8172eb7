import { type Node, type TSESTree, lastName, unwrap } from "../../syntax/nodes.js";
import type { Machine } from "../machine.js";
import { derive } from "../values/contents.js";
import {
  type Atom,
  UNDEFINED,
  type Value,
  constant,
  isNullish,
  only,
  stringOf,
  unionOf,
} from "../values/values.js";
import { equals, hasKey, isInstance, order, typeOf } from "./comparisons.js";
import { assuming, sidesOf, truthValue } from "./conditions.js";
import { deferred } from "./definitions.js";
import { bind } from "./patterns.js";
import { concatenate } from "./strings.js";

export function logical(
  machine: Machine,
  operator: string,
  left: Value,
  node: Node,
  right: () => Value,
): Value {
  const { yes, no } = sidesOf(machine, left, node);
  // What is falsy and not known is taken to be nothing.
  const isEmpty = ({ atom }: { atom: Atom }): boolean => atom.kind !== "constant" || isNullish(atom);
  const [kept, replaced] =
    operator === "&&"
      ? [no, yes]
      : operator === "||"
        ? [yes, no]
        : [[...yes, ...no.filter((choice) => !isEmpty(choice))], no.filter(isEmpty)];
  const variable = kept.length > 0 && replaced.length > 0 ? node : undefined;
  return machine.branch([
    [assuming(machine, kept), () => unionOf(kept)],
    [assuming(machine, replaced, variable), right],
  ]);
}

export function binary(machine: Machine, node: TSESTree.BinaryExpression): Value {
  const { operator } = node;
  const left = machine.evaluate(node.left);
  if (operator === "instanceof") return isInstance(machine, left, lastName(node.right), node);
  const right = machine.evaluate(node.right);
  if (operator === "===" || operator === "==") return equals(machine, left, right, node);
  if (operator === "!==" || operator === "!=")
    return truthValue(machine, equals(machine, left, right, node), node, true);
  if (/^[<>]=?$/.test(operator)) return order(machine, operator, left, right, node);
  const [key, one, other] = [stringOf(left), only(left), only(right)];
  if (operator === "in" && key !== undefined) return hasKey(machine, right, key, node);
  if (
    one?.kind === "constant" &&
    other?.kind === "constant" &&
    typeof one.value === "number" &&
    typeof other.value === "number"
  ) {
    if (operator === "+" || operator === "-")
      return constant(operator === "+" ? one.value + other.value : one.value - other.value);
  }
  return operator === "+" ? concatenate(machine, [left, right]) : derive(machine, [left, right]);
}

export function unary(machine: Machine, { operator, argument }: TSESTree.UnaryExpression): Value {
  const value = machine.evaluate(argument);
  if (operator === "!") return truthValue(machine, value, unwrap(argument), true);
  if (operator === "typeof") return typeOf(value);
  if (operator === "delete" && argument.type === "MemberExpression")
    bind(machine, argument, UNDEFINED, false);
  if (operator === "+") return value;
  const atom = only(value);
  if (operator === "-" && atom?.kind === "constant") return constant(-Number(atom.value));
  return operator === "void" ? UNDEFINED : derive(machine, [value]);
}

export function assignment(
  machine: Machine,
  { operator, left, right }: TSESTree.AssignmentExpression,
): Value {
  const assign = (value: Value): Value => (bind(machine, left, value, false), value);
  if (operator === "=") return assign(deferred(machine, right));
  const before = machine.evaluate(left);
  if (/^(?:&&|\|\||\?\?)=$/.test(operator))
    return logical(machine, operator.slice(0, 2), before, left, () => assign(machine.evaluate(right)));
  return assign(derive(machine, [before, machine.evaluate(right)]));
}
