import { lictorGuard } from "../../resolve/lictor.js";
import { powerMember } from "../../resolve/power-members.js";
import { isAsyncCheck } from "../../resolve/scopes.js";
import { type Call, methodCall, nextLink } from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { answerTo, lessonsOf } from "../language/conditions.js";
import { promised } from "../language/promises.js";
import type { Machine } from "../machine.js";
import { contentsOf } from "../values/contents.js";
import { type History, START, both } from "../values/history.js";
import { CALLER, type Value, data } from "../values/values.js";

/** The value of a call that makes one of Lictor's guards, or nothing for any other call. */
export function guardValue(machine: Machine, node: Call, args: () => Value[]): Value | undefined {
  const guard = lictorGuard(machine.project, node);
  if (!guard) return undefined;
  const made = { callee: data(), args: args(), node };
  return guard.isSkip
    ? data({ skips: guard.label, made })
    : data({ listed: { label: guard.label, node }, made });
}

/** The value of a call that asks a power, or nothing for any other call. Whatever it is asked about is tied by it. */
export function powerValue(machine: Machine, node: Call, args: () => Value[]): Value | undefined {
  const { project } = machine;
  const member = powerMember(project, node.callee);
  if (!member && !isAsyncCheck(project, node)) return undefined;
  const keys = contentsOf(machine, args()).inputs.map(({ key }) => key);
  const listing = {
    label: member ? fileOf(node).textOf(node.callee) : (methodCall(node)?.method ?? ""),
    node,
  };
  const test = machine.test(node, listing.label, true, listing);
  const tie: History = keys.length > 0 ? { type: "met", meeting: { keys, hasCaller: true } } : START;
  const [passed, failed] = lessonsOf(test);
  const asked = (): Value => answerTo([both(passed, tie), failed]);
  if (!member) return promised(machine, asked);
  if (member === "query") return asked();
  // A denied power is `null`, so going on through its scope throws.
  if (member === "demand" || nextLink(node)?.member.optional === false) machine.demand(test);
  machine.learn(tie);
  return data({ origins: CALLER, vouchedBy: listing });
}
