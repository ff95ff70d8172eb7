import { type Project, type Question, remembered } from "../project/project.js";
import { type Call, type Node, methodCall, propertyValue, stringValue } from "../syntax/nodes.js";
import { type Trace, constantString, trace } from "./trace.js";

/** The parts of Lictor's own API that the rules know. */
export type LictorPart = "Power" | "power" | "guard" | "controller" | "action" | "model";

const BY_ORIGIN: [LictorPart, RegExp][] = [
  ["Power", /^(?:definePower|combinePowers)\(\)$/],
  [
    "power",
    /^(?:definePower|combinePowers)\(\)(?:\.current)?\(\)$|^createGuard\(\).*\.power(?:\(\))?$|^PowerInstance\(\)$/,
  ],
  ["guard", /^createGuard\(\)(?:\.with\(\))*$/],
  ["controller", /^createGuard\(\)(?:\.with\(\))*\.controller\(\)$/],
  ["action", /^createGuard\(\)(?:\.with\(\))*\.controller\(\)\.[\w$]+$/],
  ["model", /^defineModels\(\)\.[\w$]+(?:\.(?:extend|assignable|association)\(\))*$/],
];

const BY_NAME: [LictorPart, RegExp][] = [
  ["Power", /(?:^|\.)Power$/],
  [
    "power",
    /(?:^|\.)(?:power|currentPower|Power(?:\.current)?\(\)|guard\.power\(\)|(?:get|current)(?:Current)?Power\(\))$/,
  ],
  ["guard", /(?:^|\.)guard(?:\.with\(\))*$/],
  ["controller", /(?:^|\.)guard(?:\.with\(\))*\.controller\(\)$/],
  ["action", /(?:^|\.)guard(?:\.with\(\))*\.controller\(\)\.[\w$]+$/],
];

export function isLictorSource(source: string): boolean {
  return source === "lictor" || source.startsWith("lictor/");
}

/** Whether the trail ended in the dark: at a parameter, a global, or a file that cannot be read. */
function isUnexplained({ values, constructed, origins, ownType }: Trace): boolean {
  const isPackageExport = origins.some(({ source, path }) => !isLictorSource(source) && !path.includes("("));
  return values.length === 0 && !ownType && !isPackageExport && (!constructed || origins.length === 0);
}

/**
 * Which part of Lictor an expression is. Its definition decides, then its type. Where neither can be seen,
 * the conventional names do.
 */
export const lictorPart: Question<Node, LictorPart | undefined> = remembered(undefined, (project, node) => {
  const found = trace(project, node);
  for (const { source, path } of found.origins) {
    const part = isLictorSource(source) && BY_ORIGIN.find(([, shape]) => shape.test(path));
    if (part) return part[0];
  }
  const isPower = project.types?.hasProperty(node, "$require");
  if (isPower) return "power";
  if (!isUnexplained(found)) return undefined;
  const part = BY_NAME.find(([, shape]) => found.names.some((name) => shape.test(name)))?.[0];
  return part === "power" && isPower === false ? undefined : part;
});

/** The name under which `lictor` or one of its subpaths exports an expression. */
export function lictorExport(project: Project, node: Node): string | undefined {
  return trace(project, node).origins.find(({ source }) => isLictorSource(source))?.path;
}

/** What a call of Lictor's guard is shown as: `guard("notes")`, or the reason given to `guard.skip`. */
export function lictorGuard(project: Project, call: Call): { label: string; isSkip: boolean } | undefined {
  const link = methodCall(call);
  const isMethod = link !== undefined && /^(?:skip|controller|action|form|page)$/.test(link.method);
  if (lictorPart(project, isMethod ? link.receiver : call.callee) !== "guard") return undefined;
  const [first] = call.arguments;
  if (isMethod && link.method === "skip")
    return { label: constantString(project, first) ?? "guard.skip", isSkip: true };
  const power =
    stringValue(first) ?? stringValue(propertyValue(first, "crud") ?? propertyValue(first, "power"));
  const name = isMethod ? `guard.${link.method}` : "guard";
  return { label: `${name}(${power === undefined ? "" : JSON.stringify(power)})`, isSkip: false };
}
