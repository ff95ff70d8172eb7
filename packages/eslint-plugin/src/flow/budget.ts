import * as NAMES from "../catalog/names.js";
import type { FunctionNode, Node } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import type { Machine } from "./machine.js";
import { type Contents, contentsOf, holdsCaller } from "./values/contents.js";
import { spells } from "./values/names.js";
import { CREDENTIAL, type Closure, type Input, type Value, only } from "./values/values.js";

/** How many calls deep a request is followed. */
export const DEEPEST = 14;
/** How many calls from the last function that has the request a check is still looked for. */
const DEEPEST_ASIDE = 3;
/** After this much work without a check, none is looked for in helpers' helpers. */
const MOST_UNCHECKED_WORK = 12;
/** After this many steps, ids are followed only near the handler. */
const THRIFTY_AFTER = 5000;

/** Whether a value of the request is an id, or a whole that may have one in it. */
function mayHoldId({ key, isIndirect }: Input): boolean {
  return !isIndirect && (!key.includes(".") || key.startsWith("params.") || spells(key, NAMES.ID));
}

/** Before the check: whether a function may hold it, or a write that comes too early. */
function mayDecide(machine: Machine, name: string, given: Contents, fn: FunctionNode | undefined): boolean {
  const distance = machine.running.length - machine.depthOfHandler;
  const isHopeless = machine.uncheckedWork > MOST_UNCHECKED_WORK;
  if (isHopeless && distance > 0) return false;
  if (given.hasFunction || given.hasRequest || given.origins & CREDENTIAL || holdsCaller(given)) return true;
  if (spells(name, NAMES.ABOUT_CALLER) || given.inputs.some(({ key }) => spells(key, NAMES.TOKEN)))
    return true;
  const isNear =
    fn !== undefined && machine.frame?.fn !== undefined && fileOf(fn) === fileOf(machine.frame.fn);
  return !isHopeless && (isNear || distance <= DEEPEST_ASIDE);
}

/** After the check: whether a function may tie a value of the request, or bring it to a query. */
function mayReachRows(machine: Machine, name: string, given: Contents): boolean {
  const distance = machine.running.length - machine.depthOfHandler;
  const isThrifty = machine.spent > THRIFTY_AFTER;
  if (given.hasFunction && !isThrifty) return true;
  if (!machine.occasion?.followsRows) return given.hasFunction;
  if (spells(name, NAMES.PRESENTS) || (isThrifty && distance > 2)) return false;
  if (given.hasFunction || given.hasRequest || given.inputs.some(mayHoldId)) return true;
  if (given.inputs.length > 0) return distance < 2 || (distance < 4 && holdsCaller(given));
  return !holdsCaller(given) && spells(name, NAMES.ABOUT_CALLER) && distance < 3;
}

/** Whether reading a function can still change what is known of the route. */
export function isWorthReading(
  machine: Machine,
  name: string,
  values: readonly Value[],
  fn?: FunctionNode,
): boolean {
  if (machine.running.length >= DEEPEST || machine.isSpent) return false;
  if (!machine.occasion || machine.running.length === 0) return true;
  const given = contentsOf(machine, values);
  return machine.hasPassed() ? mayReachRows(machine, name, given) : mayDecide(machine, name, given, fn);
}

export function shouldEnter(
  machine: Machine,
  { node, frame, self }: Closure,
  name: string,
  args: readonly Value[],
  call: Node,
): boolean {
  // What makes an error to be thrown says enough by its name.
  if (call.parent?.type === "ThrowStatement" && spells(name, NAMES.DENIAL)) return false;
  // A function that was written in a running one may use anything of the request that is in scope there.
  const isInline = frame?.fn !== undefined;
  if (machine.running.filter((fn) => fn === node).length > (isInline ? 2 : 0)) return false;
  if (isInline || (machine.vouching && !machine.hasPassed()))
    return machine.running.length < DEEPEST && !machine.isSpent;
  return isWorthReading(machine, name, self && only(self)?.kind !== "class" ? [...args, self] : args, node);
}
