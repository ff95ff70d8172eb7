import * as NAMES from "../../catalog/names.js";
import { NEST_PARAMETERS } from "../../catalog/requests.js";
import { type FunctionNode, type Node, isFunction, lastName } from "../../syntax/nodes.js";
import { definitionOf } from "../language/definitions.js";
import { exactItems } from "../language/lists.js";
import { wait } from "../language/promises.js";
import type { Machine } from "../machine.js";
import { spells } from "../values/names.js";
import {
  type Atom,
  CALLER,
  type Data,
  PRESUMED,
  TRUE,
  UNDEFINED,
  type Value,
  atomsOf,
  data,
  isCallable,
  mapValue,
  only,
  stringOf,
  unknown,
} from "../values/values.js";
import { partOf } from "./request.js";

/** Something that a route says of itself, for its guards to read. */
export interface Metadatum {
  /** A name, or the symbol or the decorator that stands for one. */
  key: string | Atom | undefined;
  value: Value;
  /** The decorator or the option, as it is written. */
  written: Node;
}

export interface Decoration {
  metadata: Metadatum[];
  guards: Value[];
}

export const keyOf = (key: Value): Metadatum["key"] => stringOf(key) ?? only(key);

/** A key from a file that cannot be read is made afresh at each mention, and is known by its name. */
export function isSameKey(one: Metadatum["key"], other: Metadatum["key"]): boolean {
  if (one === other) return true;
  if (typeof one !== "object" || typeof other !== "object" || one.kind !== "data" || other.kind !== "data")
    return false;
  return one.made ? one.made.node === other.made?.node : one.name !== undefined && one.name === other.name;
}

/** The metadata that a decorator sets, and the guards that it applies. */
export function decorationOf(machine: Machine, written: Node): Decoration {
  const found: Decoration = { metadata: [], guards: [] };
  const visit = (value: Value, depth: number): void => {
    for (const atom of depth > 6 ? [] : atomsOf(value)) {
      const made = atom.kind === "data" ? atom.made : undefined;
      const [first = UNDEFINED, second = UNDEFINED] = made?.args ?? [];
      const name = made?.callee.name;
      if (name === "SetMetadata") found.metadata.push({ key: keyOf(first), value: second, written });
      else if (made?.callee.made?.callee.name === "createDecorator")
        found.metadata.push({ key: made.callee, value: made.args.length > 0 ? first : TRUE, written });
      else if (name === "applyDecorators")
        made?.args.flatMap((arg) => exactItems(machine, arg) ?? arg).forEach((arg) => visit(arg, depth + 1));
      if (name === "UsePipes") machine.hasValidatedBody = true;
      if (atom.listed && isCallable(atom)) found.guards.push(data({ listed: atom.listed }));
      else if (atom.listed && name === "applyDecorators") found.guards.push(data({ listed: atom.listed }));
      else if (
        atom.kind === "data" &&
        name !== "applyDecorators" &&
        (atom.listed || atom.skips !== undefined || spells(name, NAMES.APPLIES_GUARDS))
      )
        found.guards.push(atom);
    }
  };
  visit(definitionOf(machine, written), 0);
  return found;
}

function ownParameter(machine: Machine, decorator: Data, node: Node): Value {
  const factory = decorator.made?.callee.made;
  const callback = factory?.callee.name === "createParamDecorator" ? factory.args[0] : undefined;
  const isCaller = spells(lastName(node), NAMES.ABOUT_CALLER);
  if (!callback) return data({ origins: isCaller ? CALLER : PRESUMED, name: lastName(node) });
  const value = wait(
    machine,
    machine.call(callback, [decorator.made?.args[0] ?? UNDEFINED, partOf(machine, "context")], node),
  );
  return mapValue(value, (atom) =>
    atom.kind === "data" && atom.origins === 0 && atom.truth !== false
      ? { ...atom, origins: PRESUMED }
      : atom,
  );
}

function parameterValue(machine: Machine, parameter: Node): Value {
  const decorators = ("decorators" in parameter ? parameter.decorators : undefined) ?? [];
  const [first] = decorators
    .map(({ expression }) => expression)
    .filter((node) => node.type === "CallExpression");
  const decorator = first && only(definitionOf(machine, first));
  if (!first) return unknown();
  if (decorator?.kind !== "data") return data({ origins: PRESUMED });
  const part = NEST_PARAMETERS.get(decorator.made?.callee.made ? "" : (decorator.made?.callee.name ?? ""));
  if (!part) return ownParameter(machine, decorator, first);
  const args = decorator.made?.args ?? [];
  const [given] = args;
  const key =
    stringOf(given) ??
    (given && only(given)?.kind === "struct" ? stringOf(machine.member(given, "name")) : undefined);
  const whole = partOf(
    machine,
    part,
    lastName(first) === "Param" ? "params" : lastName(first).toLowerCase(),
    parameter,
  );
  if (key !== undefined) return machine.member(whole, key, parameter);
  // A global pipe may strip what a class does not declare.
  const annotation = "typeAnnotation" in parameter ? parameter.typeAnnotation : undefined;
  const type = annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
  const isErased =
    type?.type !== "TSTypeReference" || Boolean(type.typeArguments) || type.typeName.type !== "Identifier";
  const mayBeStripped = args.length > 0 || !isErased;
  return mapValue(whole, (atom) =>
    atom.kind === "data" && mayBeStripped ? { ...atom, whole: undefined } : atom,
  );
}

/** What Nest gives a handler, going by the decorators of its parameters. */
export function decoratedArguments(machine: Machine, handler: Node): Value[] {
  const fn: FunctionNode | undefined = isFunction(handler) ? handler : undefined;
  return fn?.params.map((parameter) => parameterValue(machine, parameter)) ?? [];
}
