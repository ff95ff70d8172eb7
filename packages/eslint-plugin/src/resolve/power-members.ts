import type { Project } from "../project/project.js";
import { type Node, type TSESTree, memberName, unwrap } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { lictorPart } from "./lictor.js";
import { trace } from "./trace.js";

/** How a member of a power answers: with a boolean, by throwing, or with the power's value or `null`. */
export type PowerMember = "query" | "demand" | "value";

const HELPERS = new Map<string, PowerMember>([
  ["$has", "query"],
  ["$includes", "query"],
  ["$require", "demand"],
  ["$requireItem", "demand"],
  ["$for", "value"],
]);

function suffixOf(member: TSESTree.MemberExpression): string | undefined {
  const { property } = member;
  if (!member.computed) return undefined;
  if (property.type === "TemplateLiteral") return /[?!]$/.exec(property.quasis.at(-1)?.value.raw ?? "")?.[0];
  return /^[\p{ID_Start}][\p{ID_Continue}]*([?!])$/u.exec(memberName(member) ?? "")?.[1];
}

/** What kind of member of a power an expression is, if it is one. */
export function powerMember(project: Project, node: Node): PowerMember | undefined {
  node = unwrap(node);
  if (node.type !== "MemberExpression") return undefined;
  const suffix = suffixOf(node);
  // Hardly anything but a power has keys like `"notes?"`, so these count unless the object is known to be something else.
  if (
    suffix &&
    (lictorPart(project, node.object) === "power" || trace(project, node.object).values.length === 0)
  ) {
    return suffix === "?" ? "query" : "demand";
  }
  const name = memberName(node);
  if (
    name === undefined ||
    !(project.types || fileOf(node).mentions(SIGNS_OF_POWERS)) ||
    lictorPart(project, node.object) !== "power"
  )
    return undefined;
  return name.startsWith("$") ? HELPERS.get(name) : name in Object.prototype ? undefined : "value";
}

export const SIGNS_OF_POWERS = /[pP]ower|\w[?!]["'`]\s*\]|\.\$(?:has|includes|require|for)|\.current\(\)/;
