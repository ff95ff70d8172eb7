import { type Project, type Question, remembered } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import { type Node, isClass, isFunction } from "../syntax/nodes.js";
import { CALL, CALLBACK, type Reference } from "../resolve/reference.js";
import { step } from "../resolve/step.js";
import { letsAnyoneIn } from "./opt-outs.js";

/** Parameters have whatever name their function gave them, so these stand for each other. */
const SAME_PARAMETER = ["req", "request", "app", "fastify", "server", "instance", "ctx", "c", "this"];

const NAMING = /^(?:Identifier|This|Function|Class)/;

function spellings(reference: Reference): string[] {
  if ("node" in reference && !NAMING.test(reference.node.type)) return [];
  const members = reference.path.filter((item) => item !== CALL);
  const tail = members.join(".");
  if (!("node" in reference)) return [tail];
  const { node } = reference;
  const declared = isFunction(node) || isClass(node) ? node.id?.name : undefined;
  const root = node.type === "Identifier" ? node.name : node.type === "ThisExpression" ? "this" : declared;
  if (root === undefined) return [];
  const names = [[root, ...members].join(".")];
  if (tail !== "" && (SAME_PARAMETER.includes(root) || declarationOf(node)?.kind === "parameter")) {
    names.push(tail, ...SAME_PARAMETER.map((name) => `${name}.${tail}`));
  }
  return names;
}

function search(project: Project, reference: Reference, budget: { steps: number }): string | undefined {
  if (budget.steps-- <= 0 || reference.path.includes(CALLBACK)) return undefined;
  const name = spellings(reference).find((item) => project.settings.guards.has(item));
  if (name !== undefined) return name;
  // What a function returns is for the analysis of its paths to judge.
  if ("node" in reference && isFunction(reference.node)) return undefined;
  const { values, hints } = step(project, reference);
  // Whichever of its values it turns out to have must be a guard.
  const names = values.map((value) => search(project, value, budget));
  if (names.length > 0) {
    const call = "node" in reference && reference.node.type === "CallExpression" ? reference.node : undefined;
    return names.every(Boolean) && !(call && letsAnyoneIn(project, call)) ? names[0] : undefined;
  }
  return hints.map((hint) => search(project, hint, budget)).find(Boolean);
}

/** The entry of `settings.lictor.guards` that an expression is, or is made by, under any alias. */
export const namedGuard: Question<Node, string | undefined> = remembered(undefined, (project, node) =>
  project.settings.guards.size === 0 ? undefined : search(project, { node, path: [] }, { steps: 60 }),
);

/** Whether a name is the last part of an entry of `settings.lictor.guards`. */
export function endsSomeGuard(project: Project, name: string): boolean {
  return project.settings.guardEndings.includes(name);
}
