import { type Node, lastName, withWrappers } from "../../syntax/nodes.js";
import { promised } from "../language/promises.js";
import type { Machine } from "../machine.js";
import { serve } from "../server/handlers.js";
import { letsAnyoneIn } from "../server/listed.js";
import { callMiddleware } from "../server/middleware.js";
import { matchesPath } from "../server/sign-in.js";
import { contentsOf } from "../values/contents.js";
import { type Data, type Value, atomsOf, isCallable, unknown } from "../values/values.js";
import { behaviourOf } from "./behaviours.js";
import { type Unread, made } from "./call.js";
import { fromCatalog, fromListing, fromName } from "./checks.js";
import { fromArguments, fromShape } from "./values.js";

/** Calls a function that cannot be read. Where it merely is not read, `isByName` is off, as its name is then no evidence. */
export function callUnread(
  machine: Machine,
  callee: Data,
  args: readonly Value[],
  node: Node,
  isByName: boolean,
): Value {
  const parent = withWrappers(node).parent;
  const isFactory = parent?.type === "CallExpression" && parent.callee === withWrappers(node);
  // Lictor's `guard.enforce(handlers)` gives them back.
  if (callee.name === "enforce" && args[0] && !machine.occasion) return args[0];
  if (!machine.occasion || isFactory) return made(machine, callee, args, node);
  const given = contentsOf(machine, args);
  const last = args.at(-1);
  const makes = callee.made && behaviourOf(callee.made.callee, callee.made.node)?.does;
  if (makes === "matcher" && callee.made) return matchesPath(machine, callee.made);
  const takesNext =
    last?.kind === "native" || ((makes === "middleware" || makes === "strategy") && last !== undefined);
  if (given.hasRequest && takesNext) return callMiddleware(machine, callee, args, node);
  // `cache(fn)` and `withTracing(fn)` stand for the function that they were given.
  if (callee.made?.args.some((arg) => atomsOf(arg).some(isCallable)))
    return serve(machine, callee, args, node);
  const all = callee.of || callee.origins !== 0 ? contentsOf(machine, [...args, callee]) : given;
  const call: Unread = { callee, args, node, given, all, name: callee.name ?? lastName(node) };
  const listing =
    callee.listed && !letsAnyoneIn(machine, args) ? { label: callee.listed.label, node } : undefined;
  if (callee.listed) machine.listedGuards.add(callee.listed.label);
  machine.mayThrow();
  const known = behaviourOf(callee, node);
  const run = (): Value | undefined =>
    known && fromCatalog(machine, call, known, listing ?? machine.vouching);
  return (
    (known?.isAsync ? promised(machine, () => run() ?? unknown()) : run()) ??
    (listing && fromListing(machine, call, listing)) ??
    fromShape(machine, call) ??
    (isByName ? fromName(machine, call) : undefined) ??
    fromArguments(machine, call)
  );
}
