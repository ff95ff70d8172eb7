import { SAME_PARAMETER } from "../catalog/names.js";
import type { Project } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import { type Node, entry, isClass, isFunction, lastName } from "../syntax/nodes.js";
import { CALL, CALLBACK, type Reference } from "./reference.js";
import { step } from "./step.js";

const NAMING = /^(?:Identifier|This|Function|Class)/;
const MOST_STEPS = 30;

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

function search(project: Project, names: ReadonlySet<string>, start: Reference): string | undefined {
  let steps = MOST_STEPS;
  const visit = (reference: Reference): string | undefined => {
    if (steps-- <= 0 || reference.path.includes(CALLBACK)) return undefined;
    const name = spellings(reference).find((item) => names.has(item));
    if (name !== undefined || ("node" in reference && isFunction(reference.node))) return name;
    const { values, hints } = step(project, reference);
    // Whichever of its values it turns out to have must be listed.
    const found = values.map(visit);
    if (found.length > 0) return found.every(Boolean) ? found[0] : undefined;
    return hints.map(visit).find(Boolean);
  };
  return visit(start);
}

const endings = new WeakMap<ReadonlySet<string>, ReadonlySet<string>>();

/** The entry of a list in the settings that a name or a member spells, under the name it was imported by too. */
export function listedAs(project: Project, names: ReadonlySet<string>, node: Node): string | undefined {
  if (names.size === 0) return undefined;
  const last = entry(
    endings,
    names,
    () => new Set(Array.from(names, (name) => name.slice(name.lastIndexOf(".") + 1))),
  );
  const own = isFunction(node) || isClass(node) ? (node.id?.name ?? "") : lastName(node);
  if (!last.has(own) && !last.has(declarationOf(node)?.path.at(-1) ?? "")) return undefined;
  return entry(project.answersTo(names), node, () => search(project, names, { node, path: [] })) as
    string | undefined;
}
